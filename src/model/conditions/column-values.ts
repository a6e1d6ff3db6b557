import { Emitter } from '../../base/emitter.js';
import { forEachChunk, readSome, roomForValues } from '../bulk-reader.js';
import { onceSettled } from '../change-queue.js';
import type { ColumnRef } from '../columns.js';
import type { ModelChange } from '../model-change.js';
import { RowFollower } from '../slots/row-follower.js';
import type { Slot } from '../slots/slots.js';
import { collatorFor, compareDistinctKeys, distinctKeyOf, type SortKey } from '../sort/value-order.js';
import { isSortable } from '../sort/tree-sortable.js';
import type { TreeIter, TreeModel } from '../tree-model.js';

/** A value, or `null` for an empty cell, and the number of rows that have it. */
export interface ValueCount {
  readonly value: unknown;
  readonly count: number;
}

interface Entry {
  readonly key: SortKey | null;
  readonly value: unknown;
  count: number;
}

/**
 * The different values of a column, each with its number of rows at any depth. Each item of a list counts as a value.
 * It follows the model, and emits `changed`. For the counts under conditions, give it a `TreeModelFilter`.
 */
export class ColumnValues extends Emitter<{ changed: [] }> {
  readonly #entries = new Map<SortKey | null, Entry>();
  /** What each row is counted under, since a model tells of a change only once the old value has gone. */
  #counted: (Entry | Entry[] | undefined)[] = [];
  /** The entries in order, until one comes or goes. */
  #ordered: Entry[] | null = null;
  readonly #follower: RowFollower;
  readonly #observer = {
    modelChanged: (change: ModelChange) => {
      this.#follower.modelChanged(change);
      this.#changed();
    },
  };
  readonly #stopObserving: () => void;
  readonly #changed = onceSettled(() => this.emit('changed'));

  constructor(
    readonly model: TreeModel,
    readonly column: ColumnRef,
  ) {
    super();
    if (model.nColumns) model.columns.get(column);
    const valueOf = (iter: TreeIter) => model.columns.find(column) && model.getValue(iter, column);
    const add = (slot: Slot, iter: TreeIter) => {
      if (model.loadStateOf(iter) === 'ready') this.#add(slot, valueOf(iter));
    };
    this.#follower = new RowFollower(model, {
      restart: (count) => {
        this.#entries.clear();
        this.#ordered = null;
        this.#counted = new Array<undefined>(count);
        const valueAt = model.topValues(column);
        const values = roomForValues();
        forEachChunk(count, (slots) => {
          readSome(valueAt, slots, values);
          for (let at = 0; at < slots.length; at++) this.#add(slots[at], values[at]);
        });
      },
      add,
      update: (slot, iter) => {
        const counted = this.#counted[slot];
        if (!Array.isArray(counted) && counted && counted.value === valueOf(iter)) return;
        this.#remove(slot);
        add(slot, iter);
      },
      remove: (slot) => this.#remove(slot),
    });
    this.#stopObserving = model.observe(this.#observer);
  }

  /** The values in the order in which the column sorts, with `null` last. */
  get values(): ValueCount[] {
    if (this.#follower.isBehind) this.#follower.restart();
    const collator = collatorFor(isSortable(this.model) ? this.model.locale : undefined);
    this.#ordered ??= [...this.#entries.values()]
      .sort(roughly)
      .sort((a, b) => compareDistinctKeys(a.key, b.key, collator));
    return this.#ordered.map(({ value, count }) => ({ value, count }));
  }

  /** Stops following the model at once, and not only when this object is collected. */
  dispose(): void {
    this.#stopObserving();
  }

  #add(slot: Slot, value: unknown): void {
    if (!Array.isArray(value)) {
      (this.#counted[slot] = this.#entryFor(value)).count++;
      return;
    }
    const entries = [...new Set((value.length > 0 ? value : [null]).map((item) => this.#entryFor(item)))];
    for (const entry of entries) entry.count++;
    this.#counted[slot] = entries;
  }

  #remove(slot: Slot): void {
    const counted = this.#counted[slot] ?? [];
    for (const entry of Array.isArray(counted) ? counted : [counted]) {
      if (--entry.count > 0) continue;
      this.#entries.delete(entry.key);
      this.#ordered = null;
    }
    this.#counted[slot] = undefined;
  }

  #entryFor(value: unknown): Entry {
    const key = distinctKeyOf(value);
    let entry = this.#entries.get(key);
    if (entry) return entry;
    this.#entries.set(key, (entry = { key, value: key === null ? null : value, count: 0 }));
    this.#ordered = null;
    return entry;
  }
}

/** By character codes. That is nearly the collator's order, which then needs few of its much slower comparisons. */
function roughly({ key: a }: Entry, { key: b }: Entry): number {
  return (a ?? '') < (b ?? '') ? -1 : 1;
}
