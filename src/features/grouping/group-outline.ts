import type { ViewContext } from '../../elements/view/context.js';
import { afterChange, batch } from '../../model/change-queue.js';
import type { TreeModelGroup } from '../../model/groups/tree-model-group.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { Outline, Share } from '../../state/outline.js';
import type { Splice } from '../../state/splice.js';
import { GroupLines, type Heading } from './group-lines.js';
import { LastSeen } from './last-seen.js';
import type { OpenGroups } from './open-groups.js';
import type { ViewedRows } from './viewed-rows.js';

/** Shows a view's rows under their groups. However many changes come between two frames, the view hears of one. */
export class GroupOutline implements Outline {
  readonly lines: GroupLines;
  readonly seen: LastSeen;

  /** Why the lines differ from those that the view last heard of. */
  readonly #causes = new Set<Splice['cause']>();
  /** The change that took the cursor's row away, which says where the cursor goes. */
  #loss: { cause: Splice['cause']; parent: Slot } | null = null;
  #isHeadingLost = false;
  #announcedCount = 0;

  constructor(
    private readonly context: ViewContext,
    viewed: ViewedRows,
    private readonly groups: TreeModelGroup,
    private readonly open: OpenGroups,
  ) {
    this.lines = new GroupLines(context.state.rows, viewed, groups, open, (slot) => {
      this.#isHeadingLost ||= slot === context.state.cursor.slot;
    });
    this.seen = new LastSeen(context.stage);
  }

  // Lines

  get levels(): number {
    return this.groups.by.length;
  }

  get count(): number {
    return this.lines.count;
  }

  slotAt(index: number): Slot {
    return this.lines.slotAt(index);
  }

  indexOf(slot: Slot): number {
    return this.lines.indexOf(slot);
  }

  endOf(slot: Slot): number {
    return this.lines.endOf(slot);
  }

  // Headings

  isHeading(slot: Slot): boolean {
    return this.lines.headingAt(slot) !== undefined;
  }

  headingOf(slot: Slot): Slot {
    return this.#above(slot)?.slot ?? ROOT;
  }

  depthOf(heading: Slot): number {
    return this.lines.headingAt(heading)?.depth ?? 0;
  }

  positionOf(slot: Slot): { index: number; count: number } {
    const own = this.lines.headingAt(slot);
    const index = own ? this.groups.iterIndex(own.iter) : (this.lines.placeOf(slot)?.position ?? 0);
    return { index, count: this.groups.iterNChildren(this.#above(slot)?.iter ?? null) };
  }

  rowsUnder(slot: Slot): Slot[] {
    const { rows } = this.context.state;
    const slots: Slot[] = [];
    for (const heading of this.#branch(slot).filter(({ depth }) => depth === this.levels)) {
      for (let position = 0, count = this.groups.getCount(heading.iter); position < count; position++) {
        const top = this.lines.rowIn(heading, position);
        slots.push(top);
        if (!rows.isExpanded(top)) continue;
        const end = rows.flat.endOf(top);
        for (let index = rows.flat.indexOf(top) + 1; index < end; index++) slots.push(rows.flat.slotAt(index));
      }
    }
    return slots;
  }

  arrange(slots: Slot[]): Slot[] {
    const byGroup: Slot[][] = [];
    for (const slot of slots) (byGroup[this.#above(slot)?.order ?? 0] ??= []).push(slot);
    return byGroup.flat();
  }

  sharesOf(slots: readonly Slot[]): Map<Slot, Share> {
    const { rows } = this.context.state;
    const counts = new Map<Heading, number>();
    for (const top of slots.filter((slot) => rows.parentOf(slot) === ROOT)) {
      for (let heading = this.#above(top); heading; heading = heading.parent)
        counts.set(heading, (counts.get(heading) ?? 0) + 1);
    }
    return new Map(
      Array.from(counts, ([{ slot, iter }, count]) => [slot, count < this.groups.getCount(iter) ? 'some' : 'all']),
    );
  }

  isOpen(slot: Slot): boolean {
    return this.open.has(this.lines.headingAt(slot)?.name ?? '');
  }

  setOpen(slot: Slot, isOpen: boolean, isDeep: boolean): boolean {
    const { context } = this;
    const { rows, cursor } = context.state;
    const token = rows.tokenOf(slot);
    const hidesCursor = !isOpen && cursor.slot !== NONE && (slot === ROOT || this.#isUnder(cursor.slot, slot));
    // An edit that cannot end keeps its row in view. One that does end may take the group away.
    if (hidesCursor && (!context.releaseCursor() || (slot !== ROOT && rows.slotOf(token) === NONE))) return false;
    const headings = this.#branch(slot).slice(0, isDeep || slot === ROOT ? undefined : 1);
    const isChange = headings.some(({ name }) => this.open.has(name) !== isOpen);
    if (slot === ROOT) this.open.setAll(isOpen);
    else for (const { name } of headings) this.open.set(name, isOpen);
    if (!isChange) return false;
    this.announceOpening();
    // A pinned heading stays where it was clicked.
    if (slot !== ROOT && this.indexOf(slot) >= 0 && !isOpen) context.stage.reveal(slot);
    return true;
  }

  uncover(slot: Slot): void {
    if (slot === NONE || this.indexOf(slot) >= 0) return;
    this.#openAbove(slot);
    this.announceOpening();
  }

  // Telling the view

  /** The view has begun to show these lines. */
  started(): void {
    this.#announcedCount = this.count;
    this.announceOpening();
  }

  follow(splice: Splice): void {
    const { rows, cursor } = this.context.state;
    const isLost = !this.#loss && cursor.slot !== NONE && !rows.has(cursor.slot);
    if (isLost) this.#loss = { cause: splice.cause, parent: rows.flat.slotAt(splice.index - 1) };
    this.outdate(splice.cause);
    // In the middle of any other change, the groups have yet to follow it.
    if (splice.cause === 'expansion') this.announce();
    else if (isLost) afterChange(() => this.announce());
  }

  /** The groups have changed. The view hears of it when it next catches up. */
  outdate(cause: Splice['cause']): void {
    this.lines.outdate();
    this.#causes.add(cause);
    this.context.requestFrame();
  }

  /** Groups have opened or closed. A cursor that this hides goes to the heading, and leaves the selection alone. */
  announceOpening(): void {
    const { cursor } = this.context.state;
    batch(() => {
      this.outdate('expansion');
      const isHidden = !this.#loss && cursor.slot !== NONE && this.indexOf(cursor.slot) < 0;
      if (isHidden && !this.#isHeadingLost) cursor.slot = this.#nearestShown(cursor.slot);
      this.announce();
    });
  }

  announce(): void {
    const { rows, cursor } = this.context.state;
    if (this.#causes.size === 0 || rows.outline !== this) return;
    const [causes, loss, removed] = [[...this.#causes], this.#loss, this.#announcedCount];
    this.#causes.clear();
    this.#loss = null;
    // A row that an edit has moved into a closed group keeps the cursor.
    const hasLostLine = !loss && cursor.index >= 0 && this.indexOf(cursor.slot) < 0;
    if (hasLostLine && !this.#isHeadingLost) this.#openAbove(cursor.slot);
    const inserted = (this.#announcedCount = this.count);
    const before = { at: (line: number) => this.slotAt(Math.min(this.seen.follow(line), inserted - 1)) };
    // When the cursor's group goes, the cursor stays on that line. Unlike after a removed row, nothing gets selected.
    if (this.#isHeadingLost) cursor.slot = before.at(Math.max(0, cursor.index));
    this.#isHeadingLost = false;

    const empty = { removed: 0, inserted: 0 };
    batch(() => {
      if (loss?.cause === 'expansion')
        rows.announceLines({ index: this.indexOf(loss.parent) + 1, ...empty, cause: 'expansion' });
      rows.announceLines({ index: 0, removed, inserted, before, cause: loss?.cause === 'filter' ? 'filter' : 'model' });
      if (causes.includes('filter')) rows.announceLines({ index: inserted, ...empty, cause: 'filter' });
      this.seen.note();
    });
  }

  #above(slot: Slot): Heading | null | undefined {
    const own = this.lines.headingAt(slot);
    return own ? own.parent : this.lines.placeOf(this.lines.topOf(slot))?.heading;
  }

  #isUnder(slot: Slot, ancestor: Slot): boolean {
    for (let heading = this.#above(slot); heading; heading = heading.parent) if (heading.slot === ancestor) return true;
    return false;
  }

  #openAbove(slot: Slot): void {
    for (let heading = this.#above(slot); heading; heading = heading.parent) this.open.set(heading.name, true);
    this.lines.outdate();
  }

  #nearestShown(slot: Slot): Slot {
    let shown = slot;
    while (shown >= 0 && this.indexOf(shown) < 0) shown = this.#above(shown)?.slot ?? NONE;
    return shown;
  }

  /** A heading and those below it, or all for `ROOT`. */
  #branch(slot: Slot): readonly Heading[] {
    const { headings } = this.lines;
    const top = this.lines.headingAt(slot);
    if (!top) return slot === ROOT ? headings : [];
    let end = top.order + 1;
    while (end < headings.length && headings[end].depth > top.depth) end++;
    return headings.slice(top.order, end);
  }
}
