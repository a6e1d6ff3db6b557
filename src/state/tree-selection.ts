import { Emitter } from '../base/emitter.js';
import { invalid, toChoice } from '../base/property.js';
import { NONE } from '../model/slots/slots.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { PathLike, TreePath } from '../model/tree-path.js';
import { SELECTION_MODES, type RowSelection, type SelectionMode } from './row-selection.js';
import type { ShownRows } from './shown-rows.js';

/** Says whether a row may be selected or, if it is selected, unselected. */
export type SelectFunction = (selection: TreeSelection, model: TreeModel, path: TreePath, selected: boolean) => unknown;

/** The selection of a view, by paths and iters. Only rows whose ancestors are all expanded can be selected. */
export class TreeSelection<View = unknown> extends Emitter<{ changed: [] }> {
  #selectFunction: SelectFunction | null = null;

  /** @internal */
  constructor(
    /** The view that this selection belongs to. */
    readonly treeView: View,
    private readonly rows: ShownRows,
    private readonly marks: RowSelection,
    private readonly owner: { catchUp(): void; settingsChanged(): void },
  ) {
    super();
    marks.on('changed', () => this.emit('changed'));
  }

  get mode(): SelectionMode {
    return this.marks.mode;
  }

  set mode(mode: SelectionMode) {
    this.marks.mode = toChoice(SELECTION_MODES, mode);
    this.owner.settingsChanged();
  }

  get selectFunction(): SelectFunction | null {
    return this.#selectFunction;
  }

  set selectFunction(func: SelectFunction | null) {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    this.#selectFunction = func ?? null;
    this.owner.settingsChanged();
  }

  /** With a `PagedModel`, this includes the rows that have no path since a sort or a filter. */
  countSelectedRows(): number {
    return this.marks.count + (this.marks.keyed?.awaited.size ?? 0);
  }

  /** The selected rows of a `PagedModel`, with a path or without: for each, the keys of its ancestors and its own. */
  getSelectedKeys(): unknown[][] {
    return this.marks.keyed?.keys ?? [];
  }

  /** The selected row, or `null`. In `multiple` mode it is the first. */
  getSelected(): { model: TreeModel; iter: TreeIter; path: TreePath } | null {
    const slot = this.marks.slots.at(0);
    if (slot === undefined) return null;
    return { model: this.rows.model, iter: this.rows.iterOf(slot), path: this.rows.pathOf(slot) };
  }

  /** The paths of the selected rows, from top to bottom. */
  getSelectedRows(): TreePath[] {
    return this.marks.slots.map((slot) => this.rows.pathOf(slot));
  }

  /** Calls `func` for each selected row. It may remove rows. */
  selectedForeach(func: (model: TreeModel, path: TreePath, iter: TreeIter) => void): void {
    const { rows } = this;
    for (const token of this.marks.slots.map((slot) => rows.tokenOf(slot))) {
      const slot = rows.slotOf(token);
      if (slot !== NONE) func(rows.model, rows.pathOf(slot), rows.iterOf(slot));
    }
  }

  pathIsSelected(path: PathLike): boolean {
    return this.marks.has(this.rows.find(path));
  }

  iterIsSelected(iter: TreeIter): boolean {
    return this.pathIsSelected(this.rows.model.getPath(iter));
  }

  selectPath(path: PathLike): void {
    this.owner.catchUp();
    this.marks.select(this.rows.find(path));
  }

  unselectPath(path: PathLike): void {
    this.marks.unselect(this.rows.find(path));
  }

  selectIter(iter: TreeIter): void {
    this.selectPath(this.rows.model.getPath(iter));
  }

  unselectIter(iter: TreeIter): void {
    this.unselectPath(this.rows.model.getPath(iter));
  }

  /** Adds the shown rows from `start` to `end`, in either direction. The mode must be `multiple`. */
  selectRange(start: PathLike, end: PathLike): void {
    this.#needMultiple('selectRange');
    this.#setRange(start, end, true);
  }

  unselectRange(start: PathLike, end: PathLike): void {
    this.#setRange(start, end, false);
  }

  /** The mode must be `multiple`. */
  selectAll(): void {
    this.#needMultiple('selectAll');
    this.owner.catchUp();
    this.marks.selectAll();
  }

  unselectAll(): void {
    this.marks.unselectAll();
  }

  #setRange(start: PathLike, end: PathLike, isSelected: boolean): void {
    this.owner.catchUp();
    const [from, to] = [this.rows.find(start), this.rows.find(end)];
    if (from === NONE || to === NONE) return;
    if (this.mode === 'multiple') this.marks.anchor = from;
    this.marks.setRange(this.rows.indexOf(from), this.rows.indexOf(to), isSelected);
  }

  #needMultiple(method: string): void {
    if (this.mode !== 'multiple')
      throw new Error(`${method}() needs the selection mode "multiple", not "${this.mode}".`);
  }
}
