import { Columns, readField, type ColumnTypes, type Row } from '../columns.js';
import { isYes } from '../is-yes.js';
import type { Layout } from '../model-change.js';
import type { RowOf } from '../row-types.js';
import { SlotModel } from '../slots/slot-model.js';
import { NONE, ROOT, Slots, type Slot } from '../slots/slots.js';
import { inferColumns } from '../store/infer-columns.js';
import type { TreeIter } from '../tree-model.js';
import { TreePath } from '../tree-path.js';
import type { SaveChanges } from './changes.js';
import { allNew, toRemapping, withMoves } from './layout.js';
import { outdate, PageTable, type Page } from './page-table.js';
import { RowQuery } from './row-query.js';
import { LISTED_LIMIT, SparseList } from './sparse-list.js';
import { SparseMirror } from './sparse-mirror.js';

export interface PagedModelOptions {
  /** The columns. Without this they are inferred from the rows as these come, and any name counts as a column. */
  columns?: ColumnTypes;
  /** The field that identifies a row among its siblings, and is sent as `parent`. The default is `id`. */
  rowKey?: string;
  /** The field that is true in a row that has children. The default is `hasChildren`. */
  hasChildrenKey?: string;
  /** How many rows to ask for at a time. The default is 100. */
  pageSize?: number;
  /** How many pages to keep besides those on screen. The default is 50. */
  cachedPages?: number;
  /** How many milliseconds a request may go without progress before it fails. The default is 30,000; 0 is no limit. */
  timeout?: number;
  /** Makes the model editable: the function that takes changes to the server. */
  save?: SaveChanges | null;
}

/** The part of a paged model that holds rows. A row is a placeholder until it has values, and costs nothing till then. */
export abstract class PagedRows<R = unknown> extends SlotModel<R> {
  /** @internal */
  protected readonly slots = new Slots();
  /** @internal */
  protected readonly pages: PageTable;
  /** @internal The rows that have values, as the server sent them. */
  protected readonly rows = new Map<Slot, Row>();
  /** @internal */
  protected readonly query = new RowQuery();
  /** @internal */
  protected readonly rowKey: string;
  /** @internal */
  protected readonly hasChildrenKey: string;

  /** The columns that rows have shown so far; `null` if the columns were declared. */
  readonly #inferred: Columns | null;
  #isTree = false;

  constructor({ columns, rowKey = 'id', hasChildrenKey = 'hasChildren' }: PagedModelOptions, pageSize: number) {
    super(columns);
    this.pages = new PageTable(pageSize);
    this.rowKey = rowKey;
    this.hasChildrenKey = hasChildrenKey;
    this.#inferred = columns ? null : new Columns();
    if (!columns) this.columns.discover = (name) => this.columns.add(name, 'object');
  }

  override get isList(): boolean | undefined {
    return this.#isTree || this.query.groupBy.length > 0 ? false : undefined;
  }

  /** True also for a row whose children have not been asked for, and so are not counted yet. */
  override iterHasChild(iter: TreeIter): boolean {
    const slot = this.slotOf(iter);
    const [level, row] = [this.tree.level(slot), this.rows.get(slot)];
    if (level) return level.length > 0;
    return row !== undefined && (this.isGroupSlot(slot) || isYes(row[this.hasChildrenKey]));
  }

  /** All fields that the server sent; none for a placeholder. */
  override getRow(iter: TreeIter): RowOf<R> {
    return { ...this.valuesOf(this.slotOf(iter)) } as RowOf<R>;
  }

  /** @internal */
  override keyOf(iter: TreeIter): unknown {
    const slot = this.slotOf(iter);
    return this.keyIn(this.rows.get(slot), this.tree.siblingsOf(slot).depth);
  }

  /** @internal */
  override *loadedRows(): IterableIterator<TreeIter> {
    const placed = Array.from(this.rows.keys(), (slot) => ({ slot, path: this.tree.pathOf(slot) }));
    for (const { slot } of placed.sort((a, b) => a.path.compare(b.path))) yield this.slots.tokenOf(slot);
  }

  /** @internal */
  override currentRows(): object[] {
    return Array.from(this.loadedRows(), (iter) => this.getRow(iter));
  }

  /** @internal */
  override makeSparseMirror(): SparseMirror {
    return new SparseMirror(this, (parent) => {
      const level = this.tree.level(this.parentSlotOf(parent));
      return level ? [...level.seen()].filter((slot) => this.rows.has(slot)).map((slot) => level.indexOf(slot)) : [];
    });
  }

  protected readValue(iter: TreeIter, name: string): unknown {
    const row = this.valuesOf(this.slotOf(iter));
    return row && readField(row, this.columns.get(name));
  }

  /** @internal What a row shows, which may be ahead of the server. */
  protected abstract valuesOf(slot: Slot): Row | undefined;

  /** @internal */
  protected isGroupSlot(slot: Slot): boolean {
    return slot !== ROOT && this.tree.siblingsOf(slot).depth <= this.query.groupBy.length;
  }

  /** @internal The key of a row at some depth, from 1. */
  protected keyIn(row: Row | undefined, depth: number): unknown {
    return row && (this.query.keyOfGroup(row, depth) ?? row[this.rowKey] ?? undefined);
  }

  /** @internal */
  protected override childrenOf(parent: Slot): SparseList {
    const { tree, slots } = this;
    const level = tree.level(parent);
    return level instanceof SparseList ? level : tree.addList(new SparseList(parent, tree.table, 0, { slots }));
  }

  /** @internal */
  protected loadLevel(): ArrayLike<number> {
    return [];
  }

  /** @internal Reading the model never fetches: a level exists once its row is opened. */
  protected mayHaveChildren(): boolean {
    return false;
  }

  /** @internal */
  protected discard(slot: Slot): void {
    if (this.tree.level(slot)) this.#forgetChildren(slot);
    this.#release(slot);
  }

  /** @internal Takes in a page of rows, and the number of rows that their level has now. */
  protected receive(page: Page, rows: readonly Row[], count: number, isCountExpected: boolean): void {
    const level = this.childrenOf(page.parent);
    const keyIn = (row: Row) => this.keyIn(row, level.depth);
    const slotByKey = new Map<unknown, Slot>();
    for (const [slot, row] of this.rows) if (level.has(slot)) slotByKey.set(keyIn(row), slot);
    slotByKey.delete(undefined);

    // Another total, or a row that another page has too, means that the data has changed on the server. Only a first
    // load acts on that: data that never rests would otherwise have two pages fetch each other for ever.
    const pageOf = (slot = NONE) => (slot === NONE ? undefined : this.pages.find(page.parent, level.indexOf(slot)));
    const isTaken = (row: Row) => pageOf(slotByKey.get(keyIn(row)))?.state === 'fresh';
    if (page.state === 'missing' && (!isCountExpected || rows.some(isTaken))) {
      for (const other of this.pages.all) if (other.parent === page.parent && other !== page) outdate(other);
    }
    const known = rows.map((row) => {
      const slot = isTaken(row) ? NONE : (slotByKey.get(keyIn(row)) ?? NONE);
      slotByKey.delete(keyIn(row));
      return slot;
    });
    page.state = 'fresh';

    if (level.depth > this.query.groupBy.length) this.#learnFrom(rows);
    else this.#learnFrom(rows.map((row) => this.query.valuesOfGroup(row, level.depth)));
    this.#makeRoom(level, page.offset, known, count);
    rows.forEach((row, index) => {
      const slot = level.at(page.offset + index);
      this.rows.set(slot, row);
      if (this.tree.level(slot)?.length === 0) this.#forgetChildren(slot);
    });
    rows.forEach((_, index) => this.announceChange(level.at(page.offset + index)));
  }

  /** @internal Makes placeholders of a page's rows again. One that has been opened is kept, to fetch its children by. */
  protected evict(page: Page): void {
    this.pages.delete(page);
    const level = this.childrenOf(page.parent);
    for (let index = page.offset; index < Math.min(page.offset + this.pages.pageSize, level.length); index++) {
      const slot = level.peek(index);
      if (slot !== NONE && !this.tree.level(slot) && this.rows.delete(slot)) this.announceChange(slot);
    }
  }

  /** @internal Replaces all rows with `count` new placeholders. */
  protected startOver(count: number): void {
    for (const page of this.pages.all) this.pages.delete(page);
    this.#lay(this.childrenOf(ROOT), allNew(count));
  }

  /**
   * Gives a level its new length, and brings the `known` slots to the page at `offset`. A slot never passes from one
   * key to another, so that an iter, a selection or an open branch does not end up on a different record.
   */
  #makeRoom(level: SparseList, offset: number, known: readonly Slot[], count: number): void {
    const moves = new Map<number, number>();
    known.forEach((slot, index) => {
      const hasKey = this.keyIn(this.rows.get(level.peek(offset + index)), level.depth) !== undefined;
      if (slot === NONE && hasKey) moves.set(offset + index, -1);
    });
    known.forEach((slot, index) => {
      if (slot !== NONE && level.indexOf(slot) !== offset + index) moves.set(level.indexOf(slot), offset + index);
    });
    if (moves.size > 0 || count !== level.length) this.#lay(level, withMoves(count, moves));
  }

  #lay(level: SparseList, layout: Layout): void {
    const oldCount = level.length;
    if (oldCount === 0 && layout.count === 0) return;
    for (const slot of level.lay(layout)) this.discard(slot);
    const path = this.tree.pathOf(level.parent);
    this.announceRemapping(toRemapping(path, oldCount, layout), Math.max(oldCount, layout.count) <= LISTED_LIMIT);
    if (level.parent !== ROOT && (oldCount === 0 || layout.count === 0)) this.rowHasChildToggled(path);
  }

  #learnFrom(rows: readonly Row[]): void {
    const [inferred, wasTree, count] = [this.#inferred, this.#isTree, this.#inferred?.all.length];
    this.#isTree ||= rows.some((row) => isYes(row[this.hasChildrenKey]));
    if (inferred) inferColumns(inferred, rows, { childrenKey: this.hasChildrenKey, childrenOf: () => undefined });
    if (inferred && inferred.all.length !== count) {
      inferred.discover = this.columns.discover;
      this.columns.replaceWith(inferred);
    }
    if (this.#isTree === wasTree && inferred?.all.length === count) return;
    this.tellObservers({ type: 'refreshed', parent: TreePath.root });
  }

  #forgetChildren(slot: Slot): void {
    const parents = new Set(Array.from(this.tree.levelsFrom(slot), ({ parent }) => parent));
    for (const page of this.pages.all) if (parents.has(page.parent)) this.pages.delete(page);
    this.tree.dropBelow(slot, this.#release);
  }

  readonly #release = (slot: Slot): void => {
    this.rows.delete(slot);
    this.slots.release(slot);
  };
}
