import { invalid } from '../../base/property.js';
import { beforeChange, transact } from '../change-queue.js';
import { writeField, type Column, type ColumnRef, type Row } from '../columns.js';
import { isReordering, type ModelChange, type Remapping } from '../model-change.js';
import { isObject } from '../nested-fields.js';
import type { ByColumn, RowOf } from '../row-types.js';
import type { SlotList, SlotSeries } from '../slots/slot-list.js';
import { NONE, ROOT, type Slot } from '../slots/slots.js';
import type { SortColumn } from '../sort/tree-sortable.js';
import { collatorFor, compareDistinctKeys, compareValues } from '../sort/value-order.js';
import { LeafTotals, type Tally } from '../totals/leaf-totals.js';
import { accumulatorOf, type TotalFunction } from '../totals/total-functions.js';
import type { RowDragData } from '../tree-drag.js';
import { TreeModelSort } from '../tree-model-sort.js';
import { TreeModel, type TreeIter } from '../tree-model.js';
import { TreePath, type PathLike } from '../tree-path.js';
import { checkLevels, type GroupBy, type GroupLevel } from './group-by.js';
import { Group, GroupIndex } from './group-index.js';

export interface TreeModelGroupOptions<R = unknown> {
  /** The columns to group by, the outermost first. `due:month` groups dates by `year`, `month` or `day`. */
  by?: readonly GroupBy<R>[];
  /** The function of each column that has a total. */
  totals?: Readonly<ByColumn<R, TotalFunction>>;
  /** @internal The same as a list, in which a column may have several. See `totalAt`. */
  totalList?: readonly (readonly [column: string, func: TotalFunction])[];
}

/**
 * Puts another model's top-level rows into groups, and keeps totals. A group is a row that holds its value in the `by`
 * column and its totals in theirs. In a tree, totals count the leaves, and a parent holds the totals of its own.
 * Sorting orders the groups by those values, and the rows within them.
 */
export class TreeModelGroup<R = unknown> extends TreeModelSort<R> {
  /** The levels of groups, the outermost first. */
  readonly by: readonly GroupLevel[];

  readonly #index: GroupIndex;
  readonly #totals: LeafTotals;
  #groupOrder: readonly SortColumn[] | null = null;
  /** While this is true, levels may still list rows that the model below has lost. */
  #isRegrouping = false;
  /** Whether the rows have yet to be handed out to their groups. */
  #isDealDue = false;
  readonly #comparesText: boolean;
  #countedLocale: string | undefined;

  constructor(child: TreeModel<R>, options: TreeModelGroupOptions<NoInfer<R>> = {}) {
    const { by = [], totals = {}, totalList } = options as TreeModelGroupOptions;
    if (!(child instanceof TreeModel)) throw invalid(child, 'a TreeModel');
    if (child.server) throw new TypeError('Only its server can group or total the rows of a paged model.');
    if (!isObject(totals)) throw invalid(totals, "functions by column, such as { amount: 'sum' }");
    // A model without columns may still get any.
    const nameOf = (column: ColumnRef) => (child.nColumns ? child.columns.get(column).name : String(column));
    const levels = checkLevels(by, nameOf);
    const columns = (totalList ?? Object.entries(totals)).map(([name, func]) => ({
      name: nameOf(name),
      make: accumulatorOf(func),
      compares: func === 'min' || func === 'max',
    }));
    super(child);
    this.by = levels;
    this.#comparesText = columns.some(({ compares }) => compares);
    this.#index = new GroupIndex(child, levels, this.slots, () => this.#totals.makeTotals());
    this.#totals = new LeafTotals(child, columns, this.#index.root, () => collatorFor(this.locale));
    this.childrenOf(ROOT);
  }

  isGroup(iter: TreeIter): boolean {
    return this.#groupOf(iter) !== undefined;
  }

  /** The number of rows in a group, through all its subgroups, or in all groups. It is 0 for any other row. */
  getCount(group: TreeIter | null = null): number {
    if (!group) return this.child.iterNChildren(null);
    return this.#groupOf(group)?.count ?? 0;
  }

  /** The totals by column: of all rows, or of a group or parent. A leaf has none. */
  getTotals(iter: TreeIter | null = null): Row {
    const row: Row = {};
    const tally = this.#tallyOf(this.parentSlotOf(iter));
    tally?.totals.forEach((total, at) => writeField(row, this.#totals.columns[at].name, total.result));
    return row;
  }

  override get isList(): boolean | undefined {
    return this.#isGrouped ? false : super.isList;
  }

  override getRow(iter: TreeIter): RowOf<R> {
    return { ...super.getRow(iter), ...this.getTotals(iter), ...this.#valuesOfGroup(iter) };
  }

  /** A row's group follows from its values, so it cannot be dropped into one. */
  override rowDropPossible(destPath: PathLike, data: RowDragData): boolean {
    return (
      TreePath.from(destPath).depth > this.by.length + Number(this.#isGrouped) && super.rowDropPossible(destPath, data)
    );
  }

  /** @internal One of the totals that `getTotals` gives, by its place in `totalList`. */
  totalAt(iter: TreeIter | null, place: number): unknown {
    return this.#tallyOf(this.parentSlotOf(iter))?.totals[place].result;
  }

  /** @internal The first row of a group, or of all, as a row of the model below. It spares listing the group's rows. */
  firstRowOf(group: TreeIter | null): TreeIter | null {
    let slot = this.parentSlotOf(group);
    for (let each; (each = this.#index.groupAt(slot));) {
      // A search finds a row of a large group soon. For a small one it could take as long as listing all groups.
      if (each.depth === this.by.length && this.#isDealDue && each.count * 1000 > this.#index.root.count)
        return this.mirror.iterOf(this.#firstIn(each));
      const level = this.childrenOf(slot);
      if (level.length === 0) return null;
      slot = level.at(0);
    }
    return this.mirror.iterOf(slot);
  }

  /** @internal Orders the groups alone, for a view whose rows are sorted by the model below. */
  sortGroups(order: readonly SortColumn[]): void {
    beforeChange();
    this.#groupOrder = order;
    transact(() => {
      for (const level of this.tree.levelsFrom(ROOT)) {
        const group = this.#index.groupAt(level.parent);
        if (group?.subgroups.size) this.rearrange(level, this.#contentOf(group));
      }
    });
  }

  /** @internal */
  override topValues(column: ColumnRef): (index: number) => unknown {
    return TreeModel.prototype.topValues.call(this, column);
  }

  /** @internal */
  override modelChanged(change: ModelChange): void {
    const isAtTop = change.parent.depth === 0;
    if (change.type === 'refreshed') {
      super.modelChanged(change);
    } else if (change.type === 'remapped' && isAtTop) {
      this.#followRemapping(change);
    } else {
      this.#dealIfDue();
      this.#totals.follow(change);
      if (isAtTop && this.#isGrouped && 'index' in change) this.#followRow(change);
      else super.modelChanged(change);
      this.#announceTotals();
    }
  }

  protected override readValue(iter: TreeIter, name: string): unknown {
    const slot = this.slotOf(iter);
    const group = this.#index.groupAt(slot);
    if (group) return this.#valueOfGroup(group, name);
    const total = this.#totalIn(this.#tallyOf(slot), name);
    return total ? total.result : super.readValue(iter, name);
  }

  /** @internal */
  protected override readerOf(column: Column): (slot: Slot) => unknown {
    const ownValueOf = super.readerOf(column);
    if (!this.#totals.hasBranches) return ownValueOf;
    return (slot) => (this.#totalIn(this.#tallyOf(slot), column.name) ?? { result: ownValueOf(slot) }).result;
  }

  /** @internal */
  protected override hasRowBelow(slot: Slot): boolean {
    return !this.#index.groupAt(slot) && (!this.#isRegrouping || this.mirror.has(slot));
  }

  /** @internal */
  protected override mayHaveChildren(slot: Slot): boolean {
    return this.#index.groupAt(slot) !== undefined || (this.hasRowBelow(slot) && super.mayHaveChildren(slot));
  }

  /** @internal */
  protected override loadLevel(parent: Slot): SlotSeries {
    if (parent === ROOT) {
      this.#recount(this.mirror.open(ROOT));
      this.#deal();
    }
    const group = this.#index.groupAt(parent);
    return group ? this.#contentOf(group) : super.loadLevel(parent);
  }

  /** @internal */
  protected override reach(slot: Slot): boolean {
    if (this.mirror.parentOf(slot) === ROOT) this.#levelOf(this.#index.homeOf(slot));
    return true;
  }

  /** @internal */
  protected override discard(slot: Slot): void {
    this.tree.dropBelow(slot, (below) => this.mirror.close(below));
    this.mirror.close(slot);
  }

  /** @internal */
  protected override rearrangeAll(): void {
    transact(() => {
      // Which text is the least or the greatest depends on the language.
      if (this.#comparesText && this.locale !== this.#countedLocale) this.#recountAll();
      this.#relist();
    });
  }

  /** @internal */
  protected override refresh(): void {
    transact(() => {
      this.#recountAll();
      super.refresh();
    });
  }

  /** @internal */
  protected override rearrangeLevel(level: SlotList): void {
    const group = this.#index.groupAt(level.parent);
    if (group) this.rearrange(level, this.#contentOf(group));
    else super.rearrangeLevel(level);
  }

  // Values

  get #isGrouped(): boolean {
    return this.by.length > 0;
  }

  #groupOf(iter: TreeIter): Group | undefined {
    return this.#index.groupAt(this.slotOf(iter));
  }

  #tallyOf(slot: Slot): Tally | undefined {
    const group = this.#index.groupAt(slot);
    if (group || !this.#totals.hasBranches || !this.hasRowBelow(slot)) return group;
    return this.#totals.branchAt(this.mirror.pathOf(slot));
  }

  #totalIn(tally: Tally | undefined, name: string): { result: unknown } | undefined {
    return tally?.totals[this.#totals.columns.findIndex((column) => column.name === name)];
  }

  /** A group has the values of the groups around it too. */
  #holderOf(group: Group, name: string): Group | undefined {
    for (let holder = group; holder.parent; holder = holder.parent) {
      if (this.by[holder.depth - 1].column === name) return holder;
    }
    return undefined;
  }

  #valueOfGroup(group: Group, name: string): unknown {
    const holder = this.#holderOf(group, name);
    return holder ? holder.value : (this.#totalIn(group, name)?.result ?? null);
  }

  #valuesOfGroup(iter: TreeIter): Row {
    const group = this.#groupOf(iter);
    const levels = this.by.slice(0, group?.depth ?? 0);
    return Object.fromEntries(levels.map(({ column }) => [column, group && this.#valueOfGroup(group, column)]));
  }

  // Order

  readonly #compareGroups = (a: Group, b: Group): number => {
    const sortColumns = this.#groupOrder ?? this.sortColumns;
    // A page's first collator takes longer to make than 50,000 rows take to group.
    if (sortColumns.length === 0 && typeof a.key === 'number' && typeof b.key === 'number') return a.key - b.key;
    const collator = collatorFor(this.locale);
    const own = this.by[a.depth - 1].column;
    for (const { sortColumnId, order } of sortColumns) {
      const name = this.columns.find(sortColumnId)?.name ?? '';
      const valueOf = (group: Group) => (name === own ? group.key : this.#valueOfGroup(group, name));
      const result = compareValues(valueOf(a), valueOf(b), order, collator);
      if (result) return result;
    }
    return compareDistinctKeys(a.key, b.key, collator);
  };

  /** For the siblings of any level. */
  readonly #compare = (a: number, b: number): number => {
    const [groupA, groupB] = [this.#index.groupAt(a), this.#index.groupAt(b)];
    return groupA && groupB ? this.#compareGroups(groupA, groupB) : this.compare(a, b);
  };

  #contentOf(group: Group): Int32Array {
    if (group.depth === this.by.length) {
      this.#dealIfDue();
      return group.waiting;
    }
    const subgroups = [...group.subgroups.values()].filter(({ count }) => count > 0);
    return Int32Array.from(subgroups.sort(this.#compareGroups), ({ slot }) => slot);
  }

  // Changes in bulk

  get #top(): SlotList {
    return this.mirror.level(ROOT) as SlotList;
  }

  #recount(top: SlotList): void {
    const homes = this.#index.assign(top);
    this.#countedLocale = this.locale;
    this.#totals.recount(homes, this.#index.groups);
  }

  /** Closed groups need no lists of their rows. A sort cannot wait though: it must read the values as they are now. */
  #deal(): void {
    this.#isDealDue = true;
    if (!this.isTransparent) this.#dealIfDue();
  }

  /** For a group of the last level that has rows. */
  #firstIn(group: Group): Slot {
    const top = this.#top;
    let index = 0;
    while (this.#index.homeOf(top.at(index)) !== group) index++;
    return top.at(index);
  }

  #dealIfDue(): void {
    if (!this.#isDealDue) return;
    this.#isDealDue = false;
    this.#index.deal(this.arrange(this.#top));
  }

  /** Reads every row again, and takes those that have changed groups out of theirs. `#relist` must follow. */
  #recountAll(): void {
    const index = this.#index;
    this.#recount(this.#top);
    // A slot can be in only one level, so all rows that change groups leave before any arrives.
    for (const level of this.#isGrouped ? this.tree.levelsFrom(ROOT) : []) {
      const group = index.groupAt(level.parent);
      if (group?.depth !== this.by.length) continue;
      const staying = level.toArray().filter((slot) => index.homeOf(slot) === group);
      if (staying.length < level.length) this.rearrange(level, staying);
    }
  }

  /** The model below has been sorted or filtered. Rows that stay keep their groups, and are not read again. */
  #followRemapping(change: Remapping): void {
    const isSort = isReordering(change);
    this.mirror.levelFor(change);
    this.mirror.remap(this.#top, change.sources);
    if (isSort) this.#totals.follow(change);
    else this.#totals.remap(change, this.#index.assign(this.#top, change.sources), this.#index.groups);
    this.#relist();
    if (!isSort) this.#announceAllGroups();
  }

  /** Brings every loaded level into line with the index and the order. Groups and rows that stay keep their iters. */
  #relist(): void {
    this.#isRegrouping = true;
    this.#deal();
    super.rearrangeAll();
    for (const group of this.#index.groups) if (group.count === 0) this.#index.drop(group);
    this.#isRegrouping = false;
  }

  #announceAllGroups(): void {
    if (!this.#isGrouped) return;
    this.tellObservers({ type: 'refreshed', parent: TreePath.root });
    for (const { slot } of this.hasHandlers('row-changed') ? this.#index.groups : []) {
      this.emitLater('row-changed', this.tree.pathOf(slot), this.slots.tokenOf(slot));
    }
  }

  // Changes of one row

  #followRow(change: ModelChange & { index: number }): void {
    const { index } = change;
    const top = this.#top;
    this.mirror.levelFor(change);
    const slot = change.type === 'inserted' ? this.mirror.insert(top, index) : top.at(index);
    if (change.type === 'inserted') {
      this.#enter(slot, index, this.#index.find(index));
      return;
    }

    const home = this.#index.homeOf(slot);
    this.#levelOf(home);
    if (change.type === 'deleted') {
      this.mirror.remove(top, index);
      this.#leave(slot, home);
    } else if (change.type === 'moved') {
      this.mirror.move(top, index, change.to);
      this.keepSorted(slot, this.#compare);
    } else if (this.#index.belongsIn(this.mirror.iterOf(slot), home)) {
      if (!this.isTransparent) this.keepSorted(slot, this.#compare);
      this.announceChange(slot);
    } else {
      this.#totals.regroup(index, this.#index.root);
      this.#leave(slot, home);
      // A layer above can put one changed group in its place, but not two at once.
      this.#announceTotals();
      this.#enter(slot, index, this.#index.find(index));
    }
  }

  #enter(slot: Slot, index: number, home: Group): void {
    const newcomer = outermostEmpty(home);
    const level = this.#levelOf(newcomer?.parent ?? home);
    const added = newcomer?.slot ?? slot;
    if (newcomer) home.waiting = Int32Array.of(slot);
    this.#index.count(slot, home, 1);
    this.#totals.regroup(index, home);
    this.#totals.touched.add(newcomer?.parent ?? home);
    if (newcomer) this.#totals.touched.delete(home);
    this.attach(level, this.placeIn(level, added, this.#compare), added);
    this.loadForHandlers(added);
  }

  #leave(slot: Slot, home: Group): void {
    this.#index.count(slot, home, -1);
    this.detach(outermostEmpty(home)?.slot ?? slot);
    for (let group = home; group.parent && group.count === 0; group = group.parent) this.#index.drop(group);
    this.#totals.touched.add(home);
  }

  /** A group's level, and those around it, loaded. */
  #levelOf(group: Group): SlotList {
    if (group.parent && !this.tree.level(group.slot)) this.#levelOf(group.parent);
    return this.childrenOf(group.slot);
  }

  /** Tells of each group and parent whose totals or count have changed, and moves it if it is sorted by them. */
  #announceTotals(): void {
    const { touched } = this.#totals;
    // The set grows while it is walked, and so yields each ancestor once.
    for (const tally of touched) {
      if (tally.parent) touched.add(tally.parent);
      const slot = this.#slotOfTally(tally);
      if (slot < 0 || !this.tree.has(slot)) continue;
      if (this.#groupOrder?.length || !this.isTransparent) this.keepSorted(slot, this.#compare);
      this.announceChange(slot);
    }
    touched.clear();
  }

  #slotOfTally(tally: Tally): number {
    if (tally instanceof Group) return tally.count > 0 ? tally.slot : NONE;
    const path = this.#totals.pathOf(tally);
    return path ? this.mirror.slotAt(path) : NONE;
  }
}

/** The outermost of a group and those around it that has no rows, short of the root. */
function outermostEmpty(group: Group): Group | undefined {
  let found: Group | undefined;
  for (let each = group; each.parent && each.count === 0; each = each.parent) found = each;
  return found;
}
