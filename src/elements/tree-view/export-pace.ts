// Keeps the page alive while a long file is written.
import type { SlowExportOptions } from './export-options.js';
import type { ExportedRow } from './export-rows.js';
import type { Table } from './table.js';

/** How long the page waits at most between two pauses. */
const SLICE_MS = 30;
/** How many rows are read between two looks at the clock. */
export const ROWS_AT_A_TIME = 100;

/** Makes the function that tells of the progress and lets the page breathe, once a slice of time has passed. */
export function pacer({ onProgress, signal }: SlowExportOptions): (fraction: number) => Promise<void> {
  let due = 0;
  return async (fraction) => {
    if (performance.now() >= due) {
      onProgress?.(fraction);
      await new Promise((resolve) => setTimeout(resolve));
      due = performance.now() + SLICE_MS;
    }
    signal?.throwIfAborted();
  };
}

/** Makes the function that gives a row as it is after any pauses, or `null` if the user has removed it meanwhile. */
export function rowFinder({ stage }: Table): (row: ExportedRow) => ExportedRow | null {
  const { rows } = stage.state;
  const { model, revision } = rows;
  return (row) => {
    if (rows.model !== model) throw new Error('The view was given another model during the export.');
    if (rows.revision === revision) return row;
    return model.iterIsValid(row.iter) ? { ...row, slot: rows.find(model.getPath(row.iter)) } : null;
  };
}
