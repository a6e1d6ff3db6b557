// Sorts rows by counting, in time that is linear in their number. Rows that tie keep their order, and empty ones are last.
import type { CodedValues } from '../bulk-reader.js';
import { sortByValue } from '../sort/sort-by-value.js';
import { compareValues, type SortOrder } from '../sort/value-order.js';

const DIGIT_BITS = 16;
const DIGITS = 1 << DIGIT_BITS;

/** Below this many rows, the counters alone would cost more than comparing. */
const FEW_ROWS = 2000;

/** Sorts the different values, and then deals the rows out by the rank of theirs. */
export function sortByCodes(
  indexes: Int32Array,
  { codes, values }: CodedValues,
  order: SortOrder,
  collator: Intl.Collator,
): Int32Array | undefined {
  if (indexes.length < values.length) return undefined;
  const inOrder = sortByValue(Int32Array.from(values.keys()), (code) => values[code], order, collator);
  const ranks = new Int32Array(values.length);
  for (let at = 1; at < inOrder.length; at++) {
    const [code, before] = [inOrder[at], inOrder[at - 1]];
    ranks[code] = compareValues(values[before], values[code], order, collator) === 0 ? ranks[before] : at;
  }
  const keys = lookUpRanks(indexes, codes, ranks);
  return deal(indexes, keys, 0, -1, startsOf(keys, 0, -1, values.length), new Int32Array(indexes.length));
}

/** Goes through the 64 bits of each number, 16 at a time from the lowest, and skips those that all numbers share. */
export function sortByNumbers(
  indexes: Int32Array,
  numbers: ArrayLike<number>,
  order: SortOrder,
): Int32Array | undefined {
  if (indexes.length < FEW_ROWS) return undefined;
  let rows: Int32Array = indexes;
  let spare: Int32Array = new Int32Array(indexes.length);
  const keys = new Int32Array(indexes.length);
  for (const half of [0, 1]) {
    for (const shift of [0, DIGIT_BITS]) {
      fillKeys(keys, rows, numbers, order === 'ascending' ? 1 : -1, half);
      const starts = startsOf(keys, shift, DIGITS - 1, DIGITS);
      const first = (keys[0] >>> shift) & (DIGITS - 1);
      if (starts[first + 1] - starts[first] === rows.length) continue;
      [rows, spare] = [deal(rows, keys, shift, DIGITS - 1, starts, spare), rows];
    }
  }
  return rows;
}

// Each long loop has a function of its own, which the engine compiles much sooner than a large one.

function lookUpRanks(indexes: Int32Array, codes: ArrayLike<number>, ranks: Int32Array): Int32Array {
  const keys = new Int32Array(indexes.length);
  for (let at = 0; at < keys.length; at++) keys[at] = ranks[codes[indexes[at]]];
  return keys;
}

/** Gives each row one half of its number's bits, changed so that they rise with the number when read without a sign. */
function fillKeys(keys: Int32Array, rows: Int32Array, numbers: ArrayLike<number>, sign: number, half: number): void {
  const float = new Float64Array(1);
  const words = new Int32Array(float.buffer);
  for (let at = 0; at < keys.length; at++) {
    const number = numbers[rows[at]];
    float[0] = number * sign + 0; // Adding 0 turns -0, which has other bits, into 0.
    // Negating, unlike inverting, leaves the low bits of a whole number at zero, so that they need no pass.
    const isNegative = words[1] < 0;
    const low = isNegative ? -words[0] : words[0];
    const high = isNegative ? ~words[1] + Number(words[0] === 0) : words[1] ^ 0x80000000;
    keys[at] = Number.isNaN(number) ? -half : half ? high : low;
  }
}

/** For each digit, where its rows begin once sorted. */
function startsOf(keys: Int32Array, shift: number, mask: number, digits: number): Int32Array {
  const starts = new Int32Array(digits + 1);
  for (let at = 0; at < keys.length; at++) starts[((keys[at] >>> shift) & mask) + 1]++;
  for (let digit = 0; digit < digits; digit++) starts[digit + 1] += starts[digit];
  return starts;
}

function deal(rows: Int32Array, keys: Int32Array, shift: number, mask: number, starts: Int32Array, target: Int32Array) {
  for (let at = 0; at < rows.length; at++) target[starts[(keys[at] >>> shift) & mask]++] = rows[at];
  return target;
}
