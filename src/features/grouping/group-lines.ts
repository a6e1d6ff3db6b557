import { firstWhere } from '../../base/first-where.js';
import type { TreeModelGroup } from '../../model/groups/tree-model-group.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import { keyOf } from '../../model/sort/value-order.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { OrderedRows } from '../../state/outline.js';
import type { ShownRows } from '../../state/shown-rows.js';
import type { OpenGroups } from './open-groups.js';
import type { ViewedRows } from './viewed-rows.js';

/** A row of a group that is itself open, as a folder in a tree is. */
interface OpenRow {
  readonly slot: Slot;
  /** Its index among the group's rows. */
  readonly position: number;
  /** The lines of its descendants. */
  readonly extra: number;
  /** The group's lines before its own. */
  offset: number;
}

/** A group's line. */
export interface Heading {
  readonly slot: Slot;
  readonly iter: TreeIter;
  readonly parent: Heading | null;
  readonly depth: number;
  /** Made of its value and those around it. */
  readonly name: string;
  /** Its place among all headings, open or closed. */
  order: number;
  /** -1 under a closed heading. */
  index: number;
  /** The line after its last. */
  end: number;
  openRows: OpenRow[];
}

/**
 * Turns lines into groups and rows, and back. Only the headings are listed. A row's line is worked out from its place
 * in its group, so a change costs as much as there are groups, however many rows they have.
 */
export class GroupLines implements OrderedRows {
  readonly #byIter = new Map<TreeIter, Heading>();
  readonly #bySlot = new Map<Slot, Heading>();
  #all: Heading[] = [];
  /** Those that have a line. */
  #shown: Heading[] = [];
  #count = 0;
  #isOutdated = true;

  constructor(
    private readonly rows: ShownRows,
    private readonly viewed: ViewedRows,
    private readonly groups: TreeModelGroup,
    private readonly open: OpenGroups,
    private readonly headingGone: (slot: Slot) => void,
  ) {}

  outdate(): void {
    this.#isOutdated = true;
  }

  get count(): number {
    this.#update();
    return this.#count;
  }

  /** Every heading, each before those below it. */
  get headings(): readonly Heading[] {
    this.#update();
    return this.#all;
  }

  /** `undefined` for a row. */
  headingAt(slot: Slot): Heading | undefined {
    return this.#bySlot.get(slot);
  }

  /** The last heading at or before a line. */
  headingBefore(index: number): Heading | undefined {
    this.#update();
    const shown = this.#shown;
    return shown[firstWhere(shown.length, (at) => shown[at].index > index) - 1];
  }

  slotAt(index: number): Slot {
    const heading = index < this.count ? this.headingBefore(index) : undefined;
    if (!heading || heading.index === index) return heading?.slot ?? NONE;
    const offset = index - heading.index - 1;
    const { openRows } = heading;
    const open = openRows[firstWhere(openRows.length, (at) => openRows[at].offset > offset) - 1] as OpenRow | undefined;
    if (!open) return this.rowIn(heading, offset);
    const { flat } = this.rows;
    const beyond = offset - open.offset - open.extra;
    return beyond > 0
      ? this.rowIn(heading, open.position + beyond)
      : flat.slotAt(flat.indexOf(open.slot) + offset - open.offset);
  }

  indexOf(slot: Slot): number {
    this.#update();
    const own = this.#bySlot.get(slot);
    if (own || !this.rows.has(slot)) return own?.index ?? -1;
    const top = this.topOf(slot);
    const place = this.placeOf(top);
    if (!place || place.heading.end <= place.heading.index + 1) return -1;
    const { heading, position } = place;
    const { openRows } = heading;
    const open = openRows[firstWhere(openRows.length, (at) => openRows[at].position >= position) - 1] as
      OpenRow | undefined;
    const offset = open ? open.offset + open.extra + position - open.position : position;
    const below = slot === top ? 0 : this.rows.flat.indexOf(slot) - this.rows.flat.indexOf(top);
    return heading.index + 1 + offset + below;
  }

  endOf(slot: Slot): number {
    const { flat } = this.rows;
    if (slot === ROOT) return this.count;
    const index = this.indexOf(slot);
    return this.#bySlot.get(slot)?.end ?? index + flat.endOf(slot) - flat.indexOf(slot);
  }

  /** The top-level row that a row is, or is below. */
  topOf(slot: Slot): Slot {
    let top = slot;
    while (this.rows.parentOf(top) !== ROOT) top = this.rows.parentOf(top);
    return top;
  }

  /** The group of a top-level row, and the row's index in it. */
  placeOf(top: Slot): { heading: Heading; position: number } | undefined {
    this.#update();
    return this.#findPlace(top);
  }

  /** A row of a group of the last level. */
  rowIn({ iter }: Heading, position: number): Slot {
    const row = this.groups.iterNthChild(iter, position);
    return row ? this.viewed.slotInView(this.groups.convertIterToChildIter(row)) : NONE;
  }

  /** Gives all slots back. */
  clear(): void {
    for (const heading of this.#all.splice(0)) this.#forget(heading);
  }

  #findPlace(top: Slot): { heading: Heading; position: number } | undefined {
    const { groups, rows } = this;
    const viewed = this.viewed.convertChildIterToIter(rows.iterOf(top));
    const iter = viewed && groups.convertChildIterToIter(viewed);
    const heading = iter && this.#byIter.get(groups.iterParent(iter) ?? 0);
    return heading ? { heading, position: groups.iterIndex(iter) } : undefined;
  }

  #update(): void {
    if (!this.#isOutdated) return;
    // `flat.indexOf` finishes any opening of rows in bulk, which outdates the lines. So it comes before the flag is cleared.
    const open = this.rows.openSlots.filter(
      (slot) => this.rows.parentOf(slot) === ROOT && this.rows.flat.indexOf(slot) >= 0,
    );
    this.#isOutdated = false;
    const before = this.#all;
    this.#all = [];
    this.#list(null);
    for (const top of open) {
      const place = this.#findPlace(top);
      const extra = this.rows.flat.endOf(top) - this.rows.flat.indexOf(top) - 1;
      place?.heading.openRows.push({ slot: top, position: place.position, extra, offset: 0 });
    }
    this.#number();
    for (const heading of before) if (this.#all[heading.order] !== heading) this.#forget(heading);
  }

  #list(parent: Heading | null): void {
    const { groups } = this;
    for (let n = 0, iter; (iter = groups.iterNthChild(parent?.iter ?? null, n)); n++) {
      const heading = this.#byIter.get(iter) ?? this.#make(parent, iter);
      heading.order = this.#all.push(heading) - 1;
      heading.openRows = [];
      if (heading.depth < groups.by.length) this.#list(heading);
    }
  }

  #number(): void {
    const showsContent = (heading: Heading) => heading.index >= 0 && this.open.has(heading.name);
    let line = 0;
    this.#shown = [];
    for (const heading of this.#all) {
      const isShown = !heading.parent || showsContent(heading.parent);
      heading.index = heading.end = isShown ? line++ : -1;
      if (!isShown) continue;
      this.#shown.push(heading);
      if (heading.depth === this.groups.by.length && showsContent(heading)) {
        let extra = 0;
        for (const row of heading.openRows) [row.offset, extra] = [row.position + extra, extra + row.extra];
        line += this.groups.getCount(heading.iter) + extra;
      }
      for (let each: Heading | null = heading; each; each = each.parent) each.end = line;
    }
    this.#count = line;
  }

  #make(parent: Heading | null, iter: TreeIter): Heading {
    const depth = (parent?.depth ?? 0) + 1;
    const key = keyOf(this.groups.getValue(iter, this.groups.by[depth - 1].column));
    const name = (parent?.name ?? '') + JSON.stringify(typeof key === 'bigint' ? String(key) : [key]);
    const heading = {
      slot: this.rows.takeSlot(),
      iter,
      parent,
      depth,
      name,
      order: 0,
      index: -1,
      end: -1,
      openRows: [],
    };
    this.#byIter.set(iter, heading);
    this.#bySlot.set(heading.slot, heading);
    return heading;
  }

  #forget({ iter, slot }: Heading): void {
    this.#byIter.delete(iter);
    this.#bySlot.delete(slot);
    this.headingGone(slot);
    this.rows.releaseSlot(slot);
  }
}
