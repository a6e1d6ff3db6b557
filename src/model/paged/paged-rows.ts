import { Columns, readField, type ColumnTypes, type Row } from '../columns.js';
import { isYes } from '../is-yes.js';
import { arrayOf, type SlotList } from '../slots/slot-list.js';
import { SlotModel } from '../slots/slot-model.js';
import { NONE, ROOT, Slots } from '../slots/slots.js';
import { inferColumns } from '../store/infer-columns.js';
import type { TreeIter } from '../tree-model.js';
import { TreePath } from '../tree-path.js';
import { outdate, PageTable, type Page } from './page-table.js';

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
}

/** The part of a paged model that holds rows. Every row has a slot, and is a placeholder until it has values. */
export abstract class PagedRows extends SlotModel {
  /** @internal */
  protected readonly slots = new Slots();
  /** @internal */
  protected readonly pages: PageTable;
  /** @internal The values of the rows that have them. */
  protected readonly rows = new Map<number, Row>();

  readonly #rowKey: string;
  readonly #hasChildrenKey: string;
  /** The columns that rows have shown so far; `null` if the columns were declared. */
  readonly #inferred: Columns | null;
  #isTree = false;

  constructor({ columns, rowKey = 'id', hasChildrenKey = 'hasChildren' }: PagedModelOptions, pageSize: number) {
    super(columns);
    this.pages = new PageTable(pageSize);
    this.#rowKey = rowKey;
    this.#hasChildrenKey = hasChildrenKey;
    this.#inferred = columns ? null : new Columns();
    if (!columns) this.columns.discover = (name) => this.columns.add(name, 'object');
  }

  override get isList(): boolean | undefined {
    return this.#isTree ? false : undefined;
  }

  /** True also for a row whose children have not been asked for, and so are not counted yet. */
  override iterHasChild(iter: TreeIter): boolean {
    const slot = this.slotOf(iter);
    const level = this.tree.level(slot);
    return level ? level.length > 0 : isYes(this.rows.get(slot)?.[this.#hasChildrenKey]);
  }

  /** All fields that the server sent; none for a placeholder. */
  override getRow(iter: TreeIter): Row {
    return { ...this.rows.get(this.slotOf(iter)) };
  }

  /** @internal */
  override keyOf(iter: TreeIter): unknown {
    return this.keyIn(this.rows.get(this.slotOf(iter)));
  }

  protected readValue(iter: TreeIter, name: string): unknown {
    const row = this.rows.get(this.slotOf(iter));
    return row && readField(row, this.columns.get(name));
  }

  /** @internal */
  protected keyIn(row: Row | undefined): unknown {
    return row?.[this.#rowKey] ?? undefined;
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
  protected discard(slot: number): void {
    if (this.tree.level(slot)) this.#forgetChildren(slot);
    this.#release(slot);
  }

  /** @internal Takes in a page of rows, and the number of rows that their level has now. */
  protected receive(page: Page, rows: readonly Row[], total: number): void {
    const level = this.childrenOf(page.parent);
    const slotByKey = new Map<unknown, number>();
    for (const [slot, row] of this.rows) if (level.has(slot)) slotByKey.set(this.keyIn(row), slot);
    slotByKey.delete(undefined);

    // Another total, or a row that another page has too, means that the data has changed on the server. Only a first
    // load acts on that: data that never rests would otherwise have two pages fetch each other for ever.
    const pageOf = (slot = NONE) => (slot === NONE ? undefined : this.pages.find(page.parent, level.indexOf(slot)));
    const isTaken = (row: Row) => pageOf(slotByKey.get(this.keyIn(row)))?.state === 'fresh';
    if (page.state === 'missing' && (total !== level.length || rows.some(isTaken))) {
      for (const other of this.pages.all) if (other.parent === page.parent && other !== page) outdate(other);
    }
    const known = rows.map((row) => {
      const slot = isTaken(row) ? NONE : (slotByKey.get(this.keyIn(row)) ?? NONE);
      slotByKey.delete(this.keyIn(row));
      return slot;
    });
    page.state = 'fresh';

    this.#learnFrom(rows);
    this.#makeRoom(level, page.offset, known, total);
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
      const slot = level.at(index);
      if (!this.tree.level(slot) && this.rows.delete(slot)) this.announceChange(slot);
    }
  }

  /** @internal Replaces all rows with `count` new placeholders. */
  protected startOver(count: number): void {
    for (const page of this.pages.all) this.pages.delete(page);
    this.rearrange(this.childrenOf(ROOT), arrayOf(this.slots.takeMany(count)));
  }

  /**
   * Gives a level its new length, and brings the `known` slots to the page at `offset`. A slot never passes from one
   * key to another, so that an iter, a selection or an open branch does not end up on a different record.
   */
  #makeRoom(level: SlotList, offset: number, known: readonly number[], total: number): void {
    const isFree = (slot: number) => this.keyIn(this.rows.get(slot)) === undefined;
    const fits = (slot: number, at: number) => (slot === NONE ? isFree(level.at(at)) : slot === level.at(at));
    if (total === level.length && known.every((slot, index) => fits(slot, offset + index))) return;

    const slots = new Int32Array(total).fill(NONE);
    slots.set(level.toArray().subarray(0, total));
    for (const slot of known) if (slot !== NONE && level.indexOf(slot) < total) slots[level.indexOf(slot)] = NONE;
    known.forEach((slot, index) => {
      if (slot !== NONE || !isFree(slots[offset + index])) slots[offset + index] = slot;
    });
    this.rearrange(level, this.#fill(slots));
  }

  #fill(slots: Int32Array): Int32Array {
    for (let index = 0; index < slots.length; index++) if (slots[index] === NONE) slots[index] = this.slots.take();
    return slots;
  }

  #learnFrom(rows: readonly Row[]): void {
    const [inferred, wasTree, count] = [this.#inferred, this.#isTree, this.#inferred?.all.length];
    this.#isTree ||= rows.some((row) => isYes(row[this.#hasChildrenKey]));
    if (inferred) inferColumns(inferred, rows, { childrenKey: this.#hasChildrenKey, childrenOf: () => undefined });
    if (inferred && inferred.all.length !== count) {
      inferred.discover = this.columns.discover;
      this.columns.replaceWith(inferred);
    }
    if (this.#isTree === wasTree && inferred?.all.length === count) return;
    this.tellObservers({ type: 'refreshed', parent: TreePath.root });
  }

  #forgetChildren(slot: number): void {
    const parents = new Set(Array.from(this.tree.levelsFrom(slot), ({ parent }) => parent));
    for (const page of this.pages.all) if (parents.has(page.parent)) this.pages.delete(page);
    this.tree.dropBelow(slot, this.#release);
  }

  readonly #release = (slot: number): void => {
    this.rows.delete(slot);
    this.slots.release(slot);
  };
}
