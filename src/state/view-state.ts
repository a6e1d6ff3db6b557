import { attempt } from '../base/errors.js';
import { NONE, type Slot } from '../model/slots/slots.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { Cursor } from './cursor.js';
import { RowSelection } from './row-selection.js';
import { ShownRows } from './shown-rows.js';

/** Says whether a row is drawn as a line between the others. */
export type RowSeparatorFunc = (model: TreeModel, iter: TreeIter) => unknown;

/** Gives the names of further parts for a row or a cell, separated by spaces, or nothing. */
export type PartFunc = (model: TreeModel, iter: TreeIter) => unknown;

/** What every view knows about its rows. */
export class ViewState {
  readonly rows = new ShownRows();
  readonly selection = new RowSelection(this.rows);
  readonly cursor = new Cursor(this.rows, this.selection);
  separatorFunc: RowSeparatorFunc | null = null;

  isSeparator(slot: Slot): boolean {
    if (!this.separatorFunc || slot === NONE || this.rows.isGroup(slot)) return false;
    return this.isSeparatorRow(this.rows.iterOf(slot));
  }

  /** As `isSeparator`, for a row that need not be shown. */
  isSeparatorRow(iter: TreeIter): boolean {
    const { separatorFunc } = this;
    const { model } = this.rows;
    return (
      separatorFunc !== null &&
      model.loadStateOf(iter) === 'ready' &&
      Boolean(attempt(separatorFunc, false, model, iter))
    );
  }
}

/** The first index from `from` on, going by `step`, that is below `count` and passes; -1 if there is none. */
export function seek(from: number, step: number, count: number, passes: (index: number) => boolean): number {
  for (let index = from; index >= 0 && index < count; index += step) if (passes(index)) return index;
  return -1;
}
