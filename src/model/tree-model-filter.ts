import { attempt, reportOnce } from '../base/errors.js';
import { invalid, toText } from '../base/property.js';
import { BranchMatch } from './branch-match.js';
import { beforeChange } from './change-queue.js';
import { Columns, type ColumnTypes } from './columns.js';
import { isSameWhere, type Where } from './conditions/condition.js';
import { checkWhereFor, whereTest } from './conditions/where-test.js';
import { DerivedModel } from './derived-model.js';
import { isReordering, type ModelChange } from './model-change.js';
import { bothTests, type RowTest } from './row-test.js';
import type { ColumnOf, RowOf } from './row-types.js';
import type { SlotList } from './slots/slot-list.js';
import { NONE, ROOT } from './slots/slots.js';
import { anyTextOf, TextFilter } from './text-filter.js';
import { TreeModel, type TreeIter } from './tree-model.js';
import type { PathLike, TreePath } from './tree-path.js';

/** Says whether a row of the child model shows. */
export type VisibleFunc<R = unknown> = (childModel: TreeModel<R>, childIter: TreeIter) => unknown;

/** Computes a value of the filter. `convertIterToChildIter` leads from `iter` to the row below. */
export type ModifyFunc = (filter: TreeModelFilter, iter: TreeIter, columnIndex: number, columnName: string) => unknown;

/** Shows those rows of another model that pass a test, and whose ancestors pass it. It can also compute its columns. */
export class TreeModelFilter<R = unknown> extends DerivedModel<R> {
  #visibleFunc: VisibleFunc | null = null;
  #modifyFunc: ModifyFunc | null = null;
  #filterText = '';
  #where = checkWhereFor(null, []);
  #rowTest: RowTest | null = null;
  #match: BranchMatch | null = null;
  /** While the child model is being sorted, each row keeps the answer that it has. */
  #isFollowingSort = false;

  /** With a `virtualRoot`, the top level is the children of that row. */
  constructor(
    readonly childModel: TreeModel<R>,
    virtualRoot?: PathLike | null,
  ) {
    super(childModel, virtualRoot ?? undefined);
  }

  /** Where the virtual root is now; `null` if there is none, or it has been removed. */
  get virtualRoot(): TreePath | null {
    return this.top?.depth ? this.top : null;
  }

  /**
   * Keeps the rows that have every word of this text in any of the child model's texts, whatever the case and
   * accents, and their ancestors. A row must pass the visible func as well.
   */
  get filterText(): string {
    return this.#filterText;
  }

  set filterText(value: string | null | undefined) {
    beforeChange();
    const text = toText(value ?? '');
    if (text === this.#filterText) return;
    this.#filterText = text;
    this.#matchAnew();
  }

  /** Keeps the rows for which all these conditions hold, and their ancestors. It combines with `filterText`. */
  get where(): Where<R> {
    return this.#where as Where<R>;
  }

  set where(value: Where<R> | null | undefined) {
    beforeChange();
    const where = checkWhereFor(this.child, value);
    if (isSameWhere(where, this.#where)) return;
    this.#where = where;
    this.#matchAnew();
  }

  /** @internal One more test that rows must pass as they must `where`. A view gives its own filter here. */
  setRowTest(test: RowTest | null): void {
    this.#rowTest = test;
    this.#matchAnew();
  }

  /** The test runs again for a row that changes. Call `refilter` when anything else that it depends on does. */
  setVisibleFunc(func: VisibleFunc<R> | null): void {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    beforeChange();
    this.#visibleFunc = func as VisibleFunc | null;
    this.#match = this.#makeMatch();
    this.refilter();
  }

  /** Shows the rows that have a true value in a column of the child model. */
  setVisibleColumn(column: ColumnOf<R>): void {
    const { name } = this.child.columns.get(column);
    this.setVisibleFunc((model: TreeModel, iter) => model.getValue(iter, name));
  }

  /** Gives the filter columns of its own, whose values `func` computes. */
  setModifyFunc(columns: ColumnTypes, func: ModifyFunc): void {
    if (typeof func !== 'function') throw invalid(func, 'a function');
    beforeChange();
    this.columns = new Columns(columns);
    this.hasOwnColumns = true;
    this.#modifyFunc = func;
    this.refresh();
  }

  /** Tests every row again. */
  refilter(): void {
    beforeChange();
    this.#match?.forget();
    if (this.#modifyFunc) this.refresh();
    else this.rearrangeAll();
  }

  override getRow(iter: TreeIter): RowOf<R> {
    return this.#modifyFunc ? (TreeModel.prototype.getRow.call(this, iter) as RowOf<R>) : super.getRow(iter);
  }

  /** @internal */
  override sourceOf(iter: TreeIter): { model: TreeModel; iter: TreeIter } {
    return this.#modifyFunc ? { model: this, iter } : super.sourceOf(iter);
  }

  /** @internal */
  override modelChanged(change: ModelChange): void {
    this.#match?.forget();
    this.#isFollowingSort = isReordering(change);
    super.modelChanged(change);
    this.#isFollowingSort = false;
    if (this.#match && change.type !== 'moved') this.#reviewAncestors(change, this.#match);
  }

  protected override readValue(iter: TreeIter, name: string): unknown {
    if (!this.#modifyFunc) return super.readValue(iter, name);
    this.slotOf(iter);
    return attempt(this.#modifyFunc, null, this, iter, this.columns.get(name).index, name);
  }

  /** @internal */
  protected get isTransparent(): boolean {
    return !this.#visibleFunc && !this.#match;
  }

  /** @internal */
  protected arrange(level: SlotList): Int32Array {
    if (this.isTransparent) return level.toArray();
    const shown = this.#isFollowingSort && this.tree.level(level.parent);
    // Only the level that was sorted reuses its answers. Any level that loads while observers hear of the sort is
    // tested as usual.
    this.#isFollowingSort = false;
    return shown
      ? keptIn(level, shown, this.slots.end)
      : this.mirror.slotsWhere(level, this.#match?.test ?? this.#keeps);
  }

  /** @internal */
  protected override isShown(slot: number): boolean {
    return this.isTransparent || this.#keeps(this.mirror.iterOf(slot));
  }

  #matchAnew(): void {
    this.#match = this.#makeMatch();
    this.rearrangeAll();
  }

  #makeMatch(): BranchMatch | null {
    const { child } = this;
    const hasWords = TextFilter.from(this.#filterText)?.rowTest(this.#anyText);
    // A placeholder may have the words, once it has loaded.
    const textTest = hasWords && ((iter: TreeIter) => hasWords(iter) || child.loadStateOf(iter) !== 'ready');
    const test = bothTests(child, bothTests(child, whereTest(child, this.#where), this.#rowTest), textTest ?? null);
    return test && new BranchMatch(child, test, this.#visibleFunc && ((iter) => this.#isVisible(iter)));
  }

  readonly #keeps = (childIter: TreeIter): boolean =>
    this.#match ? this.#match.keeps(childIter) : this.#isVisible(childIter);

  readonly #anyText = (childIter: TreeIter, test: (text: string) => boolean): boolean => {
    for (const { name, type } of this.child.columns.all) {
      if ((type === 'string' || type === 'object') && anyTextOf(this.child.getValue(childIter, name), test))
        return true;
    }
    return false;
  };

  /** A row whose test throws stays in view, so that a faulty test hides no data. So does a placeholder. */
  #isVisible(childIter: TreeIter): boolean {
    const func = this.#visibleFunc;
    if (!func || this.child.loadStateOf(childIter) !== 'ready') return true;
    try {
      return Boolean(func(this.child, childIter));
    } catch (error) {
      reportOnce(func, error);
      return true;
    }
  }

  /** A row that starts or ceases to match can show or hide the rows above it. */
  #reviewAncestors(change: ModelChange, match: BranchMatch): void {
    if (!this.top?.isAncestor(change.parent)) return;
    let slot = ROOT;
    for (const index of change.parent.indices.slice(this.top.depth)) {
      const level = this.childrenOf(slot);
      const below = this.mirror.level(slot)?.at(index) ?? NONE;
      if (level.has(below)) {
        slot = below;
        continue;
      }
      // Looking at the one row first spares a stream of updates from searching a hidden branch each time.
      const changed = 'index' in change ? this.child.getIter(change.parent.appendIndex(change.index)) : null;
      if (change.type !== 'deleted' && (!changed || match.keeps(changed))) this.review(below);
      break;
    }
    // Only the highest row that has lost its reason to show is removed. It takes the others along.
    let gone = NONE;
    for (; slot !== ROOT; slot = this.tree.parentOf(slot)) {
      if (this.childrenOf(slot).length > Number(gone !== NONE) || match.matches(this.mirror.iterOf(slot))) break;
      gone = slot;
    }
    if (gone !== NONE) this.detach(gone);
  }
}

/** The slots of `shown`, in the order of `level`. All are below `end`. */
function keptIn(level: SlotList, shown: SlotList, end: number): Int32Array {
  const isShown = new Uint8Array(end);
  for (const slot of shown.toArray()) isShown[slot] = 1;
  return level.toArray().filter((slot) => isShown[slot]);
}
