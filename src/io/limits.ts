import { ReadError } from './read-error.js';

/** Each is far above real use, and below what would exhaust a tab's memory. */
const LIMITS = {
  bytes: 500_000_000,
  rows: 10_000_000,
  columns: 20_000,
  cells: 50_000_000,
  'characters in one row or value': 10_000_000,
  'levels of nesting': 10_000,
};

export function checkLimit(unit: keyof typeof LIMITS, count: number, line?: number, hint?: string): void {
  if (count > LIMITS[unit]) throw overLimit(LIMITS[unit], unit, line, hint);
}

export function overLimit(limit: number, unit: string, line?: number, hint = ''): ReadError {
  return new ReadError(`The limit of ${limit.toLocaleString('en')} ${unit} is exceeded. ${hint}`.trim(), line);
}

/** How long an unfinished row or value must grow before it is scanned again. Each piece would make that quadratic. */
export function retryLength(unfinished: number): number {
  return unfinished * 1.25;
}
