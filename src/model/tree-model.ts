import { callHandler, Emitter } from '../base/emitter.js';
import { report } from '../base/errors.js';
import type { BulkReader } from './bulk-reader.js';
import { afterChange, transact } from './change-queue.js';
import { Columns, type ColumnRef, type ColumnType, type ColumnTypes, type Row } from './columns.js';
import {
  checkPermutation,
  orderAfterMove,
  stepsOfRemap,
  type ModelChange,
  type ModelObserver,
  type Remapping,
  type Sources,
} from './model-change.js';
import { readPath, writeField } from './nested-fields.js';
import type { KeyedMarks, MarkedRows, Marks } from './paged/keyed-marks.js';
import type { SelectionMarks } from './paged/keyed-selection.js';
import type { SparseMirror } from './paged/sparse-mirror.js';
import type { RowServer } from './row-server.js';
import type { RowTest } from './row-test.js';
import type { ColumnOf, Named, RowOf, ValueOf } from './row-types.js';
import { TreePath, type PathLike } from './tree-path.js';

declare const ROW_TYPE: unique symbol;

/** Stands for a row for as long as the row exists. It is truthy, and means something only to its model. */
export type TreeIter = object | number | string;

export interface TreeModelSignals {
  'row-inserted': [path: TreePath, iter: TreeIter];
  'row-changed': [path: TreePath, iter: TreeIter];
  'row-deleted': [path: TreePath];
  'row-has-child-toggled': [path: TreePath, iter: TreeIter];
  /** `newOrder[new index]` is the old index. For the top level the path is empty and the iter is `null`. */
  'rows-reordered': [path: TreePath, iter: TreeIter | null, newOrder: number[]];
  'sort-column-changed': [];
  /** Rows that load later have come or failed, or are being fetched anew. See `loadStateOf` and `loadError`. */
  'load-state-changed': [];
  /** Changes to a paged model have been saved or refused. See its `saveError`. */
  'save-state-changed': [];
}

/** Whether a row, or the model as a whole, has its values yet. */
export type LoadState = 'ready' | 'loading' | 'failed';

/** A row as events describe it. */
export interface RowDetail<R = unknown> {
  readonly path: TreePath;
  readonly iter: TreeIter;
  /** The row's values by column name. */
  readonly row: RowOf<R>;
}

/**
 * Rows and columns, as a list or a tree. To show data of your own, pass the columns to the constructor, implement
 * `iterNChildren`, `iterNthChild`, `getPath` and `readValue`, and call `rowInserted` and its kin after each change.
 * `R` is the type of a row, if column names and values are to be checked.
 */
export abstract class TreeModel<R = unknown> extends Emitter<TreeModelSignals> {
  /** Carries the type of the rows to layers and views. It has no value. */
  declare readonly [ROW_TYPE]?: R;
  /** @internal */
  columns: Columns;
  // Held weakly, so that a view or a layer that the page has dropped is collected while its model lives on.
  #observers: WeakRef<ModelObserver>[] = [];

  constructor(columns?: ColumnTypes) {
    super();
    this.columns = new Columns(columns);
  }

  /** The number of children of a row, or of top-level rows for `null`. */
  abstract iterNChildren(parent?: TreeIter | null): number;

  /** A child of a row, or a top-level row for `null`. The answer is `null` if there is none. */
  abstract iterNthChild(parent: TreeIter | null, n: number): TreeIter | null;

  abstract getPath(iter: TreeIter): TreePath;

  /** A row's value in a column that is known to exist. */
  protected abstract readValue(iter: TreeIter, name: string): unknown;

  /** A model that has this method can be edited through a view. */
  setValue?<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>, value: ValueOf<R, Ref>): void;

  /** True if no row can have children. A model that leaves this `undefined` is judged by its first rows. */
  get isList(): boolean | undefined {
    return undefined;
  }

  // Columns and values

  get nColumns(): number {
    return this.columns.all.length;
  }

  get columnNames(): string[] {
    return this.columns.all.map(({ name }) => name);
  }

  getColumnType(column: ColumnOf<R>): ColumnType {
    return this.columns.typeOf(column);
  }

  getValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>): ValueOf<R, Ref> {
    const { name, path, index } = this.columns.get(column);
    const value = path && index < 0 ? readPath(this.readValue(iter, path[0]), path, 1) : this.readValue(iter, name);
    return value as ValueOf<R, Ref>;
  }

  /** The values of the given columns, or of all. */
  get(iter: TreeIter, ...columns: ColumnOf<R>[]): unknown[] {
    return (columns.length ? columns : this.columnNames).map((column) => this.untyped.getValue(iter, column));
  }

  /** A new object with the row's values. */
  getRow(iter: TreeIter): RowOf<R> {
    const row: Row = {};
    for (const { name } of this.columns.all) writeField(row, name, this.untyped.getValue(iter, name));
    return row as RowOf<R>;
  }

  /** @internal The same model, for a column whose name is known only when the code runs. */
  // eslint-disable-next-line @typescript-eslint/prefer-return-this-type -- Losing the type is the point.
  protected get untyped(): TreeModel {
    return this;
  }

  // Getting around

  getIter(path: PathLike): TreeIter | null {
    if (Number.isInteger(path)) return this.iterNthChild(null, path as number);
    let iter: TreeIter | null = null;
    for (const index of TreePath.from(path).indices) {
      iter = this.iterNthChild(iter, index);
      if (!iter) return null;
    }
    return iter;
  }

  getIterFirst(): TreeIter | null {
    return this.iterNthChild(null, 0);
  }

  iterChildren(parent: TreeIter | null = null): TreeIter | null {
    return this.iterNthChild(parent, 0);
  }

  iterHasChild(iter: TreeIter): boolean {
    return this.iterNChildren(iter) > 0;
  }

  iterParent(iter: TreeIter): TreeIter | null {
    return this.getIter(this.getPath(iter).up() ?? TreePath.root);
  }

  iterNext(iter: TreeIter): TreeIter | null {
    return this.iterNthChild(this.iterParent(iter), this.iterIndex(iter) + 1);
  }

  iterPrevious(iter: TreeIter): TreeIter | null {
    const index = this.iterIndex(iter);
    return index > 0 ? this.iterNthChild(this.iterParent(iter), index - 1) : null;
  }

  /** The row's index among its siblings. */
  iterIndex(iter: TreeIter): number {
    return this.getPath(iter).index;
  }

  iterIsValid(iter: TreeIter): boolean {
    try {
      return Boolean(this.getIter(this.getPath(iter)));
    } catch {
      return false;
    }
  }

  /** @internal Which of the first `count` children pass a test. The caller may have yet to hear of further ones. */
  indexesWhere(parent: TreeIter | null, count: number, test: RowTest): number[] {
    if (!parent && test.amongTop) return test.amongTop(count);
    const indexes: number[] = [];
    for (let index = 0; index < count; index++) {
      const iter = this.iterNthChild(parent, index);
      if (iter && test(iter)) indexes.push(index);
    }
    return indexes;
  }

  /** @internal As `indexesWhere`, for the children that have children. */
  indexesOfParents(parent: TreeIter | null, count: number): number[] {
    return this.indexesWhere(parent, count, (iter) => this.iterHasChild(iter));
  }

  /**
   * Reads a column of the top-level rows by index, until the next change. An unknown column is empty. Layers sort,
   * filter and group by it, so a model that holds columns can speed them up by returning a `readerOfColumn`.
   */
  topValues(ref: ColumnRef): BulkReader {
    const column = this.columns.find(ref);
    return (index) => {
      const iter = this.iterNthChild(null, index);
      return column && iter ? this.untyped.getValue(iter, column.name) : undefined;
    };
  }

  /** Calls `func` for every row, parents before their children, until it returns true. */
  foreach(func: (model: this, path: TreePath, iter: TreeIter) => unknown): void {
    for (const { path, iter } of this.walk()) if (func(this, path, iter) === true) return;
  }

  /** The values of every row, parents before their children. */
  *[Symbol.iterator](): IterableIterator<RowOf<R>> {
    for (const { iter } of this.walk()) yield this.getRow(iter);
  }

  /** The descendants of a row, or all rows, parents before their children. */
  *walk(top: TreeIter | null = null): IterableIterator<{ path: TreePath; iter: TreeIter }> {
    const levels = [{ parent: top, path: top ? this.getPath(top) : TreePath.root, next: 0 }];
    while (levels.length) {
      const level = levels[levels.length - 1];
      const iter = this.iterNthChild(level.parent, level.next);
      if (!iter) {
        levels.pop();
        continue;
      }
      const path = level.path.appendIndex(level.next++);
      yield { path, iter };
      if (this.iterHasChild(iter)) levels.push({ parent: iter, path, next: 0 });
    }
  }

  // Announcing changes

  rowInserted(path: PathLike, iter?: TreeIter | null): void {
    this.#announceRow('inserted', 'row-inserted', TreePath.from(path), iter);
  }

  rowChanged(path: PathLike, iter?: TreeIter | null): void {
    this.#announceRow('changed', 'row-changed', TreePath.from(path), iter);
  }

  rowHasChildToggled(path: PathLike, iter?: TreeIter | null): void {
    this.#announceRow('changed', 'row-has-child-toggled', TreePath.from(path), iter);
  }

  rowDeleted(path: PathLike): void {
    const row = TreePath.from(path);
    transact(() => {
      this.emitLater('row-deleted', row);
      this.tellObservers({ type: 'deleted', parent: parentOf(row), index: row.index });
    });
  }

  /** `path` is the parent of the rows, and empty or `null` for the top level. */
  rowsReordered(path: PathLike | null, iter: TreeIter | null, newOrder: ArrayLike<number>): void {
    const parent = TreePath.from(path ?? TreePath.root);
    const count = this.iterNChildren(iter ?? this.getIter(parent));
    checkPermutation(newOrder, count);
    this.rowsRemapped(parent, new Int32Array(newOrder), count);
  }

  /** @internal Announces that one row moved among its siblings, at no cost for the others unless a handler listens. */
  protected rowMoved(parent: TreePath, index: number, to: number): void {
    transact(() => {
      if (this.hasHandlers('rows-reordered')) {
        const iter = this.getIter(parent);
        this.emitLater('rows-reordered', parent, iter, orderAfterMove(this.iterNChildren(iter), index, to));
      }
      this.tellObservers({ type: 'moved', parent, index, to });
    });
  }

  /** @internal Announces that a level gained, lost and reordered any number of rows. */
  protected rowsRemapped(parent: TreePath, sources: Sources, oldCount: number): void {
    this.announceRemapping({ type: 'remapped', parent, sources, oldCount });
  }

  /** @internal Without `hasSignals`, only observers hear of it. */
  protected announceRemapping(change: Remapping, hasSignals = true): void {
    const { parent } = change;
    transact(() => {
      if (hasSignals && REMAP_SIGNALS.some((name) => this.hasHandlers(name))) {
        const iter = this.getIter(parent);
        const { deleted, newOrder, inserted } = stepsOfRemap(change.sources, change.oldCount);
        for (const index of deleted) this.emitLater('row-deleted', parent.appendIndex(index));
        if (newOrder) this.emitLater('rows-reordered', parent, iter, newOrder);
        for (const index of inserted) {
          const child = this.iterNthChild(iter, index);
          if (child) this.emitLater('row-inserted', parent.appendIndex(index), child);
        }
      }
      this.tellObservers(change);
    });
  }

  /** @internal Tells `observer` of every change for as long as something else holds it. Returns the way to stop. */
  observe(observer: ModelObserver): () => void {
    const reference = new WeakRef(observer);
    // Collected observers are dropped whenever the count is a power of two. Doing it each time would be quadratic.
    if (Number.isInteger(Math.log2(this.#observers.length))) this.#sweep();
    this.#observers.push(reference);
    return () => (this.#observers = this.#observers.filter((other) => other !== reference));
  }

  // Rows that load later

  /** For a row, whether it is a placeholder. For `null`, whether the top level is still to come. */
  loadStateOf(_iter: TreeIter | null): LoadState {
    return 'ready';
  }

  /** Why the latest load failed; `null` if it did not. */
  get loadError(): Error | null {
    return null;
  }

  /** Tries the loads that failed again. */
  retry(): void {
    // Most models load nothing.
  }

  /** Announces that `loadStateOf` or `loadError` may give other answers. */
  loadStateChanged(): void {
    transact(() => {
      this.emitLater('load-state-changed');
      this.tellObservers({ type: 'refreshed', parent: TreePath.root });
    });
  }

  /** @internal Whom to ask about rows that the model does not hold; `null` if it holds them all. */
  get server(): RowServer | null {
    return null;
  }

  /** @internal Whether a list of the rows could have anything to show, now or after a search. */
  get mayHaveRows(): boolean {
    return this.getIterFirst() !== null;
  }

  /** @internal How many rows, from the top, are worth measuring before they show. */
  get measurableRows(): number {
    return Infinity;
  }

  /** @internal The rows that have their values, in the order of `walk`. */
  *loadedRows(): IterableIterator<TreeIter> {
    for (const { iter } of this.walk()) if (this.loadStateOf(iter) === 'ready') yield iter;
  }

  /** @internal The values to remember a row by, if the model may drop the row while its record still exists. */
  valuesToKeep(_iter: TreeIter): Row | null {
    return null;
  }

  /** @internal A view says which rows it has on screen now, after each change of them. With none, it lets go. */
  showRows(_viewer: object, _iters: Iterable<TreeIter>): void {
    // Most models load nothing.
  }

  /** @internal A view is about to open a row. One whose children are not loaded gains a placeholder child. */
  willExpand(_iter: TreeIter): void {
    // Most models load nothing.
  }

  /** @internal What identifies a row beyond its iter, if the model knows. */
  keyOf(_iter: TreeIter): unknown {
    return undefined;
  }

  /**
   * @internal A paged model keeps a view's selection, cursor or expansion by record key, since it drops and reloads
   * rows.
   */
  keepByKey?(rows: MarkedRows, marks: Marks | SelectionMarks): KeyedMarks | undefined;

  /** @internal Whether the order of the rows follows from their values, in this model or in one below. */
  get isSorted(): boolean {
    return false;
  }

  /** @internal A paged model gives a view a mirror in which only the rows that have loaded or shown get slots. */
  makeSparseMirror?(): SparseMirror;

  /** @internal Whether `setValue` works. */
  get isEditable(): boolean {
    return this.setValue !== undefined;
  }

  /** @internal A column's `sortKey` may give other answers. A model that is sorted by that column sorts again. */
  sortKeysChanged(_column: ColumnRef): void {
    // Most models do not sort.
  }

  /** @internal The language to sort text in unless the model was given one. A view passes the page's. */
  suggestLocale(_locale: string | undefined): void {
    // Only models that sort have a use for it.
  }

  /** @internal The model that really holds a row's values, and the row there. */
  sourceOf(iter: TreeIter): { model: TreeModel; iter: TreeIter } {
    return { model: this, iter };
  }

  /** @internal The reverse of `sourceOf`. It is `null` if this model does not show the row. */
  iterFromSource(model: TreeModel, iter: TreeIter): TreeIter | null {
    return model === this ? iter : null;
  }

  /** @internal Where a new row with this path belongs in the model that really holds the rows; `null` if nowhere. */
  sourcePlaceOf(path: TreePath): { model: TreeModel; parent: TreeIter | null; position: number } | null {
    const parent = this.getIter(path.up() ?? path);
    return parent || path.depth === 1 ? { model: this, parent, position: path.index } : null;
  }

  /** @internal All rows, nested, for a page to keep as its own. */
  currentRows(): object[] {
    return [...this];
  }

  /** @internal */
  protected get hasRowHandlers(): boolean {
    return ROW_SIGNALS.some((name) => this.hasHandlers(name));
  }

  /** @internal False while nothing would hear of a change, which then needs no path worked out. */
  protected get isWatched(): boolean {
    return this.#observers.length > 0 || this.hasRowHandlers;
  }

  /** @internal */
  protected emitLater<Name extends keyof TreeModelSignals>(name: Name, ...args: TreeModelSignals[Name]): void {
    if (!this.hasHandlers(name)) return;
    transact(() => {
      for (const connection of this.connectionsTo(name)) afterChange(() => callHandler(connection, args), connection);
    });
  }

  /** @internal */
  protected tellObservers(change: ModelChange): void {
    const observers = this.#observers;
    let anyCollected = false;
    // An observer that is added during this loop is skipped, since it has seen the model after the change.
    for (let index = 0, count = observers.length; index < count; index++) {
      const observer = observers[index].deref();
      anyCollected ||= !observer;
      try {
        observer?.modelChanged(change);
      } catch (error) {
        report(error);
      }
    }
    if (anyCollected) this.#sweep();
  }

  #sweep(): void {
    this.#observers = this.#observers.filter((reference) => reference.deref());
  }

  #announceRow(type: 'inserted' | 'changed', signal: RowSignal, path: TreePath, given?: TreeIter | null): void {
    const iter = given ?? this.getIter(path);
    if (!iter) throw new RangeError(`The model has no row at "${path.toString()}".`);
    transact(() => {
      this.emitLater(signal, path, iter);
      this.tellObservers({ type, parent: parentOf(path), index: path.index });
    });
  }
}

type RowSignal = 'row-inserted' | 'row-changed' | 'row-has-child-toggled';

const REMAP_SIGNALS = ['row-inserted', 'row-deleted', 'rows-reordered'] as const;
const ROW_SIGNALS = [...REMAP_SIGNALS, 'row-changed', 'row-has-child-toggled'] as const;

function parentOf(path: TreePath): TreePath {
  const parent = path.up();
  if (!parent) throw new RangeError('The empty path names no row.');
  return parent;
}

/** Describes a row for an event. */
export function describeRow(model: TreeModel, iter: TreeIter, path = model.getPath(iter)): RowDetail {
  return { path, iter, row: model.getRow(iter) };
}
