import { attempt, reportOnce } from '../base/errors.js';
import { invalid } from '../base/property.js';
import { Columns, type ColumnRef, type ColumnTypes, type Row } from './columns.js';
import { DerivedModel } from './derived-model.js';
import { TreeModel, type TreeIter } from './tree-model.js';
import type { PathLike, TreePath } from './tree-path.js';

/** Says whether a row of the child model shows. */
export type VisibleFunc = (childModel: TreeModel, childIter: TreeIter) => unknown;

/** Computes a value of the filter. `convertIterToChildIter` leads from `iter` to the row below. */
export type ModifyFunc = (filter: TreeModelFilter, iter: TreeIter, columnIndex: number, columnName: string) => unknown;

/** Shows those rows of another model that pass a test, and whose ancestors pass it. It can also compute its columns. */
export class TreeModelFilter extends DerivedModel {
  #visibleFunc: VisibleFunc | null = null;
  #modifyFunc: ModifyFunc | null = null;

  /** With a `virtualRoot`, the top level is the children of that row. */
  constructor(
    readonly childModel: TreeModel,
    virtualRoot?: PathLike | null,
  ) {
    super(childModel, virtualRoot ?? undefined);
  }

  /** Where the virtual root is now; `null` if there is none, or it has been removed. */
  get virtualRoot(): TreePath | null {
    return this.top?.depth ? this.top : null;
  }

  /** The test runs again for a row that changes. Call `refilter` when anything else that it depends on does. */
  setVisibleFunc(func: VisibleFunc | null): void {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    this.#visibleFunc = func;
    this.refilter();
  }

  /** Shows the rows that have a true value in a column of the child model. */
  setVisibleColumn(column: ColumnRef): void {
    const { name } = this.child.columns.get(column);
    this.setVisibleFunc((model, iter) => model.getValue(iter, name));
  }

  /** Gives the filter columns of its own, whose values `func` computes. */
  setModifyFunc(columns: ColumnTypes, func: ModifyFunc): void {
    if (typeof func !== 'function') throw invalid(func, 'a function');
    this.columns = new Columns(columns);
    this.#modifyFunc = func;
    this.refresh();
  }

  /** Tests every row again. */
  refilter(): void {
    if (this.#modifyFunc) this.refresh();
    else this.rearrangeAll();
  }

  override getRow(iter: TreeIter): Row {
    return this.#modifyFunc ? TreeModel.prototype.getRow.call(this, iter) : super.getRow(iter);
  }

  /** @internal */
  override sourceOf(iter: TreeIter): { model: TreeModel; iter: TreeIter } {
    return this.#modifyFunc ? { model: this, iter } : super.sourceOf(iter);
  }

  protected override readValue(iter: TreeIter, name: string): unknown {
    if (!this.#modifyFunc) return super.readValue(iter, name);
    this.slotOf(iter);
    return attempt(this.#modifyFunc, null, this, iter, this.columns.get(name).index, name);
  }

  /** @internal */
  protected get isTransparent(): boolean {
    return !this.#visibleFunc;
  }

  /** @internal */
  protected arrange(slots: Int32Array): ArrayLike<number> {
    if (this.isTransparent) return slots;
    let count = 0;
    for (let index = 0; index < slots.length; index++) if (this.isShown(slots[index])) slots[count++] = slots[index];
    return slots.subarray(0, count);
  }

  /** @internal A row whose test throws stays in view, so that a faulty test hides no data. */
  protected override isShown(slot: number): boolean {
    const func = this.#visibleFunc;
    if (!func) return true;
    try {
      return Boolean(func(this.child, this.mirror.iterOf(slot)));
    } catch (error) {
      reportOnce(func, error);
      return true;
    }
  }
}
