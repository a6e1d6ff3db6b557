// The order of a column's values: numbers, booleans and dates by size, then text as the language has it, then the
// empty values, which tie and stay last in both directions.

export type SortOrder = 'ascending' | 'descending';

const collators = new Map<string | undefined, Intl.Collator>();

/** An invalid language tag, as pages often have, falls back to the browser's language. */
export function collatorFor(locale: string | undefined): Intl.Collator {
  let collator = collators.get(locale);
  if (!collator) {
    try {
      collator = new Intl.Collator(locale, { numeric: true });
    } catch {
      collator = collatorFor(undefined);
    }
    collators.set(locale, collator);
  }
  return collator;
}

/** A number or text that sorts as the value does; `null` for an empty value. */
function keyOf(value: unknown): number | bigint | string | null {
  if (typeof value === 'string') return value || null;
  if (value === null || value === undefined) return null;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || value instanceof Date) {
    const number = Number(value);
    return Number.isNaN(number) ? null : number;
  }
  return (value as { toString?: () => string }).toString?.() || null;
}

function compareKeys(a: number | bigint | string, b: number | bigint | string, collator: Intl.Collator): number {
  if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
  if (typeof b === 'string') return -1;
  return a < b ? -1 : Number(a > b);
}

export function compareValues(a: unknown, b: unknown, order: SortOrder, collator: Intl.Collator): number {
  const [keyA, keyB] = [keyOf(a), keyOf(b)];
  if (keyA === null || keyB === null) return Number(keyA === null) - Number(keyB === null);
  return order === 'ascending' ? compareKeys(keyA, keyB, collator) : compareKeys(keyB, keyA, collator);
}

/** The slots in the order of their values, each of which is read once. Slots that tie keep their order. */
export function sortByValue(
  slots: Int32Array,
  valueOf: (slot: number) => unknown,
  order: SortOrder,
  collator: Intl.Collator,
): Int32Array {
  const keys: (number | bigint | string)[] = [];
  const filled: number[] = [];
  const empty: number[] = [];
  for (const slot of slots) {
    const key = keyOf(valueOf(slot));
    if (key !== null) keys.push(key);
    (key === null ? empty : filled).push(slot);
  }

  const sign = order === 'ascending' ? 1 : -1;
  const indexes = filled.map((_, index) => index).sort((a, b) => sign * compareKeys(keys[a], keys[b], collator));
  const sorted = new Int32Array(slots.length);
  indexes.forEach((source, index) => (sorted[index] = filled[source]));
  sorted.set(empty, filled.length);
  return sorted;
}
