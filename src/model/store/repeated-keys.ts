import { quote } from '../../base/errors.js';
import { isObject } from '../nested-fields.js';

/** Rows behind a framework's proxies are slow to read, so a long array is checked in parts, after the first paint. */
const CHECKED_AT_ONCE = 200;
const PART_SIZE = 5000;
const FIRST_DELAY_MS = 500;

export function reportRepeatedKey(index: number, key: string, value: unknown): void {
  console.error(
    `The row at index ${index} has the ${key} ${quote(value)}, as an earlier row does. Keys must be unique.`,
  );
}

/** Reports the first row, at any depth, that has a sibling's key. It gives up once `isWanted` says no. */
export function checkKeys(rows: readonly unknown[], key: string, isWanted: () => boolean): void {
  const steps = stepsOfCheck(rows, key);
  const check = (count: number, delay: number) => {
    if (!isWanted()) return;
    for (let step = 0; step < count; step++) if (steps.next().done) return;
    setTimeout(() => check(PART_SIZE, 0), delay);
  };
  check(rows.length <= CHECKED_AT_ONCE ? CHECKED_AT_ONCE + 1 : 20, FIRST_DELAY_MS);
}

function* stepsOfCheck(top: readonly unknown[], key: string): Generator<undefined> {
  const levels = new Set([top]); // A set grows while it is walked, and meets rows that contain themselves only once.
  for (const rows of levels) {
    const seen = new Set<unknown>();
    for (const [index, row] of rows.entries()) {
      if (!isObject(row)) continue;
      const value = row[key] ?? row;
      if (seen.has(value)) {
        reportRepeatedKey(index, key, value);
        return;
      }
      seen.add(value);
      if (Array.isArray(row.children)) levels.add(row.children);
      yield;
    }
  }
}
