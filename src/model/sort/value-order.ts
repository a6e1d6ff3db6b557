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

export type SortKey = number | bigint | string;

/** A number or text that sorts as the value does; `null` for an empty value. */
export function keyOf(value: unknown): SortKey | null {
  if (typeof value === 'string') return value || null;
  if (typeof value === 'number') return Number.isNaN(value) ? null : value;
  if (value === null || value === undefined) return null;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'boolean' || value instanceof Date) return keyOf(Number(value));
  return (value as { toString?: () => string }).toString?.() || null;
}

export function compareKeys(a: SortKey, b: SortKey, collator: Intl.Collator): number {
  if (a === b) return 0;
  if (typeof a === 'string') return typeof b === 'string' ? collator.compare(a, b) : 1;
  if (typeof b === 'string') return -1;
  return a < b ? -1 : Number(a > b);
}

export function compareValues(a: unknown, b: unknown, order: SortOrder, collator: Intl.Collator): number {
  const [keyA, keyB] = [keyOf(a), keyOf(b)];
  if (keyA === null || keyB === null) return Number(keyA === null) - Number(keyB === null);
  return order === 'ascending' ? compareKeys(keyA, keyB, collator) : compareKeys(keyB, keyA, collator);
}

/** As `keyOf`, and the same for equal values, so that a `Map` tells values apart as SQL's `DISTINCT` does. */
export function distinctKeyOf(value: unknown): SortKey | null {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : keyOf(value);
}

/** Rising order with `null` last, in which only equal keys tie. A collator would take `a1` and `a01` for the same. */
export function compareDistinctKeys(a: SortKey | null, b: SortKey | null, collator: Intl.Collator): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return compareKeys(a, b, collator) || (a < b ? -1 : Number(a > b));
}
