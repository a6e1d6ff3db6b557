import { invalid } from '../../base/property.js';

/** Throws for what would leave a view with a scroll position that is not a number. */
export function checkNumbers(...values: number[]): void {
  for (const value of values) if (!Number.isFinite(value)) throw invalid(value, 'a finite number');
}
