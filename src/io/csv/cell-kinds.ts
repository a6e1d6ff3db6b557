import { NO_VALUE, notationsFor } from '../text/notations.js';

/** A year is a kind of its own, since it often heads a column. */
export type CellKind = 'none' | 'words' | 'year' | 'number' | 'date' | 'boolean' | 'address';

const NOTATIONS = notationsFor();

/** What a cell looks like, whatever the notation. */
export function kindOf(cell = ''): CellKind {
  if (NO_VALUE.test(cell)) return 'none';
  if (/^(19|20)\d\d$/.test(cell)) return 'year';
  if (/^(true|false)$/i.test(cell)) return 'boolean';
  if (/^https?:\/\/\S+$|^[^\s@]+@[^\s@.]+\.[^\s@]+$/.test(cell)) return 'address';
  if (cell.length > 50 || !/\d/.test(cell)) return 'words';
  const type = NOTATIONS.find((notation) => notation.readLoosely(cell) !== undefined)?.type;
  if (type === 'date') return type;
  return type || /^[-+]?\d[-\d.,/: ]*$/.test(cell) ? 'number' : 'words';
}

/** Whether a cell is no likely name for a column. */
export function isValue(cell: string): boolean {
  return !['none', 'words', 'year'].includes(kindOf(cell));
}

/** Of equally common items, the last in order. */
export function commonest<Item extends number | string>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? 1 : -1)).at(0)?.[0];
}
