import { NONE, type Slot } from '../../model/slots/slots.js';
import type { Items } from '../../viewport/stage.js';

/** Rows with those of each group together. Groups come in the order of their first rows, and keep their own order. */
export class GroupedItems implements Items {
  #order: { slots: Slot[]; indexes: Map<Slot, number> } | undefined;

  constructor(
    private readonly rows: Items,
    private readonly groupOf: (slot: Slot) => string,
  ) {}

  get count(): number {
    return this.rows.count;
  }

  slotAt(index: number): Slot {
    return this.#sorted.slots[index] ?? NONE;
  }

  indexOf(slot: Slot): number {
    return slot === NONE ? -1 : (this.#sorted.indexes.get(slot) ?? -1);
  }

  /** Worked out on first use, so that a run of changes to the rows costs one pass. */
  get #sorted(): { slots: Slot[]; indexes: Map<Slot, number> } {
    if (this.#order) return this.#order;
    // Rows without a group go first, or they would seem to belong to the one above.
    const groups = new Map<string, Slot[]>([['', []]]);
    for (let index = 0; index < this.rows.count; index++) {
      const slot = this.rows.slotAt(index);
      const name = this.groupOf(slot);
      const group = groups.get(name);
      if (group) group.push(slot);
      else groups.set(name, [slot]);
    }
    const slots = [...groups.values()].flat();
    const indexes = new Map<Slot, number>();
    slots.forEach((slot, index) => indexes.set(slot, index));
    return (this.#order = { slots, indexes });
  }
}
