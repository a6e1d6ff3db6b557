import { mapLazily } from '../base/map-lazily.js';
import { invalid } from '../base/property.js';
import { reordered, type BulkReader } from './bulk-reader.js';
import { transact } from './change-queue.js';
import type { ColumnRef, Row } from './columns.js';
import { followPath, isIdentity, type ModelChange, type ModelObserver } from './model-change.js';
import type { KeyedMarks, MarkedRows, Marks } from './paged/keyed-marks.js';
import type { RowPlace } from './row-editing.js';
import type { RowServer } from './row-server.js';
import type { ColumnOf, Named, RowOf, ValueOf } from './row-types.js';
import { Mirror } from './slots/mirror.js';
import type { SlotList, SlotSeries } from './slots/slot-list.js';
import { SlotModel } from './slots/slot-model.js';
import { NONE, ROOT, type Slots } from './slots/slots.js';
import { isDragDest, isDragSource, type RowDragData, type TreeDragDest, type TreeDragSource } from './tree-drag.js';
import { TreeModel, type LoadState, type TreeIter, type TreeModelSignals } from './tree-model.js';
import { TreePath, type PathLike } from './tree-path.js';

/**
 * A layer that shows some of another model's rows in some order. A mirror has the rows as the child model has them;
 * the tree has the same slots as the layer shows them. A level is loaded in both or in neither.
 */
export abstract class DerivedModel<R = unknown>
  extends SlotModel<R>
  implements ModelObserver, TreeDragSource, TreeDragDest
{
  /** @internal */
  protected readonly mirror: Mirror;
  /** @internal */
  protected readonly slots: Slots;
  /** @internal The child model's row whose children are the top level; `null` once it has been removed. */
  protected top: TreePath | null;
  /** @internal */
  protected hasOwnColumns = false;
  /** @internal For an owner that is done with the layer, and cannot wait until it is collected. */
  readonly stopFollowing: () => void;

  constructor(
    /** @internal */
    protected readonly child: TreeModel,
    top: PathLike = TreePath.root,
  ) {
    if (!(child instanceof TreeModel)) throw invalid(child, 'a TreeModel');
    super();
    this.top = TreePath.from(top);
    if (this.top.depth && !child.getIter(this.top))
      throw new RangeError(`The model has no row at "${this.top.toString()}".`);
    this.columns = child.columns;
    this.mirror = new Mirror(child, () => {
      const path = this.top ?? TreePath.root;
      return { path, iter: child.getIter(path) };
    });
    this.slots = this.mirror.slots;
    this.stopFollowing = child.observe(this);
  }

  /** @internal Whether `arrange` would return what it is given. */
  protected abstract get isTransparent(): boolean;

  /** @internal Picks and orders the rows of a level, which come in the child model's order. */
  protected abstract arrange(slots: SlotList): ArrayLike<number>;

  /** @internal Agrees with `arrange` about one row. */
  protected isShown(_slot: number): boolean {
    return true;
  }

  /** @internal Agrees with `arrange` about two siblings. */
  protected compare(a: number, b: number): number {
    return this.mirror.indexOf(a) - this.mirror.indexOf(b);
  }

  override get isList(): boolean | undefined {
    return this.child.isList;
  }

  /** @internal */
  override get isSorted(): boolean {
    return this.child.isSorted;
  }

  /** @internal Values are set in the model below: see `sourceOf`. */
  override get isEditable(): boolean {
    return false;
  }

  /** Levels load on first use, and only loaded ones have signals. So a handler makes all of them load. */
  override on<Name extends keyof TreeModelSignals>(
    name: Name,
    handler: (...args: TreeModelSignals[Name]) => void,
  ): () => void {
    const disconnect = super.on(name, handler);
    this.loadForHandlers(ROOT);
    return disconnect;
  }

  /** Also true for a row whose children are still to be loaded. */
  override iterHasChild(iter: TreeIter): boolean {
    const below = this.#below(iter);
    if (!below) return this.mayHaveChildren(this.slotOf(iter));
    if (super.iterHasChild(iter)) return true;
    return this.child.iterHasChild(below) && this.child.iterNChildren(below) === 0;
  }

  override getValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>): ValueOf<R, Ref> {
    if (this.hasOwnColumns) return super.getValue(iter, column);
    return this.readValue(iter, this.columns.get(column).name) as ValueOf<R, Ref>;
  }

  override getRow(iter: TreeIter): RowOf<R> {
    const below = this.#below(iter);
    return below ? (this.child.getRow(below) as RowOf<R>) : super.getRow(iter);
  }

  /** Sets the value in the model below. */
  override setValue<Ref extends ColumnOf<R>>(iter: TreeIter, column: Named<R, Ref>, value: ValueOf<R, Ref>): void {
    const source = this.sourceOf(iter);
    if (source.model === this || !source.model.setValue) throw new Error('The values of this model cannot be set.');
    source.model.setValue(source.iter, column, value);
  }

  convertIterToChildIter(iter: TreeIter): TreeIter {
    const below = this.#below(iter);
    if (!below) throw new RangeError('A group is no row of the model below. Ask isGroup(iter) first.');
    return below;
  }

  /** `null` if this model does not show the row. */
  convertChildIterToIter(childIter: TreeIter): TreeIter | null {
    const slot = this.#slotForChildPath(this.child.getPath(childIter));
    return slot < 0 ? null : this.slots.tokenOf(slot);
  }

  convertPathToChildPath(path: PathLike): TreePath | null {
    const iter = this.getIter(path);
    return iter && this.#below(iter) ? this.mirror.pathOf(this.slotOf(iter)) : null;
  }

  /** `null` if this model does not show the row. */
  convertChildPathToPath(childPath: PathLike): TreePath | null {
    const slot = this.#slotForChildPath(TreePath.from(childPath));
    return slot < 0 ? null : this.tree.pathOf(slot);
  }

  rowDraggable(path: PathLike): boolean {
    const below = this.convertPathToChildPath(path);
    return below !== null && isDragSource(this.child) && this.child.rowDraggable(below);
  }

  dragDataGet(path: PathLike): RowDragData | null {
    const below = this.convertPathToChildPath(path);
    return below && isDragSource(this.child) ? this.child.dragDataGet(below) : null;
  }

  dragDataDelete(path: PathLike): boolean {
    const below = this.convertPathToChildPath(path);
    return below !== null && isDragSource(this.child) && this.child.dragDataDelete(below);
  }

  rowDropPossible(destPath: PathLike, data: RowDragData): boolean {
    const below = this.#childDestOf(TreePath.from(destPath));
    return below !== null && isDragDest(this.child) && this.child.rowDropPossible(below, data);
  }

  /** The row goes into the model below. This model then shows it where it sorts, and if it passes the filter. */
  dragDataReceived(destPath: PathLike, data: RowDragData): boolean {
    const below = this.rowDropPossible(destPath, data) ? this.#childDestOf(TreePath.from(destPath)) : null;
    return below !== null && isDragDest(this.child) && this.child.dragDataReceived(below, data);
  }

  override loadStateOf(iter: TreeIter | null): LoadState {
    const below = iter && this.#below(iter);
    return iter && !below ? 'ready' : this.child.loadStateOf(below);
  }

  override get loadError(): Error | null {
    return this.child.loadError;
  }

  override retry(): void {
    this.child.retry();
  }

  /** @internal */
  override topValues(column: ColumnRef): BulkReader {
    const level = this.childrenOf(ROOT);
    const source = this.mirror.level(ROOT);
    if (this.hasOwnColumns || !source || this.top?.depth !== 0) return super.topValues(column);
    const valueAt = this.child.topValues(column);
    if (source.isRange && level.isRange) return valueAt;
    return reordered(valueAt, level.length, (index) => source.indexOf(level.at(index)));
  }

  /** @internal */
  override get server(): RowServer | null {
    return this.child.server;
  }

  /** @internal */
  override get mayHaveRows(): boolean {
    return this.server ? this.child.mayHaveRows : super.mayHaveRows;
  }

  /** @internal */
  override get measurableRows(): number {
    return this.child.measurableRows;
  }

  /** @internal Over a server's rows this spares a walk of the placeholders, and keeps the order of the model below. */
  override *loadedRows(): IterableIterator<TreeIter> {
    if (!this.server) {
      yield* super.loadedRows();
      return;
    }
    for (const below of this.child.loadedRows()) {
      const iter = this.convertChildIterToIter(below);
      if (iter) yield iter;
    }
  }

  /** @internal */
  override valuesToKeep(iter: TreeIter): Row | null {
    const below = this.#below(iter);
    return below && this.child.valuesToKeep(below) ? this.getRow(iter) : null;
  }

  /** @internal */
  override showRows(viewer: object, iters: Iterable<TreeIter>): void {
    if (!this.server) return;
    this.child.showRows(
      viewer,
      mapLazily(iters, (iter) => this.convertIterToChildIter(iter)),
    );
  }

  /** @internal */
  override willExpand(iter: TreeIter): void {
    const below = this.#below(iter);
    if (below) this.child.willExpand(below);
  }

  /** @internal */
  override keyOf(iter: TreeIter): unknown {
    const below = this.#below(iter);
    return below ? this.child.keyOf(below) : undefined;
  }

  /** @internal */
  override keepByKey(rows: MarkedRows, marks: Marks): KeyedMarks | undefined {
    return this.child.keepByKey?.(rows, marks);
  }

  /** @internal */
  override sourceOf(iter: TreeIter): { model: TreeModel; iter: TreeIter } {
    const below = this.#below(iter);
    return below ? this.child.sourceOf(below) : super.sourceOf(iter);
  }

  /** @internal */
  override iterFromSource(model: TreeModel, iter: TreeIter): TreeIter | null {
    if (model === this) return iter;
    const below = this.child.iterFromSource(model, iter);
    return below && this.convertChildIterToIter(below);
  }

  /** @internal */
  override sourcePlaceOf(path: TreePath): RowPlace | null {
    const below = this.#childDestOf(path);
    return below && this.child.sourcePlaceOf(below);
  }

  /** @internal */
  override currentRows(): object[] {
    return this.child.currentRows();
  }

  /** @internal */
  override suggestLocale(locale: string | undefined): void {
    this.child.suggestLocale(locale);
  }

  /** @internal */
  modelChanged(change: ModelChange): void {
    if (!this.top) return;
    this.top = followPath(this.top, change);
    if (!this.top) {
      this.rearrange(this.childrenOf(ROOT), []);
      return;
    }

    const source = this.mirror.levelFor(change);
    if (change.type === 'refreshed') {
      if (!this.hasOwnColumns) this.columns = this.child.columns;
      this.refresh();
      return;
    }
    const level = source && this.tree.level(source.parent);
    if (source && level) this.#follow(change, source, level);
    else this.#noticeFirstChildren(change);
  }

  protected readValue(iter: TreeIter, name: string): unknown {
    const below = this.#below(iter);
    return below && this.child.getValue(below, name);
  }

  /** @internal False for a row that is the layer's own, such as a group. */
  protected hasRowBelow(_slot: number): boolean {
    return true;
  }

  /** @internal Whether a mirrored row shows, once its parent's level is loaded. It may load what lies between them. */
  protected reach(slot: number): boolean {
    return this.tree.has(slot);
  }

  /** @internal A hidden row keeps its slot in the mirror, but is no row of this model. */
  protected override liveSlotOf(iter: TreeIter): number {
    const slot = this.slots.slotOf(iter);
    return slot !== NONE && this.tree.has(slot) ? slot : NONE;
  }

  /** @internal */
  protected loadLevel(parent: number): SlotSeries {
    if (!this.top) return [];
    const source = this.mirror.open(parent);
    const range = { first: 0, length: source.length };
    if (source.isRange && this.isTransparent) return range;
    const slots = this.arrange(source);
    return source.isRange && slots.length === source.length && isIdentity(slots) ? range : slots;
  }

  /** @internal */
  protected mayHaveChildren(slot: number): boolean {
    return !this.child.isList && this.child.iterHasChild(this.mirror.iterOf(slot));
  }

  /** @internal */
  protected override get mustDiscard(): boolean {
    return !this.tree.isFlat;
  }

  /** @internal */
  protected discard(slot: number): void {
    this.tree.dropBelow(slot);
    this.mirror.close(slot);
  }

  /** @internal Picks and orders the rows of every loaded level again. */
  protected rearrangeAll(): void {
    transact(() => {
      for (const level of this.tree.levelsFrom(ROOT)) this.rearrangeLevel(level);
      this.loadForHandlers(ROOT);
    });
  }

  /** @internal Rearranges, and says that any value may be different. */
  protected refresh(): void {
    transact(() => {
      this.rearrangeAll();
      this.tellObservers({ type: 'refreshed', parent: TreePath.root });
      if (this.hasHandlers('row-changed')) this.foreach((_, path, iter) => this.emitLater('row-changed', path, iter));
    });
  }

  /** @internal Shows, hides or moves one mirrored row as its values now demand. Returns whether it was and is shown. */
  protected review(slot: number): boolean {
    const [was, is] = [this.tree.has(slot), this.isShown(slot)];
    if (was && is) {
      this.keepSorted(slot, this.#compare);
    } else if (was) {
      this.detach(slot);
    } else if (is) {
      const level = this.childrenOf(this.mirror.parentOf(slot));
      this.attach(level, this.placeIn(level, slot, this.#compare), slot);
      this.loadForHandlers(slot);
    }
    return was && is;
  }

  readonly #compare = (a: number, b: number): number => this.compare(a, b);

  #below(iter: TreeIter): TreeIter | null {
    const slot = this.slotOf(iter);
    return this.hasRowBelow(slot) ? this.mirror.iterOf(slot) : null;
  }

  #follow(change: ModelChange, source: SlotList, level: SlotList): void {
    switch (change.type) {
      case 'inserted':
        this.review(this.mirror.insert(source, change.index));
        break;
      case 'changed': {
        const slot = source.at(change.index);
        if (this.review(slot)) this.announceChange(slot);
        break;
      }
      case 'deleted': {
        const slot = source.at(change.index);
        this.mirror.remove(source, change.index);
        if (level.has(slot)) this.detach(slot);
        break;
      }
      case 'moved': {
        const slot = source.at(change.index);
        this.mirror.move(source, change.index, change.to);
        if (level.has(slot)) this.keepSorted(slot, this.#compare);
        break;
      }
      case 'remapped':
        this.mirror.remap(source, change.sources);
        this.rearrangeLevel(level);
        this.loadForHandlers(level.parent);
        break;
      default:
    }
  }

  /** A leaf has no level to follow. When it gains children, whatever took it for a leaf must hear of them. */
  #noticeFirstChildren(change: ModelChange): void {
    if (change.type !== 'inserted' && !(change.type === 'remapped' && change.oldCount === 0)) return;
    const slot = this.mirror.slotAt(change.parent);
    if (slot < 0 || !this.tree.has(slot)) return;
    if (change.type === 'inserted' && this.child.iterNChildren(this.mirror.iterOf(slot)) > 1) return;
    this.mirror.open(slot);
    this.rearrangeLevel(this.tree.addLevel(slot, []));
    this.loadForHandlers(slot);
  }

  /** @internal */
  protected rearrangeLevel(level: SlotList): void {
    const source = this.top && this.mirror.level(level.parent);
    if (source)
      this.rearrange(level, this.arrange(source), source.isRange && level.isRange && source.length === level.length);
  }

  /** @internal */
  protected loadForHandlers(parent: number): void {
    if (this.hasRowHandlers) this.loadAllBelow(parent);
  }

  /** The path in the model below for a drop. One before a row goes before that row there, and one at the end goes last. */
  #childDestOf(dest: TreePath): TreePath | null {
    const parent = dest.up();
    const childParent = parent && (parent.depth ? this.convertPathToChildPath(parent) : this.top);
    if (!childParent || dest.index > this.iterNChildren(this.getIter(parent))) return null;
    const end = this.child.iterNChildren(this.child.getIter(childParent));
    return this.convertPathToChildPath(dest) ?? childParent.appendIndex(end);
  }

  #slotForChildPath(path: TreePath): number {
    if (!this.top?.isAncestor(path)) return NONE;
    let slot = ROOT;
    for (const index of path.indices.slice(this.top.depth)) {
      this.childrenOf(slot);
      const source = this.mirror.level(slot);
      if (!source || index >= source.length) return NONE;
      slot = source.at(index);
      if (!this.reach(slot)) return NONE;
    }
    return slot;
  }
}
