import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { MenuSection } from '../../dom/menu.js';
import type { Exporter, ExportRows } from '../../elements/tree-view/export-options.js';
import { isFilteredByServer } from '../../elements/tree-view/export-rows.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import './words.js';

/** How long the browser gets to begin a download. */
const DOWNLOAD_MS = 60_000;
/** Before an Escape that would do anything else. */
const ESCAPE_ORDER = -100;

/** Offers each kind of file for each set of rows that there is, and saves the one that the user chooses. */
export class ExportMenu {
  /** From 0 to 1 while a file is being written. */
  progress: number | null = null;

  #job: AbortController | null = null;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly fileName: () => string,
  ) {
    context.bindKey('Escape', () => this.cancel(), ESCAPE_ORDER);
    context.keep(() => this.cancel());
  }

  get sections(): MenuSection[] {
    const { settings, filter, exporters } = this.table;
    const { selection } = this.context.state;
    const isFiltered = filter.isActive || settings.filterText !== '' || settings.where.length > 0;
    const offered: (ExportRows | false)[] = [
      selection.count + (selection.hasBoxes ? selection.hiddenCount : 0) > 0 && 'selected',
      isFiltered && 'filtered',
      !isFilteredByServer(this.table) && 'all',
    ];
    const itemFor = (rows: ExportRows, exporter: Exporter) => ({
      label: words.exportRows[rows](exporter.name),
      choose: () => this.#export(rows, exporter),
    });
    return offered.map((rows) => (rows ? exporters.items.map((exporter) => itemFor(rows, exporter)) : []));
  }

  /** Returns whether an export was under way. */
  cancel(): boolean {
    const job = this.#job;
    job?.abort();
    return job !== null;
  }

  async #export(rows: ExportRows, exporter: Exporter): Promise<void> {
    const { context } = this;
    if (this.#job) return;
    const { signal } = (this.#job = new AbortController());
    const onProgress = (fraction: number | null) => {
      this.progress = fraction;
      context.requestFrame();
    };
    try {
      onProgress(0);
      const file = await exporter.write({ rows, closed: true, onProgress, signal });
      if (!signal.aborted) download(file, `${this.fileName()}.${exporter.extension}`);
    } catch (error) {
      if (!signal.aborted) context.notify(`${words.exportFailed}: ${messageOf(error)}`);
    } finally {
      this.#job = null;
      onProgress(null);
    }
  }
}

function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
