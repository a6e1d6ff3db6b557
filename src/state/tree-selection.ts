import { Emitter } from '../base/emitter.js';
import { invalid, toChoice } from '../base/property.js';
import { NONE, ROOT } from '../model/slots/slots.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { PathLike, TreePath } from '../model/tree-path.js';
import { SELECTION_MODES, type SelectionMode } from './row-selection.js';
import type { SelectedGroup } from './server-groups.js';
import type { ViewState } from './view-state.js';

/** Says whether a row may be selected or, if it is selected, unselected. */
export type SelectFunction = (selection: TreeSelection, model: TreeModel, path: TreePath, selected: boolean) => unknown;

/** The selection of a view, by paths and iters. Only rows whose ancestors are all expanded can be selected. */
export class TreeSelection<View = unknown> extends Emitter<{ changed: [] }> {
  #selectFunction: SelectFunction | null = null;

  /** @internal */
  constructor(
    /** The view that this selection belongs to. */
    readonly treeView: View,
    private readonly state: ViewState,
    private readonly owner: { catchUp(): void; settingsChanged(): void; rowKey(): string | null },
  ) {
    super();
    state.selection.on('changed', () => this.emit('changed'));
  }

  /** The view's state, once that has caught up with what the page has changed. */
  get #current(): ViewState {
    this.owner.catchUp();
    return this.state;
  }

  get mode(): SelectionMode {
    return this.state.selection.mode;
  }

  set mode(mode: SelectionMode) {
    this.state.selection.mode = toChoice(SELECTION_MODES, mode);
    this.owner.settingsChanged();
  }

  get selectFunction(): SelectFunction | null {
    return this.#selectFunction;
  }

  set selectFunction(func: SelectFunction | null) {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    this.#selectFunction = typeof func === 'function' ? func : null;
    this.owner.settingsChanged();
  }

  /** With a `PagedModel`, this includes the rows that have no path since a sort or a filter. */
  countSelectedRows(): number {
    const { selection } = this.#current;
    return selection.count + (selection.keyed?.uncounted ?? 0);
  }

  /**
   * For each selected row, the keys of its ancestors and its own. A key is that of a `PagedModel`, or else the value in
   * the view's `row-key` column. Rows without a path count too: those of a `PagedModel`, and ticked ones that a filter hides.
   */
  getSelectedKeys(): unknown[][] {
    const { rows, selection } = this.#current;
    const rowKey = this.owner.rowKey();
    if (selection.keyed || !rowKey) return [...(selection.keyed?.keys ?? []), ...(selection.groups?.keys ?? [])];
    return [...selection.slots, ...selection.hiddenTicks].map((slot) => {
      const keys = [];
      for (let row = slot; row !== ROOT; row = rows.parentOf(row))
        keys.push(rows.model.getValue(rows.iterOf(row), rowKey));
      return keys.reverse();
    });
  }

  /**
   * After all rows of a `PagedModel` have been selected: the keys of those that have been unselected since, in the form
   * of `getSelectedKeys`. It is `null` for any other selection.
   */
  getUnselectedKeys(): unknown[][] | null {
    const { groups, keyed } = this.#current.selection;
    if (!groups) return keyed?.exceptions ?? null;
    const all = groups.groups.find(({ groupKeys }) => groupKeys.length === 0);
    return all?.exceptGroups.length === 0 ? all.exceptKeys : null;
  }

  /**
   * The groups of a `PagedModel` that are selected as wholes, for a bulk action on the server. `getSelectedKeys` has
   * the other selected rows, and those of these groups that have loaded.
   */
  getSelectedGroups(): SelectedGroup[] {
    return this.#current.selection.groups?.groups ?? [];
  }

  /** The selected row, or `null`. In `multiple` mode it is the first. */
  getSelected(): { model: TreeModel; iter: TreeIter; path: TreePath } | null {
    const { rows, selection } = this.#current;
    rows.sparse?.seeMarked(1);
    const slot = selection.slots.at(0);
    const iter = slot === undefined ? selection.groups?.closedRows.at(0) : rows.iterOf(slot);
    if (iter === undefined) return null;
    return { model: rows.model, iter, path: slot === undefined ? rows.model.getPath(iter) : rows.pathOf(slot) };
  }

  /** The paths of the selected rows, from top to bottom. */
  getSelectedRows(): TreePath[] {
    const { rows, selection } = this.#current;
    rows.sparse?.seeMarked();
    const paths = selection.slots.map((slot) => rows.pathOf(slot));
    const closed = selection.groups?.closedRows.map((iter) => rows.model.getPath(iter));
    return closed?.length ? [...paths, ...closed].sort((a, b) => a.compare(b)) : paths;
  }

  /** Calls `func` for each selected row. It may remove rows. */
  selectedForeach(func: (model: TreeModel, path: TreePath, iter: TreeIter) => void): void {
    const { rows, selection } = this.#current;
    rows.sparse?.seeMarked();
    const closed = selection.groups?.closedRows ?? [];
    for (const token of selection.slots.map((slot) => rows.tokenOf(slot))) {
      const slot = rows.slotOf(token);
      if (slot !== NONE) func(rows.model, rows.pathOf(slot), rows.iterOf(slot));
    }
    for (const iter of closed) if (rows.model.iterIsValid(iter)) func(rows.model, rows.model.getPath(iter), iter);
  }

  pathIsSelected(path: PathLike): boolean {
    const { rows, selection } = this.#current;
    const slot = rows.find(path);
    if (slot !== NONE) return selection.has(slot);
    return selection.groups?.closedRows.some((iter) => rows.model.getPath(iter).equals(path)) ?? false;
  }

  iterIsSelected(iter: TreeIter): boolean {
    const { rows } = this.#current;
    return this.pathIsSelected(rows.model.getPath(iter));
  }

  selectPath(path: PathLike): void {
    const { rows, selection } = this.#current;
    selection.select(rows.find(path));
  }

  unselectPath(path: PathLike): void {
    const { rows, selection } = this.#current;
    selection.unselect(rows.find(path));
  }

  selectIter(iter: TreeIter): void {
    const { rows } = this.#current;
    this.selectPath(rows.model.getPath(iter));
  }

  unselectIter(iter: TreeIter): void {
    const { rows } = this.#current;
    this.unselectPath(rows.model.getPath(iter));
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
    const { selection } = this.#current;
    this.#needMultiple('selectAll');
    selection.selectAll();
  }

  unselectAll(): void {
    const { selection } = this.#current;
    selection.unselectAll();
  }

  #setRange(start: PathLike, end: PathLike, isSelected: boolean): void {
    const { rows, selection } = this.#current;
    const [from, to] = [rows.find(start), rows.find(end)];
    if (from === NONE || to === NONE) return;
    for (const end of [from, to]) rows.outline?.uncover(end);
    if (this.mode === 'multiple') selection.anchor = from;
    selection.setRange(rows.indexOf(from), rows.indexOf(to), isSelected);
  }

  #needMultiple(method: string): void {
    if (this.mode !== 'multiple')
      throw new Error(`${method}() needs the selection mode "multiple", not "${this.mode}".`);
  }
}
