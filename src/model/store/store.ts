import { quote } from '../../base/errors.js';
import type { BulkReader } from '../bulk-reader.js';
import { invalid } from '../../base/property.js';
import { batch, beforeChange, transact } from '../change-queue.js';
import {
  Columns,
  readField,
  type Column,
  type ColumnRef,
  type ColumnType,
  type ColumnTypes,
  type Row,
} from '../columns.js';
import { checkPermutation } from '../model-change.js';
import { writeField } from '../nested-fields.js';
import type { ColumnOf, GivenRow, Named, RowOf, ValueOf, ValuesOf } from '../row-types.js';
import { arrayOf, type SlotList, type SlotSeries } from '../slots/slot-list.js';
import { NONE, ROOT, Slots } from '../slots/slots.js';
import type { TreeIter } from '../tree-model.js';
import { TreePath } from '../tree-path.js';
import { ColumnSearch } from './column-search.js';
import { fitsColumn, inFormOfColumn } from './column-types.js';
import { CountedLeaves } from './counted-leaves.js';
import { fieldsToWrite, type Field } from './fields-to-write.js';
import { findColumnType, inferColumns } from './infer-columns.js';
import { matchRows, type RowKey } from './match-rows.js';
import { nestedRows } from './nested-rows.js';
import type { Nesting } from './nesting.js';
import { RowTable } from './row-table.js';
import { SortedStore } from './sorted-store.js';

/** Values by column name or index, or a list of them in the order of the columns. */
export type Values = object;

const BLANKS: Record<ColumnType, unknown> = { string: null, number: 0, boolean: false, date: null, object: null };

/** What `ListStore` and `TreeStore` share: rows that are held, changed and moved. */
export abstract class Store<R = unknown> extends SortedStore<R> {
  /** @internal */
  protected readonly slots = new Slots();
  /** @internal How the given rows nest; `null` in a list. */
  protected nesting: Nesting | null = null;

  readonly #rows: RowTable;
  /** The child arrays that have been loaded. A row can contain itself only if its array is among these already. */
  readonly #loadedArrays = new WeakSet<readonly Row[]>();
  readonly #counted = new CountedLeaves();
  readonly #search = new ColumnSearch(this.columns, (column) =>
    findColumnType(column, this.#loadedRows(), this.nesting),
  );
  #isInferred = false;
  /** The values of the latest `restoreValue`. */
  #restored: Values | undefined;

  /** Without `columns`, they are inferred from the rows. */
  constructor(columns?: ColumnTypes);
  /** @internal */
  constructor(columns: ColumnTypes | undefined, rows: RowTable);
  constructor(columns?: ColumnTypes, rows = new RowTable()) {
    super(columns);
    this.#rows = rows;
    this.#isInferred = !columns;
    if (!columns) this.columns.discover = (name) => this.#search.discover(name);
    this.columns.search = (column) => this.#search.typeOf(column, this.#isInferred);
  }

  /** Declares the columns of a store that has no rows yet. */
  setColumnTypes(columns: ColumnTypes): void {
    if (this.iterNChildren(null) > 0) throw new Error('The columns can be set only while the store has no rows.');
    this.columns.replaceWith(new Columns(columns));
    this.#isInferred = false;
    transact(() => this.tellObservers({ type: 'refreshed', parent: TreePath.root }));
  }

  // Values

  override getValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>): ValueOf<R, Ref> {
    return readField(this.#rows.get(this.slotOf(iter)), this.columns.get(column)) as ValueOf<R, Ref>;
  }

  override getRow(iter: TreeIter): RowOf<R> {
    const row = this.#copyOf(this.#rows.get(this.slotOf(iter)));
    if (this.nesting) Reflect.deleteProperty(row, this.nesting.childrenKey);
    return row as RowOf<R>;
  }

  /** Sets any number of a row's values, with one `row-changed`. */
  set(iter: TreeIter, values: ValuesOf<R>): void {
    const slot = this.#slotToChange(iter);
    if (slot !== NONE) this.#write(slot, this.#check(values, this.#rows.get(slot)));
  }

  override setValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>, value: ValueOf<R, Ref>): void {
    const { name, path } = this.columns.get(column);
    // Streams of updates come here. A plain field of any type needs no check, unless a subclass has its own `set`.
    if (this.#isInferred && !path && this.set === Store.prototype.set) {
      const slot = this.#slotToChange(iter);
      if (slot !== NONE) this.#write(slot, [{ name, value }]);
      return;
    }
    // The engine takes several times as long over a literal with a computed name.
    const values = {};
    writeField(values, name, value);
    this.set(iter, values as ValuesOf<R>);
  }

  /** @internal Sets a value that the cell had before. The rows given to `from` are not checked, so neither is that. */
  restoreValue(iter: TreeIter, column: string, value: unknown): void {
    this.#restored = { [column]: value };
    this.set(iter, this.#restored as ValuesOf<R>);
  }

  /** The rows as plain objects, nested as `from` takes them. */
  toJSON(): RowOf<R>[] {
    return nestedRows(this, null, this.nesting?.childrenKey) as RowOf<R>[];
  }

  // Structure

  override iterNChildren(parent: TreeIter | null = null): number {
    const { nesting } = this;
    const slot = this.parentSlotOf(parent);
    const level = this.tree.level(slot);
    if (level) return level.length;
    // A sorted level must be there to be put back in its earlier order.
    const mayWait = nesting && slot !== ROOT && !this.sorting.isActive;
    return (mayWait ? this.#counted.count(slot, this.#rows.get(slot), nesting) : null) ?? super.iterNChildren(parent);
  }

  override iterHasChild(iter: TreeIter): boolean {
    const slot = this.slotOf(iter);
    const level = this.tree.level(slot);
    return level ? level.length > 0 : this.mayHaveChildren(slot);
  }

  /** @internal */
  override indexesOfParents(parent: TreeIter | null, count: number): number[] {
    const hasOwnRule = this.iterHasChild !== Store.prototype.iterHasChild;
    return !hasOwnRule && this.#counted.has(this.parentSlotOf(parent)) ? [] : super.indexesOfParents(parent, count);
  }

  /** @internal */
  override topValues(ref: ColumnRef): BulkReader {
    const [column, level, rows] = [this.columns.find(ref), this.childrenOf(ROOT), this.#rows];
    if (!column) return super.topValues(ref);
    const { name } = column;
    // This runs for every row, mostly before the engine has optimised it, so the usual case makes the fewest calls.
    if (!level.isRange || column.path || column.isInherited)
      return (index) => readField(rows.get(level.at(index)), column);
    const readSome: BulkReader['readSome'] = (slots, target, offset) => rows.readField(name, slots, target, offset);
    return Object.assign((index: number) => rows.get(index)[name], { readSome });
  }

  /** Removes a row with its descendants. Returns whether a sibling followed it. */
  remove(iter: TreeIter): boolean {
    const slot = this.#slotToChange(iter);
    if (slot === NONE) return false;
    const hadNext = this.tree.indexOf(slot) < this.tree.siblingsOf(slot).length - 1;
    transact(() => this.detach(slot));
    return hadNext;
  }

  clear(): void {
    beforeChange();
    transact(() => {
      this.#rows.readFrom([]);
      this.rearrange(this.childrenOf(ROOT), []);
    });
  }

  swap(a: TreeIter, b: TreeIter): void {
    const level = this.#movableSiblings(a, b);
    const [slotA, slotB] = [this.slotOf(a), this.slotOf(b)];
    const slots = level.toArray();
    slots[level.indexOf(slotA)] = slotB;
    slots[level.indexOf(slotB)] = slotA;
    transact(() => this.rearrange(level, slots));
  }

  /** Moves a row before a sibling, or to the end for `null`. */
  moveBefore(iter: TreeIter, sibling: TreeIter | null): void {
    const level = this.#movableSiblings(iter, sibling);
    this.#moveToGap(iter, sibling ? this.iterIndex(sibling) : level.length);
  }

  /** Moves a row after a sibling, or to the start for `null`. */
  moveAfter(iter: TreeIter, sibling: TreeIter | null): void {
    this.#movableSiblings(iter, sibling);
    this.#moveToGap(iter, sibling ? this.iterIndex(sibling) + 1 : 0);
  }

  /**
   * Runs `changes`, and returns its result. The store's signals come as usual, but views fire `selection-changed` and
   * their like once, at the end.
   */
  batch<Result>(changes: () => Result): Result {
    return batch(changes);
  }

  /**
   * Makes the store hold these rows instead. One whose key matches that of a present sibling takes its place, so that
   * iters, references and a view's selection stay with it. Without `key`, rows match if they are the same object.
   * With a `parent`, they replace only that row's children.
   */
  replaceRows(rows: readonly GivenRow<R>[], key: RowKey = null, parent: TreeIter | null = null): void {
    beforeChange();
    const top = this.parentSlotOf(this.isList ? null : parent);
    this.#learnColumns(rows);
    transact(() => {
      const changed: number[] = [];
      const pending = [{ level: this.childrenOf(top), rows: rows as readonly Row[] }];
      for (const { level, rows: children } of pending) {
        const slots = matchRows(level.toArray(), (slot) => this.#rows.get(slot), children, key);
        for (let index = 0; index < slots.length; index++) {
          const isKept = slots[index] >= 0;
          const slot = isKept ? slots[index] : (slots[index] = this.slots.take());
          if (this.#counted.has(slot)) this.childrenOf(slot); // Whoever counted those rows must hear of the new ones.
          const wasLeaf = isKept && !this.mayHaveChildren(slot);
          if (isKept && this.#rows.get(slot) !== children[index]) changed.push(slot);
          this.#rows.put(slot, children[index]);
          // A leaf needs a level for its first children to be announced.
          const below =
            this.tree.level(slot) ?? (wasLeaf && this.mayHaveChildren(slot) ? this.tree.addLevel(slot, []) : null);
          if (below) pending.push({ level: below, rows: this.#childRowsOf(slot) });
        }
        this.rearrange(level, this.inOrder(slots));
      }
      if (top === ROOT) this.#rows.readFrom([]);
      this.#search.forget();
      this.tellObservers({ type: 'refreshed', parent: TreePath.root });
      if (!this.hasHandlers('row-changed')) return;
      for (const slot of changed) this.emitLater('row-changed', this.tree.pathOf(slot), this.slots.tokenOf(slot));
    });
  }

  /**
   * @internal The store's own row objects, so that `replaceRows` knows each again. From now on the page shares them, and
   * a row is copied before it is written to. A parent is replaced if any of its children is.
   */
  override currentRows(): object[] {
    const key = this.nesting?.childrenKey;
    const share = (slot: number, row = this.#rows.get(slot)) => {
      if (row !== this.#rows.get(slot) || this.#rows.isWritable(slot)) this.#rows.put(slot, row);
      return row;
    };
    this.loadAllBelow(ROOT);
    let rows: Row[] = [];
    for (const level of [...this.tree.levelsFrom(ROOT)].reverse()) {
      rows = Array.from(this.unsorted(level), (slot) => share(slot));
      if (key === undefined || level.parent === ROOT) continue;
      const parent = this.#rows.get(level.parent);
      const before = Array.isArray(parent[key]) ? (parent[key] as unknown[]) : [];
      const isSame = before.length === rows.length && rows.every((row, at) => row === before[at]);
      if (!isSame) share(level.parent, { ...this.#copyOf(parent), [key]: rows });
    }
    return rows;
  }

  /** @internal Stops reading the array given to `from`, whose owner may be about to change it in place. */
  detachFromSource(): void {
    this.#rows.detachFromSource();
  }

  // For the subclasses

  /** @internal Starts a new store off with rows that are read in place. */
  protected adopt(rows: readonly object[]): this {
    this.#learnColumns(rows);
    this.#rows.readFrom(rows as readonly Row[]);
    this.childrenOf(ROOT);
    return this;
  }

  /** @internal A position that is negative or past the end appends. */
  protected insertAt(parent: TreeIter | null, position: number, values: Values = {}): TreeIter {
    beforeChange();
    const parentSlot = this.parentSlotOf(parent);
    if (!Number.isInteger(position)) throw invalid(position, 'a whole number as the position');
    return this.insertRow(parentSlot, position, this.#newRow(values));
  }

  /** @internal Adds a row object that nobody else holds. */
  protected insertRow(parentSlot: number, position: number, row: Row): TreeIter {
    return transact(() => {
      const level = this.childrenOf(parentSlot);
      const slot = this.slots.take();
      this.#rows.put(slot, row, true);
      this.admit(level, position < 0 ? level.length : Math.min(position, level.length), slot);
      return this.slots.tokenOf(slot);
    });
  }

  /** @internal A row from elsewhere as this store would hold it. Throws if a value does not fit its column. */
  protected importRow(row: Row): Row {
    const entries = Object.entries(row).filter(([name]) =>
      this.#isInferred ? name !== this.nesting?.childrenKey : this.columns.has(name),
    );
    return this.#newRow(this.inOwnForms(Object.fromEntries(entries)));
  }

  /** @internal Values in the forms that the declared columns hold, such as 12.5 for `'12.50'` in a column of numbers. */
  protected inOwnForms(row: Row): Row {
    if (this.#isInferred) return row;
    const inOwnForm = (name: string, value: unknown) =>
      this.columns.has(name) ? inFormOfColumn(this.untyped, this.columns.get(name), value) : value;
    return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, inOwnForm(name, value)]));
  }

  /** @internal Whether `importRow` would leave out all of a row's values. */
  protected isForeign(row: Row): boolean {
    const names = Object.keys(row);
    return !this.#isInferred && names.length > 0 && !names.some((name) => this.columns.has(name));
  }

  /** @internal `offset` is 0 for before and 1 for after. Before `null` is last, and after `null` is first. */
  protected insertBeside(parent: TreeIter | null, sibling: TreeIter | null, offset: 0 | 1, values?: Values): TreeIter {
    beforeChange();
    if (!sibling) return this.insertAt(parent, offset - 1, values);
    const realParent = this.iterParent(sibling);
    if (parent && parent !== realParent) throw new RangeError('The sibling is not a child of that parent.');
    return this.insertAt(realParent, this.iterIndex(sibling) + offset, values);
  }

  /** @internal */
  protected reorderChildren(parent: TreeIter | null, newOrder: ArrayLike<number>): void {
    this.#prepareMove();
    const level = this.childrenOf(this.parentSlotOf(parent));
    checkPermutation(newOrder, level.length);
    const before = level.toArray();
    const after = Int32Array.from(newOrder, (index) => before[index]);
    transact(() => this.rearrange(level, after));
  }

  protected readValue(iter: TreeIter, name: string): unknown {
    return this.untyped.getValue(iter, name);
  }

  /** @internal */
  protected readerOf(column: Column): (slot: number) => unknown {
    const rows = this.#rows;
    return (slot) => readField(rows.get(slot), column);
  }

  /** @internal */
  protected mayHaveChildren(slot: number): boolean {
    return (
      this.nesting !== null && (this.nesting.childrenOf(this.#rows.get(slot)) !== undefined || this.#counted.has(slot))
    );
  }

  /** @internal */
  protected loadLevel(parent: number): SlotSeries {
    if (parent === ROOT) return this.slots.takeRun(this.#rows.sourceLength);
    const rows = this.#counted.take(parent) ?? this.#childRowsOf(parent);
    const slots = this.slots.takeMany(rows.length);
    if ('first' in slots) this.#rows.putRun(slots.first, rows);
    else slots.forEach((slot, index) => this.#rows.put(slot, rows[index]));
    return this.sorting.isActive ? this.inOrder(arrayOf(slots)) : slots;
  }

  /** @internal */
  protected discard(slot: number): void {
    this.tree.dropBelow(slot, this.#release);
    this.#release(slot);
  }

  readonly #release = (slot: number): void => {
    this.#rows.delete(slot);
    this.#counted.delete(slot);
    this.slots.release(slot);
  };

  /** The children that a row object names. A row that is among its own descendants has none the second time. */
  #childRowsOf(slot: number): readonly Row[] {
    const row = this.#rows.get(slot);
    const children = this.nesting?.childrenOf(row);
    if (!children) return [];
    if (this.#loadedArrays.has(children)) {
      for (let above = this.tree.parentOf(slot); above !== ROOT; above = this.tree.parentOf(above)) {
        if (this.nesting?.childrenOf(this.#rows.get(above)) !== children) continue;
        const name = quote(Object.values(row).find((value) => typeof value !== 'object'));
        console.error(`TreeStore: The row ${name} at "${this.tree.pathOf(slot).toString()}" contains itself.`);
        return [];
      }
    }
    this.#loadedArrays.add(children);
    return children;
  }

  #learnColumns(rows: readonly object[]): void {
    if (!Array.isArray(rows)) throw invalid(rows, 'an array of row objects');
    this.#search.forgetEmpty();
    if (this.#isInferred) inferColumns(this.columns, rows as readonly Row[], this.nesting);
  }

  /** `NONE` if another handler, on hearing of an earlier change, has just removed the row. */
  #slotToChange(iter: TreeIter): number {
    this.slotOf(iter);
    beforeChange();
    return this.liveSlotOf(iter);
  }

  *#loadedRows(): Generator<Row> {
    for (const level of this.tree.levelsFrom(ROOT))
      for (let index = 0; index < level.length; index++) yield this.#rows.get(level.at(index));
  }

  /** The fields of `row` that have to be written. Throws if a value does not fit a declared type. */
  #check(values: Values, row: Row): Field[] {
    const isTrusted = this.#isInferred || values === this.#restored;
    const fits = (column: Column, value: unknown) =>
      isTrusted || fitsColumn(this.untyped, column, value, readField(row, column));
    return fieldsToWrite(this.columns, values, row, fits);
  }

  #write(slot: number, fields: readonly Field[]): void {
    this.#search.noteWritten(fields);
    transact(() => {
      const row = this.#writableRow(slot);
      for (let at = 0; at < fields.length; at++) writeField(row, fields[at].name, fields[at].value);
      if (this.sorting.isActive) this.keepSorted(slot, this.sorting.compare);
      this.announceChange(slot);
    });
  }

  #newRow(values: Values): Row {
    const row: Row = {};
    let own = values;
    if (this.nesting && Object.hasOwn(values, this.nesting.childrenKey)) {
      const { [this.nesting.childrenKey]: children, ...rest } = values as Row;
      row[this.nesting.childrenKey] = children;
      own = rest;
    }
    const isByIndex = Array.isArray(values) || Object.keys(own).every((key) => /^\d+$/.test(key));
    if (!isByIndex || this.nColumns === 0) this.#learnColumns([values]);
    const given = this.#check(own, row);
    this.#search.noteWritten(given);
    for (const { name, type, path } of this.columns.all) {
      // A blank field would hide the value that its name is also the path to.
      const isNested = path && given.some((field) => field.name === path[0]);
      if (!isNested) writeField(row, name, this.#isInferred ? null : BLANKS[type]);
    }
    for (const { name, value } of given) writeField(row, name, value);
    return row;
  }

  #writableRow(slot: number): Row {
    if (this.#rows.isWritable(slot)) return this.#rows.get(slot);
    if (this.mayHaveChildren(slot)) this.childrenOf(slot); // Flat rows find their children by identity.
    const copy = this.#copyOf(this.#rows.get(slot));
    this.#rows.put(slot, copy, true);
    return copy;
  }

  /** Spreading alone would miss the columns that a class instance has as getters. */
  #copyOf(row: Row): Row {
    const copy = { ...row };
    if (Object.getPrototypeOf(row) === Object.prototype) return copy;
    for (const column of this.columns.all)
      if (!column.isInherited && column.name in row) copy[column.name] = row[column.name];
    return copy;
  }

  #prepareMove(): void {
    beforeChange();
    if (this.sorting.isActive)
      throw new Error('Rows of a sorted store cannot be moved. Call setSortColumnId(-2) first.');
  }

  #movableSiblings(iter: TreeIter, sibling: TreeIter | null): SlotList {
    this.#prepareMove();
    const level = this.tree.siblingsOf(this.slotOf(iter));
    if (sibling && !level.has(this.slotOf(sibling))) throw new RangeError('The two rows are not siblings.');
    return level;
  }

  /** Gap 0 is before the first sibling. */
  #moveToGap(iter: TreeIter, gap: number): void {
    const to = gap > this.iterIndex(iter) ? gap - 1 : gap;
    transact(() => this.move(this.slotOf(iter), to));
  }
}
