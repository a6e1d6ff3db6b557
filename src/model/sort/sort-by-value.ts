// Each long loop has a function of its own. A sort runs cold, and the engine compiles a small function much sooner.
import { packedOrder, sortByWholeNumbers, sortRun, type Compare } from './packed-order.js';
import { textKeys } from './text-keys.js';
import { compareKeys, keyOf, type SortKey, type SortOrder } from './value-order.js';

/** With fewer rows, comparing them takes less time than making keys. */
const PACKING_MINIMUM = 200;

/** Puts the slots in the order of their values, each of which is read once. Slots that tie keep their order. */
export function sortByValue(
  slots: Int32Array,
  valueOf: (slot: number) => unknown,
  order: SortOrder,
  collator: Intl.Collator,
): Int32Array {
  const keys = new Array<SortKey>(slots.length);
  const empty: number[] = [];
  const type = readKeys(slots, valueOf, keys, empty);
  keys.length -= empty.length;

  const sign = order === 'ascending' ? 1 : -1;
  if (type === 'whole') slots.set(sortByWholeNumbers(slots, keys as number[], sign));
  else slots.set(lookUp(orderOfKeys(keys, type, sign, collator), slots));
  slots.set(empty, keys.length);
  return slots;
}

/** Moves the slots that have a key to the front. Returns the type of the keys, if they all have the same. */
function readKeys(slots: Int32Array, valueOf: (slot: number) => unknown, keys: SortKey[], empty: number[]): string {
  let wholes = 0;
  let numbers = 0;
  let texts = 0;
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const key = keyOf(valueOf(slots[index]));
    if (key === null) {
      empty.push(slots[index]);
      continue;
    }
    if (typeof key === 'string') texts++;
    else if (typeof key === 'number' && (key | 0) === key) wholes++;
    else if (typeof key === 'number') numbers++;
    keys[count] = key;
    slots[count++] = slots[index];
  }
  if (wholes === count) return 'whole';
  return wholes + numbers === count ? 'number' : texts === count ? 'string' : '';
}

function orderOfKeys(keys: SortKey[], type: string, sign: number, collator: Intl.Collator): Int32Array | number[] {
  const compare: Compare = (a, b) => sign * compareKeys(keys[a], keys[b], collator) || a - b;
  if (keys.length < PACKING_MINIMUM || !type) return keys.map((_, index) => index).sort(compare);
  if (type === 'number') return packedOrder(keys as number[], sign, compare);

  const { numbers, isSure } = textKeys(keys as string[], collator);
  const order = packedOrder(numbers, sign, (a, b) => sign * (numbers[a] - numbers[b]) || compare(a, b));
  if (!isSure) sortRun(order, 0, order.length, compare);
  return order;
}

/** Replaces each index with its slot. */
function lookUp(indexes: Int32Array | number[], slots: Int32Array): ArrayLike<number> {
  for (let at = 0; at < indexes.length; at++) indexes[at] = slots[indexes[at]];
  return indexes;
}
