import { Emitter } from '../base/emitter.js';
import { batch, onceSettled } from '../model/change-queue.js';
import type { KeyedMarks } from '../model/paged/keyed-marks.js';
import { SlotValues } from '../model/slots/slot-values.js';
import { NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import type { Share } from './outline.js';
import type { GroupSelection } from './server-groups.js';
import type { ShownRows } from './shown-rows.js';

export const SELECTION_MODES = ['none', 'single', 'browse', 'multiple'] as const;
export type SelectionMode = (typeof SELECTION_MODES)[number];

/** In a paged model, each row of a selected range gets a slot so that its key can be fetched, up to this many rows. */
const SEEN_RANGE = 5000;
/** Up to this many selected rows get slots when they are to be listed, or each has to be asked about. */
const SEEN_ON_DEMAND = 100_000;

/** Which of the shown rows are selected, under GTK's rules for each mode. `changed` comes once for each action. */
export class RowSelection extends Emitter<{ changed: [] }> {
  /** Says whether a row may be selected or unselected. */
  mayChange: ((slot: Slot, isSelected: boolean) => boolean) | null = null;
  /** The row that Shift extends from. */
  anchor = NONE;
  /** With a paged model, the selected records. */
  keyed: KeyedMarks | undefined;

  /** Whether the selection shows as check boxes. Choosing other rows then leaves those selected that a filter hides. */
  hasBoxes = false;
  /** Advances with every change. */
  revision = 0;

  /** The rows that were selected when a filter hid them. They are selected again when they come back. */
  readonly #hidden = new Set<Token>();
  #mode: SelectionMode = 'single';
  /** Whether rows have been ticked since one was last made the only selected one. */
  #wasTicked = false;
  /** How many selected rows have slots, and how many rows of a paged model are selected but have none yet. */
  #count = 0;
  #unseenCount = 0;
  /** What `shareUnder` has worked out, until the selection or the rows change. */
  #shares: { revision: number; of: ReadonlyMap<Slot, Share> } | null = null;
  readonly #marks = new SlotValues(Uint8Array);
  readonly #announce = onceSettled(() => this.emit('changed'));

  /** Says that other rows are selected. */
  readonly changed = (): void => {
    this.revision++;
    this.#announce();
  };

  constructor(private readonly rows: ShownRows) {
    super();
    rows.watch(() => [this.anchor, ...this.#marked()]);
    rows.on('row-hidden', (slot, isFilteredOut) => {
      if (isFilteredOut && this.has(slot)) this.#hidden.add(rows.tokenOf(slot));
      this.keyed?.hide(slot);
      if (slot === this.anchor) this.anchor = NONE;
      this.mark(slot, false);
    });
    rows.on('marked-row-seen', (slot) => {
      this.#marks.set(slot, 1);
      this.#count++;
      this.#unseenCount--;
      this.keyed?.note(slot, true);
    });
    rows.on('spliced', ({ cause }) => {
      this.#recountUnseen();
      if (cause === 'filter') this.#bringBack();
      if (cause !== 'reset') return;
      this.#hidden.clear();
      this.anchor = NONE;
      this.#clear();
      this.keyed = rows.model.keepByKey?.(rows, {
        has: (slot) => this.isMarked(slot),
        set: (slot, isSelected) => this.mark(slot, isSelected),
        changed: this.changed,
        count: () => this.count,
        fill: () => this.#fill(),
        fillUnseen: () => {
          rows.sparse?.markTop();
          this.#recountUnseen();
        },
      });
    });
  }

  get mode(): SelectionMode {
    return this.#mode;
  }

  set mode(mode: SelectionMode) {
    if (mode === this.#mode) return;
    this.#mode = mode;
    if (mode === 'multiple') return;
    if (mode === 'none' || !this.has(this.anchor)) this.anchor = NONE;
    batch(() => {
      this.#forgetUnseen();
      this.#forEach((slot) => this.mark(slot, slot === this.anchor));
    });
  }

  get count(): number {
    return this.#count + this.#unseenCount + (this.groups?.count ?? 0);
  }

  /** Whether there are ticks in check boxes, which a click or an arrow key that only goes to a row must not take away. */
  get keepsTicks(): boolean {
    return this.hasBoxes && this.#mode === 'multiple' && this.#wasTicked && (this.count > 0 || this.hiddenCount > 0);
  }

  /** Whether all rows that pass the filters are selected. */
  get isAll(): boolean {
    return this.groups ? this.groups.shareUnder(ROOT) === 'all' : this.count === this.rows.flat.count;
  }

  /** With a server's groups, the rows that are selected through those. */
  get groups(): GroupSelection | undefined {
    return this.rows.serverGroups?.selection;
  }

  /** How many selected rows `slots` leaves out. */
  get unlistedCount(): number {
    return this.count - this.#count > SEEN_ON_DEMAND ? this.count - this.#count : 0;
  }

  /** A group is selected while all its rows are. */
  has(slot: Slot): boolean {
    if (this.rows.isGroup(slot)) return this.shareUnder(slot) === 'all';
    return this.isMarked(slot) || (slot >= 0 && (this.groups?.covers(slot) ?? false));
  }

  /** Whether a row is selected by itself, and not through a server's group. */
  isMarked(slot: Slot): boolean {
    return slot >= 0 && this.#marks.get(slot) === 1;
  }

  /** How many of the rows in a group are selected. */
  shareUnder(heading: Slot): Share {
    if (this.groups) return this.groups.shareUnder(heading);
    const { outline, revision } = this.rows;
    if (!outline || this.#count === 0) return 'none';
    if (this.#count === this.rows.flat.count) return 'all';
    if (this.#shares?.revision !== revision) this.#shares = { revision, of: outline.sharesOf(this.#marked()) };
    return this.#shares.of.get(heading) ?? 'none';
  }

  /** The selected rows in display order. Of a vast selection, only those that have loaded or shown. */
  get slots(): Slot[] {
    if (this.unlistedCount === 0) this.rows.sparse?.seeMarked();
    const { flat, outline } = this.rows;
    const covered = this.groups?.shownSlots(this.unlistedCount === 0) ?? [];
    const indexes = new Float64Array(this.#count + covered.length);
    let found = 0;
    const add = (slot: Slot) => (indexes[found++] = flat.indexOf(slot));
    this.#forEach(add);
    covered.forEach(add);
    const slots = Array.from(indexes.sort(), (index) => flat.slotAt(index));
    // A group that has yet to load can have a mark.
    if (this.groups) return slots.filter((slot) => !this.rows.isGroup(slot));
    return outline?.arrange(slots) ?? slots;
  }

  /** The rows that a filter hides, and that will be selected again. */
  get hiddenSlots(): Slot[] {
    return Array.from(this.#hidden, (token) => this.rows.hiddenSlotOf(token)).filter((slot) => slot !== NONE);
  }

  /** With `hasBoxes`, the same rows in the model's order; otherwise none. */
  get hiddenTicks(): Slot[] {
    const placed = this.hasBoxes ? this.hiddenSlots.map((slot) => ({ slot, path: this.rows.pathOf(slot) })) : [];
    return placed.sort((a, b) => a.path.compare(b.path)).map(({ slot }) => slot);
  }

  get hiddenCount(): number {
    return this.hiddenSlots.length;
  }

  /** Unselects the rows that a filter hides, also with `hasBoxes`. */
  forgetHidden(): void {
    if (this.hiddenCount > 0) this.changed();
    this.#hidden.clear();
  }

  /** Makes a row the only selected one. */
  replace(slot: Slot): void {
    this.#wasTicked = false;
    batch(() => {
      this.#forgetUnseen();
      if (this.#mode === 'multiple') {
        this.#forEach((other) => other === slot || this.#set(other, false));
        this.#set(slot, true);
        this.anchor = slot;
      } else if (this.#mode !== 'none' && !this.rows.isGroup(slot)) {
        const current = this.#marks.find(1);
        const isAllowed = current === slot || (this.#allows(slot) && (current < 0 || this.#allows(current)));
        if (!isAllowed) return;
        if (current >= 0 && current !== slot) this.mark(current, false);
        this.mark(slot, true);
        this.anchor = slot;
      }
    });
  }

  select(slot: Slot): void {
    if (slot === NONE || this.has(slot)) return;
    if (this.#mode === 'multiple') this.flip(slot);
    else this.replace(slot);
  }

  unselect(slot: Slot): void {
    if (!this.has(slot)) return;
    if (this.#mode === 'multiple') this.flip(slot);
    else this.unselectAll();
  }

  /** For `multiple` only. */
  flip(slot: Slot): void {
    this.#wasTicked = true;
    this.anchor = slot;
    this.#set(slot, !this.has(slot));
  }

  /** As `setRange`, for rows whose boxes the user ticks or clears. */
  tickRange(from: number, to: number, isTicked: boolean): void {
    this.#wasTicked = true;
    this.setRange(from, to, isTicked);
  }

  /** For `multiple` only: selects the rows from the anchor to `slot`, and no others unless it `adds`. */
  extendTo(slot: Slot, adds = false): void {
    if (this.rows.indexOf(this.anchor) < 0) {
      this.anchor = slot;
      this.#set(slot, true);
      return;
    }
    const [first, last] = [this.rows.indexOf(this.anchor), this.rows.indexOf(slot)].sort((a, b) => a - b);
    const isInside = (index: number) => index >= first && index <= last;
    batch(() => {
      if (!adds) this.#forgetUnseen();
      if (!adds) this.#forEach((other) => isInside(this.rows.indexOf(other)) || this.#set(other, false));
      this.setRange(first, last, true);
    });
  }

  /** For `multiple` only: selects or unselects the rows between two indexes, inclusive. */
  setRange(from: number, to: number, isSelected: boolean): void {
    const [first, last] = from < to ? [from, to] : [to, from];
    batch(() => {
      if (!this.#setVastRange(first, last, isSelected)) {
        for (let index = last; index >= first; index--) this.#setLine(this.rows.slotAt(index), isSelected);
      }
      this.groups?.setGroupsIn(first, last, isSelected);
    });
  }

  /** Selects exactly these rows, or the last of them where only one can be. */
  assign(slots: ReadonlySet<number>): void {
    batch(() => {
      this.#forgetUnseen();
      this.#forEach((slot) => slots.has(slot) || this.#set(slot, false));
      for (const slot of slots) {
        if (this.#mode === 'multiple') this.#set(slot, true);
        else this.replace(slot);
      }
      if (this.#mode === 'multiple' && slots.size > 0 && !slots.has(this.anchor)) [this.anchor] = slots;
    });
  }

  selectAll(): void {
    this.#wasTicked = true;
    batch(() => {
      if (this.#mode === 'multiple') this.#forgetUnseen();
      this.#fill();
      if (this.#mode === 'multiple' && !this.groups && this.isAll && this.count > 0) this.keyed?.choseAll?.();
    });
  }

  unselectAll(): void {
    batch(() => {
      this.#forgetUnseen();
      if (this.mayChange) this.#forEach((slot) => this.#set(slot, false));
      else this.#clear();
      if (this.#mode !== 'multiple' && this.#count === 0) this.anchor = NONE;
    });
  }

  /** Gives or takes the marks of all lines below a row, without asking the select function. */
  markBelow(parent: Slot, isMarked: boolean): void {
    const { rows } = this;
    const [first, end] = [rows.indexOf(parent) + 1, rows.endOf(parent)];
    const seen =
      rows.sparse?.mark(first, end - 1, isMarked) ??
      Array.from({ length: end - first }, (_, at) => rows.slotAt(first + at));
    this.#recountUnseen();
    for (const slot of seen) this.mark(slot, isMarked);
  }

  #forgetUnseen(): void {
    this.groups?.clear();
    this.keyed?.forget();
    this.rows.sparse?.unmarkAll();
    this.#recountUnseen();
    if (!this.hasBoxes || this.#mode !== 'multiple') this.#hidden.clear();
  }

  #bringBack(): void {
    for (const token of this.#hidden) {
      const slot = this.rows.slotOf(token);
      if (slot === NONE) continue;
      this.#hidden.delete(token);
      this.mark(slot, true);
      if (this.anchor === NONE) this.anchor = slot;
    }
  }

  #fill(): void {
    const { flat } = this.rows;
    if (this.#mode !== 'multiple' || this.groups?.set(ROOT, true) || this.#setVastRange(0, flat.count - 1, true))
      return;
    batch(() => {
      for (let index = flat.count - 1; index >= 0; index--) this.#set(flat.slotAt(index), true);
    });
  }

  /**
   * Sets a long range of a paged model without giving each row a slot. Returns false, having done nothing, for any
   * other range.
   */
  #setVastRange(first: number, last: number, isSelected: boolean): boolean {
    const { sparse, count } = this.rows;
    if (!sparse || last - first < (this.mayChange ? SEEN_ON_DEMAND : SEEN_RANGE)) return false;
    batch(() => {
      this.keyed?.chose?.(NONE, isSelected);
      this.groups?.markInstead(first, last);
      const seen = sparse.mark(first, last, isSelected);
      this.#recountUnseen();
      for (const slot of seen) this.#setLine(slot, isSelected);
      if (!this.groups && this.count === count && !this.keyed?.exceptions) this.keyed?.choseAll?.();
    });
    return true;
  }

  #recountUnseen(): void {
    const count = this.rows.sparse?.markedCount ?? 0;
    if (count === this.#unseenCount) return;
    this.#unseenCount = count;
    this.changed();
  }

  #marked(): Slot[] {
    const slots: Slot[] = [];
    this.#forEach((slot) => slots.push(slot));
    return slots;
  }

  #forEach(visit: (slot: Slot) => unknown): void {
    if (this.#count === 0) return;
    for (let slot = this.#marks.find(1); slot >= 0; slot = this.#marks.find(1, slot + 1)) visit(slot);
  }

  #allows(slot: Slot): boolean {
    return this.mayChange?.(slot, this.has(slot)) ?? true;
  }

  /**
   * Selects or unselects one line of a range. An open group is skipped, since the range may hold only some of its rows.
   */
  #setLine(slot: Slot, isSelected: boolean): void {
    if (!this.rows.isGroup(slot) || !this.rows.isExpanded(slot)) this.#set(slot, isSelected);
  }

  #set(slot: Slot, isSelected: boolean): void {
    const { outline } = this.rows;
    if (outline?.isHeading(slot)) batch(() => outline.rowsUnder(slot).forEach((row) => this.#set(row, isSelected)));
    else if (slot >= 0 && (this.rows.isGroup(slot) || (this.has(slot) !== isSelected && this.#allows(slot)))) {
      if (this.groups && batch(() => this.groups?.set(slot, isSelected))) return;
      this.keyed?.chose?.(slot, isSelected);
      this.mark(slot, isSelected);
    }
  }

  /** Gives or takes a row's own mark, without asking the select function. */
  mark(slot: Slot, isSelected: boolean): void {
    if (slot < 0 || Boolean(this.#marks.get(slot)) === isSelected) return;
    this.#shares = null;
    this.#marks.set(slot, Number(isSelected));
    this.keyed?.note(slot, isSelected);
    this.#count += isSelected ? 1 : -1;
    this.changed();
  }

  #clear(): void {
    if (this.#count === 0) return;
    this.#marks.clear();
    this.#shares = null;
    this.#count = 0;
    this.keyed?.clear();
    this.changed();
  }
}
