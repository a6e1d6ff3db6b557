import { ReadError } from './read-error.js';

/** Each is far above real use, and below what would exhaust a tab's memory. */
const LIMITS = {
  bytes: 500_000_000,
  'bytes when unpacked': 500_000_000,
  rows: 10_000_000,
  columns: 20_000,
  cells: 50_000_000,
  'cells in packed columns': 200_000_000,
  'characters in one row or value': 10_000_000,
  'levels of nesting': 10_000,
};

export function checkLimit(unit: keyof typeof LIMITS, count: number, line?: number, hint?: string): void {
  if (count > LIMITS[unit]) throw overLimit(LIMITS[unit], unit, line, hint);
}

/** Past about 1,000 fields, JavaScript engines keep an object as a hash table, which takes several times the memory. */
export const MOST_COMPACT_COLUMNS = 1000;
const WIDE_CELLS = 10_000_000;

export function cellLimit(columns: number): number {
  return columns > MOST_COMPACT_COLUMNS ? WIDE_CELLS : LIMITS.cells;
}

export function checkTableSize(rows: number, columns: number): void {
  checkLimit('rows', rows);
  if (rows * columns <= cellLimit(columns)) return;
  if (columns <= MOST_COMPACT_COLUMNS) throw overLimit(LIMITS.cells, 'cells');
  const [wide, others] = [MOST_COMPACT_COLUMNS, LIMITS.cells].map((count) => count.toLocaleString('en'));
  throw overLimit(WIDE_CELLS, 'cells', undefined, `A table of up to ${wide} columns can have ${others} cells.`);
}

export function overLimit(limit: number, unit: string, line?: number, hint = ''): ReadError {
  return new ReadError(`The limit of ${limit.toLocaleString('en')} ${unit} is exceeded. ${hint}`.trim(), line);
}

/**
 * The length that an unfinished row or value must reach before it is scanned again. Scanning it after every piece would
 * take quadratic time.
 */
export function retryLength(unfinished: number): number {
  return unfinished * 1.25;
}
