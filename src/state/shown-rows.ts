import { Emitter } from '../base/emitter.js';
import { firstWhere } from '../base/first-where.js';
import type { Layout, ModelChange, ModelObserver, Remapping } from '../model/model-change.js';
import { NoRows } from '../model/no-rows.js';
import type { SparseMirror } from '../model/paged/sparse-mirror.js';
import type { RowTest } from '../model/row-test.js';
import { Mirror } from '../model/slots/mirror.js';
import { SlotList } from '../model/slots/slot-list.js';
import { NO_TOKEN, NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import { describeRow, type RowDetail, type TreeIter, type TreeModel } from '../model/tree-model.js';
import { TreePath, type PathLike } from '../model/tree-path.js';
import { FilterMarks } from './filter-marks.js';
import { flatten } from './flatten.js';
import type { Outline, OrderedRows } from './outline.js';
import type { ServerGroups } from './server-groups.js';
import type { Splice } from './splice.js';

/** With up to this many rows to test again, splicing each is quicker than listing all rows anew. */
const FEW_ROWS = 32;

export interface ShownRowsSignals {
  spliced: [splice: Splice];
  /** A row is no longer shown, and its slot may be given to another. The splice follows. See also `watch`. */
  'row-hidden': [slot: Slot, isFilteredOut: boolean];
  /** A row that was selected before it had a slot has been given one. */
  'marked-row-seen': [slot: Slot];
  /** The values of a row changed, or those of all rows for `ROOT`. */
  'row-changed': [slot: Slot];
  /** The filter has tested these top-level rows and their descendants again, or else all rows. */
  refiltered: [tops: readonly Slot[] | undefined];
  /** The model changed in any way, also where no row is shown. */
  'model-changed': [change: ModelChange];
}

/**
 * A tree as the flat list of rows that a view shows. Each has a slot, by which the view keeps what it knows about the
 * row. A row is expanded exactly while the mirror has its level open. The signals come in the middle of the model's
 * changes, so their handlers must not run the page's code.
 */
export class ShownRows extends Emitter<ShownRowsSignals> implements ModelObserver {
  /** Says which rows show. Call `refilter` after changing it. A new row is hidden until then. */
  filter: RowTest | null = null;
  /** Advances with every change to the model or to what is shown. */
  revision = 0;
  /** The shown rows in the model's order. That is the order of the lines too, unless there is an outline. */
  readonly flat: OrderedRows = this.#flatOrder();

  #outline: Outline | null = null;
  #serverGroups: ServerGroups | null = null;
  #mirror = new Mirror(new NoRows());
  /** The same as `#mirror`, if the model has its own. */
  #sparse: SparseMirror | undefined;
  #top = this.#mirror.open(ROOT);
  /** The shown rows. To save a copy, this is `#top` itself until a row is opened or filtered out. */
  #shown = this.#top;
  /** Rows below this one are being opened in bulk, and the list has yet to take them in. */
  #opening: { slot: Slot; index: number; removed: number } | null = null;
  #marks = new FilterMarks();
  #stopObserving: (() => void) | undefined;
  readonly #watched: (() => Iterable<number>)[] = [];

  get model(): TreeModel {
    return this.#mirror.model;
  }

  /** Set while only some rows have slots. A filter ends that, since it has to test every row. */
  get sparse(): SparseMirror | undefined {
    return this.#shown === this.#sparse?.lines ? this.#sparse : undefined;
  }

  /** Starts afresh, with all rows closed. */
  reset(model: TreeModel | null): void {
    const removed = this.flat.count;
    this.#outline = this.#serverGroups = null;
    this.#stopObserving?.();
    this.#sparse = model?.makeSparseMirror?.();
    this.#mirror = this.#sparse ?? new Mirror(model ?? new NoRows());
    if (this.#sparse) this.#sparse.markedRowSeen = (slot) => this.emit('marked-row-seen', slot);
    this.#mirror.onRelease = (slot) => {
      this.#marks.mark(slot, false);
      this.emit('row-hidden', slot, false);
    };
    this.#top = this.#mirror.open(ROOT);
    this.#shown = this.#sparse?.lines ?? this.#top;
    this.#marks = new FilterMarks();
    this.#stopObserving = this.model.observe(this);
    this.#announce({ index: 0, removed, inserted: this.flat.count, cause: 'reset' });
  }

  /** When many rows go at once, `row-hidden` comes only for watched ones. `slots` gives those that the caller holds. */
  watch(slots: () => Iterable<number>): void {
    this.#watched.push(slots);
  }

  // Finding rows

  get count(): number {
    return (this.#outline ?? this.flat).count;
  }

  slotAt(index: number): Slot {
    return (this.#outline ?? this.flat).slotAt(index);
  }

  /** -1 unless the row has a line. */
  readonly indexOf = (slot: Slot): number => (this.#outline ?? this.flat).indexOf(slot);

  /** The index after the last shown descendant of a row. */
  endOf(slot: Slot): number {
    return (this.#outline ?? this.flat).endOf(slot);
  }

  /** Whether a row or a heading is shown. Under a closed heading it is, although it has no line. */
  has(slot: Slot): boolean {
    return this.#isShown(slot) || this.isHeading(slot);
  }

  /** `NONE` unless the row is shown. */
  find(path: PathLike): Slot {
    const slot = this.#mirror.slotAt(TreePath.from(path));
    return this.#isShown(slot) ? slot : NONE;
  }

  tokenOf(slot: Slot): Token {
    return slot < 0 ? NO_TOKEN : this.#mirror.slots.tokenOf(slot);
  }

  /** `NONE` unless the row is still shown. */
  slotOf(token: Token): Slot {
    const slot = this.#mirror.slots.slotOf(token);
    return this.has(slot) ? slot : NONE;
  }

  /** As `slotOf`, also for a row that the filter hides. */
  hiddenSlotOf(token: Token): Slot {
    const slot = this.#mirror.slots.slotOf(token);
    return slot !== NONE && this.#mirror.has(slot) ? slot : NONE;
  }

  /** The row at an index of the model's top level, whether or not the filter hides it. */
  topAt(index: number): Slot {
    return this.#top.at(index);
  }

  /** The reverse of `topAt`, at any level. */
  indexInModel(slot: Slot): number {
    return this.#mirror.indexOf(slot);
  }

  /** The slots of those rows that are still shown. */
  slotsOf(tokens: Iterable<Token>): Slot[] {
    return Array.from(tokens, (token) => this.slotOf(token)).filter((slot) => slot !== NONE);
  }

  iterOf(slot: Slot): TreeIter {
    return this.#mirror.iterOf(this.#checkRow(slot));
  }

  pathOf(slot: Slot): TreePath {
    return this.#mirror.pathOf(this.#checkRow(slot));
  }

  describe(slot: Slot): RowDetail {
    return describeRow(this.model, this.iterOf(slot), this.pathOf(slot));
  }

  // Headings

  get outline(): Outline | null {
    return this.#outline;
  }

  /** Puts the rows under headings, or takes those away. Rows keep their slots, and all that is known about them. */
  setOutline(outline: Outline | null): void {
    this.#outline = outline;
    this.announceLines({ index: 0, removed: Infinity, inserted: this.count, cause: 'reorder' });
  }

  /** A heading is no row of the model. Ask this before `iterOf`, `pathOf` or `describe`, which throw for one. */
  isHeading(slot: Slot): boolean {
    return this.#outline?.isHeading(slot) ?? false;
  }

  /** `null` unless the model has groups at present. */
  get serverGroups(): ServerGroups | null {
    return this.#serverGroups?.levels ? this.#serverGroups : null;
  }

  set serverGroups(groups: ServerGroups | null) {
    this.#serverGroups = groups;
  }

  /** How many groups are around each row, be they headings or a server's. */
  get groupLevels(): number {
    return (this.#outline ?? this.#serverGroups)?.levels ?? 0;
  }

  /** Whether a line is a heading or a server's group. The page never hears of either as a row. */
  isGroup(slot: Slot): boolean {
    const levels = this.#serverGroups?.levels;
    return levels ? slot >= 0 && this.#mirror.has(slot) && this.depthOf(slot) <= levels : this.isHeading(slot);
  }

  /** Opens or closes all groups. Returns whether any heading changed. */
  setGroupsOpen(areOpen: boolean): boolean {
    this.serverGroups?.setAllOpen(areOpen);
    return this.#outline?.setOpen(ROOT, areOpen, true) ?? false;
  }

  /** The nearest row of the model from a line on, going by `step`; or `NONE`. */
  rowFrom(index: number, step: 1 | -1): Slot {
    let line = index;
    while (this.isHeading(this.slotAt(line))) line += step;
    return this.slotAt(line);
  }

  /** For the outline: a slot for a heading. */
  takeSlot(): Slot {
    return this.#mirror.slots.take();
  }

  releaseSlot(slot: Slot): void {
    this.#mirror.slots.release(slot);
    this.emit('row-hidden', slot, false);
  }

  /** For the outline: tells the view that it has other lines. */
  announceLines(splice: Splice): void {
    this.revision++;
    this.emit('spliced', splice);
  }

  // The shape of the tree

  /** `ROOT` for a top-level row, and for a heading. */
  parentOf(slot: Slot): Slot {
    return this.#mirror.parentOf(slot);
  }

  /** As `parentOf`, but as the user sees it: with headings as parents too. */
  lineAbove(slot: Slot): Slot {
    const parent = this.parentOf(slot);
    return parent === ROOT && this.#outline ? this.#outline.headingOf(slot) : parent;
  }

  /** 1 for a top-level row. Headings count as levels. */
  depthOf(slot: Slot): number {
    const outline = this.#outline;
    if (outline?.isHeading(slot)) return outline.depthOf(slot);
    return this.#mirror.siblingsOf(slot).depth + (outline?.levels ?? 0);
  }

  /** A row's index among the siblings that are shown, and their number. */
  positionOf(slot: Slot): { index: number; count: number } {
    const level = this.#mirror.siblingsOf(slot);
    if (this.#outline && level === this.#top) return this.#outline.positionOf(slot);
    const position = level.indexOf(slot);
    if (!this.filter) return { index: position, count: level.length };
    const shown = this.childrenOf(level.parent);
    return { index: firstWhere(shown.length, (at) => level.indexOf(shown[at]) >= position), count: shown.length };
  }

  /** The shown children of an expanded row, or the top level for `ROOT`. */
  childrenOf(parent: Slot): Int32Array {
    const level = this.#mirror.level(parent);
    if (!level || !this.filter) return level?.toArray() ?? new Int32Array();
    return this.#marks.keptIn(level);
  }

  /** As `childrenOf`, but without those placeholders of a paged model that have never shown. */
  seenChildrenOf(parent: Slot): Int32Array {
    return this.sparse?.level(parent)?.seen() ?? this.childrenOf(parent);
  }

  /** The first line from `start` on, going by `step`, that passes a test; or -1. Rows without slots are passed over. */
  seekSeen(start: number, step: number, test: (index: number) => boolean): number {
    const lines = this.sparse && Array.from(this.sparse.lines.seen(), this.indexOf);
    if (lines)
      return (step > 0 ? lines : lines.reverse()).find((line) => (line - start) * step >= 0 && test(line)) ?? -1;
    for (let line = start; line >= 0 && line < this.count; line += step) if (test(line)) return line;
    return -1;
  }

  /** The child at an index of the model; `NONE` unless it is shown. */
  childAt(parent: Slot, index: number): Slot {
    const level = this.#mirror.level(parent);
    const slot = level && index >= 0 && index < level.length ? level.at(index) : NONE;
    return this.#isShown(slot) ? slot : NONE;
  }

  /** Whether the row has children that would show. */
  hasChildren(slot: Slot): boolean {
    const { model, filter } = this;
    if (this.isHeading(slot)) return true;
    if (model.isList) return false;
    const iter = this.iterOf(slot);
    if (!filter || model.iterNChildren(iter) === 0) return model.iterHasChild(iter);
    for (let n = 0, child; (child = model.iterNthChild(iter, n)); n++) if (filter(child)) return true;
    return false;
  }

  /** The shown children of an expanded row that have children themselves. */
  parentsBelow(parent: Slot): Int32Array | Slot[] {
    const level = this.#mirror.level(parent);
    if (!level || this.model.isList) return [];
    if (this.filter ?? this.sparse) return this.seenChildrenOf(parent).filter((child) => this.hasChildren(child));
    return this.#mirror.parentsIn(level);
  }

  isExpanded(slot: Slot): boolean {
    return this.#outline?.isHeading(slot) ? this.#outline.isOpen(slot) : this.#mirror.level(slot) !== undefined;
  }

  /** The open rows in tree order, with those that the filter hides. */
  get openSlots(): Slot[] {
    return Array.from(this.#mirror.levelsFrom(ROOT), ({ parent }) => parent).slice(1);
  }

  isAncestor(ancestor: Slot, slot: Slot): boolean {
    return slot >= 0 && this.#mirror.isAncestor(ancestor, slot);
  }

  /** Opens a closed row that has children. With `mayWait`, `openInBulk` adds its children to the list later. */
  open(slot: Slot, mayWait = false): void {
    const isInBulk = mayWait && this.#opening !== null;
    if (!isInBulk) this.#separateList();
    const level = this.#mirror.open(slot);
    this.revision++;
    if (isInBulk) return;
    if (this.filter) this.#test(level, []);
    const children = this.sparse ? [] : this.childrenOf(slot);
    const index = this.flat.indexOf(slot) + 1;
    this.#list.splice(index, 0, children);
    this.#announce({ index, removed: 0, inserted: this.sparse ? level.length : children.length, cause: 'expansion' });
  }

  /**
   * Runs `work`, which opens rows below one with `mayWait`, and makes one splice of them all. Should the page ask where a row is
   * meanwhile, the list catches up and the rest are spliced in one by one.
   */
  openInBulk(slot: Slot, work: () => void): void {
    const index = this.flat.indexOf(slot) + 1;
    if (!this.filter && !this.sparse) this.#opening = { slot, index, removed: this.flat.endOf(slot) - index };
    try {
      work();
    } finally {
      this.#endBulk();
    }
  }

  /** Opens all rows at once, which needs them all to show and to have slots. Returns those with children still to load. */
  openAll(): Slot[] {
    let unloaded: Slot[] = [];
    this.openInBulk(ROOT, () => (unloaded = this.#mirror.openAll(this.#top)));
    return unloaded;
  }

  close(slot: Slot): void {
    const index = this.flat.indexOf(slot) + 1;
    const removed = this.flat.endOf(slot) - index;
    this.#list.splice(index, removed);
    this.#mirror.close(slot);
    this.#announce({ index, removed, inserted: 0, cause: 'expansion' });
  }

  /** Tests the given top-level rows and their descendants again, or else all rows. Returns those that came back. */
  refilter(tops?: readonly Slot[]): Slot[] {
    const returned = this.#testAgain(tops);
    if (this.#sparse && !this.filter) this.#shown = this.#sparse.lines;
    this.emit('refiltered', tops);
    return returned;
  }

  #testAgain(tops?: readonly Slot[]): Slot[] {
    const returned: Slot[] = [];
    if (this.sparse && !this.filter) return returned;
    if (this.sparse) this.#separateList();
    // An outline draws once for any number of splices, so many more rows count as few.
    const few = this.#outline ? Math.max(FEW_ROWS, this.flat.count / 8) : FEW_ROWS;
    const areFew = tops !== undefined && tops.length <= few;
    let anyChanged = false;
    for (const top of tops ?? [ROOT]) {
      if (top !== ROOT && this.#testTop(top, returned)) {
        if (areFew && !anyChanged && !this.isExpanded(top)) this.#spliceTop(top);
        else anyChanged = true;
      }
      for (const level of this.#mirror.levelsFrom(top)) if (this.#test(level, returned)) anyChanged = true;
    }
    if (!anyChanged) return returned;
    this.#separateList();
    const before = this.#list.snapshot();
    this.#list.assign(this.#flatten(ROOT));
    this.#announce({ index: 0, removed: before.length, inserted: this.flat.count, cause: 'filter', before });
    return returned;
  }

  // Following the model

  modelChanged(change: ModelChange): void {
    this.revision++;
    this.#endBulk();
    const level = this.#mirror.levelFor(change);
    if (change.type === 'refreshed') this.emit('row-changed', ROOT);
    else if (!level) this.#childrenChanged(change);
    else if (change.type === 'changed') this.emit('row-changed', level.at(change.index));
    else if (change.type === 'inserted') this.#insert(level, change.index);
    else if (change.type === 'deleted') this.#delete(level, change.index);
    else if (change.type === 'moved') this.#move(level, change.index, change.to);
    else if ('oldCount' in change) this.#remap(level, change);
    if (level?.length === 0 && level !== this.#top) this.#mirror.close(level.parent);
    this.emit('model-changed', change);
  }

  /** A closed row may have gained or lost its expander. */
  #childrenChanged({ type, parent }: ModelChange): void {
    const slot = type === 'changed' ? NONE : this.find(parent);
    if (slot !== NONE) this.emit('row-changed', slot);
  }

  #insert(level: SlotList, position: number): void {
    if (this.filter) {
      this.#separateList();
      this.#marks.mark(this.#mirror.insert(level, position), true);
      return;
    }
    const index = this.#indexForChild(level, position);
    const slot = this.#mirror.insert(level, position);
    if (this.#list !== level) this.#list.splice(index, 0, [slot]);
    this.#announce({ index, removed: 0, inserted: 1, cause: 'model' });
  }

  #delete(level: SlotList, position: number): void {
    const index = this.flat.indexOf(level.at(position));
    const removed = index < 0 ? 0 : this.flat.endOf(level.at(position)) - index;
    if (removed > 0 && this.#list !== level) this.#list.splice(index, removed);
    this.#mirror.remove(level, position);
    if (removed > 0) this.#announce({ index, removed, inserted: 0, cause: 'model' });
  }

  #move(level: SlotList, from: number, to: number): void {
    const slot = level.at(from);
    const oldIndex = this.flat.indexOf(slot);
    this.#mirror.move(level, from, to);
    if (oldIndex < 0) return;
    const slots = [slot, ...this.#flatten(slot)];
    if (this.#list !== level) {
      this.#list.splice(oldIndex, slots.length);
      this.#list.splice(this.#indexForChild(level, to), 0, slots);
    }
    this.#announce({ index: oldIndex, removed: slots.length, inserted: 0, cause: 'reorder' });
    this.#announce({ index: this.flat.indexOf(slot), removed: 0, inserted: slots.length, cause: 'reorder' });
  }

  #remap(level: SlotList, change: Remapping): void {
    const { parent } = level;
    if (this.filter) this.#separateList();
    if (this.sparse && change.layout) {
      this.#lay(this.sparse, level, change.layout);
      return;
    }
    const { sources, layout } = change;
    const isShown = parent === ROOT || this.#list.has(parent);
    const index = this.flat.indexOf(parent) + 1;
    const isReorder = sources.length === level.length && !sources.includes(-1);
    const removed = isShown ? this.flat.endOf(parent) - index : 0;
    const before = isReorder || !isShown ? undefined : parent === ROOT ? this.#list.snapshot() : this.#flatten(parent);

    if (this.#sparse && layout) this.#sparse.lay(level, layout);
    else this.#mirror.remap(level, sources);
    this.#marks.levelsChanged();
    if (this.filter && !isReorder) {
      for (let at = 0; at < sources.length; at++) if (sources[at] < 0) this.#marks.mark(level.at(at), true);
    }
    if (!isShown) return;
    let inserted = level.length;
    if (this.#list !== level) {
      const slots = this.#flatten(parent);
      this.#list.splice(index, removed, slots);
      inserted = slots.length;
    }
    this.#announce({ index, removed, inserted, cause: isReorder ? 'reorder' : 'model', before });
  }

  /** As `#remap`, for a paged level, whose rows have no slots to compare. */
  #lay(mirror: SparseMirror, level: SlotList, layout: Layout): void {
    const index = this.flat.indexOf(level.parent) + 1;
    const [removed, oldCount] = [this.flat.endOf(level.parent) - index, this.flat.count];
    const follow = mirror.lay(level, layout);
    const inserted = removed + this.flat.count - oldCount;
    this.#announce({ index, removed, inserted, cause: 'model', follow, isAllNew: layout.isAllNew });
  }

  #checkRow(slot: Slot): Slot {
    if (this.isHeading(slot)) throw new RangeError('A heading is no row of the model.');
    return slot;
  }

  #flatOrder(): OrderedRows {
    const list = () => this.#list;
    return {
      get count() {
        return list().length;
      },
      slotAt: (index) => (index >= 0 && index < this.#list.length ? this.#list.at(index) : NONE),
      indexOf: (slot) => (slot < 0 ? -1 : this.#list.indexOf(slot)),
      endOf: (slot) => this.#endOf(slot),
    };
  }

  /** The rows in the model's order. */
  get #list(): SlotList {
    if (this.#opening) this.#endBulk();
    return this.#shown;
  }

  #isShown(slot: Slot): boolean {
    return slot >= 0 && (this.#opening ? this.#mirror.has(slot) : this.#shown.has(slot));
  }

  #endBulk(): void {
    const opening = this.#opening;
    this.#opening = null;
    if (!opening || this.#mirror.isFlat) return;
    const { slot, index, removed } = opening;
    const old = this.#shown.snapshot();
    this.#separateList();
    const slots = this.#flatten(slot);
    this.#shown.splice(index, removed, slots);
    this.#announce({
      index,
      removed,
      inserted: slots.length,
      cause: 'expansion',
      before: { at: (offset) => old.at(index + offset) },
    });
  }

  #announce(splice: Splice): void {
    this.revision++;
    if (splice.cause !== 'filter' || !this.filter) this.#marks.levelsChanged();
    for (const slots of splice.before && splice.cause !== 'expansion' ? this.#watched : []) {
      for (const slot of slots())
        if (slot >= 0 && !this.#shown.has(slot) && !this.isHeading(slot))
          this.emit('row-hidden', slot, splice.cause === 'filter');
    }
    if (this.#outline) this.#outline.follow(splice);
    else this.emit('spliced', splice);
  }

  /** Returns whether the filter has another answer for any row of a level. Those it lets in again go into `returned`. */
  #test(level: SlotList, returned: Slot[]): boolean {
    const kept = this.filter ? this.#mirror.slotsWhere(level, this.filter) : level.toArray();
    return this.#marks.keepOnly(level, kept, this.#mirror.slots.end, returned);
  }

  /** As `#test`, for one top-level row. */
  #testTop(slot: Slot, returned: Slot[]): boolean {
    return this.#marks.keep(this.#top, slot, !this.filter || this.filter(this.iterOf(slot)), returned);
  }

  /** Puts a closed top-level row into the list or takes it out, now that the filter has another answer for it. */
  #spliceTop(slot: Slot): void {
    this.#separateList();
    const isOut = this.#list.has(slot);
    const index = isOut ? this.flat.indexOf(slot) : this.#indexForChild(this.#top, this.#top.indexOf(slot));
    const [removed, inserted] = isOut ? [[slot], []] : [[], [slot]];
    this.#list.splice(index, removed.length, inserted);
    if (isOut) this.emit('row-hidden', slot, true);
    this.#announce({ index, removed: removed.length, inserted: inserted.length, cause: 'filter' });
  }

  /** Makes `#shown` a list of its own, if it is still the mirror's. */
  #separateList(): void {
    const list = this.#list;
    if (list !== this.#top && !(this.sparse && this.filter)) return;
    const slots = list.isRange ? { first: 0, length: list.length } : list.toArray();
    this.#shown = new SlotList(ROOT);
    this.#shown.assign(slots);
  }

  /** The shown descendants of a row, in display order. */
  #flatten(parent: Slot): Int32Array {
    if (this.#mirror.isFlat || !this.isExpanded(parent)) return this.childrenOf(parent);
    const isHidden = (slot: Slot) => this.#marks.hides(slot);
    const slots = flatten(this.#mirror, parent, isHidden);
    return this.filter ? slots.filter((slot) => !isHidden(slot)) : slots;
  }

  #endOf(slot: Slot): number {
    let last = slot;
    for (let level = this.#mirror.level(last); level; level = this.#mirror.level(last)) {
      const child = this.#shownBefore(level, level.length);
      if (child === NONE) break;
      last = child;
    }
    return this.flat.indexOf(last) + 1;
  }

  /** Where in the list the child at `position` of a level belongs. */
  #indexForChild(level: SlotList, position: number): number {
    const previous = this.#shownBefore(level, position);
    return previous === NONE ? this.flat.indexOf(level.parent) + 1 : this.flat.endOf(previous);
  }

  #shownBefore(level: SlotList, position: number): number {
    for (let at = position - 1; at >= 0; at--) if (this.#list.has(level.at(at))) return level.at(at);
    return NONE;
  }
}
