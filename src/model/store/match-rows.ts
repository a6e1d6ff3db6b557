import type { Row } from '../columns.js';
import { reportRepeatedKey } from './repeated-keys.js';

/** The field that identifies a row, or `null` for the row object itself. */
export type RowKey = string | null;

/** For each of the new rows, the slot of the present row with the same key, or -1. */
export function matchRows(
  slots: Int32Array,
  rowOf: (slot: number) => Row,
  rows: readonly (Row | null | undefined)[],
  key: RowKey,
): Int32Array {
  // A row that lacks the key can still be recognised as the same object.
  const keyOf = (row: Row | null | undefined) => (key === null ? row : (row?.[key] ?? row));
  const matches = new Int32Array(rows.length).fill(-1);

  // Most updates leave the order alone, and so need no map.
  let same = 0;
  for (; same < Math.min(slots.length, rows.length) && keyOf(rowOf(slots[same])) === keyOf(rows[same]); same++) {
    matches[same] = slots[same];
  }
  if (same === rows.length) return matches;

  // One map both matches keys and finds those that repeat. A key that is new gets a place after the present rows.
  const placeByKey = new Map<unknown, number>();
  for (let place = slots.length - 1; place >= 0; place--) placeByKey.set(keyOf(rowOf(slots[place])), place);
  const isTaken = new Uint8Array(slots.length + rows.length);
  let repeated = -1;
  for (let index = 0; index < rows.length; index++) {
    const rowKey = keyOf(rows[index]);
    const place = placeByKey.get(rowKey) ?? slots.length + index;
    if (isTaken[place]) repeated = repeated < 0 ? index : repeated;
    else if (place < slots.length) matches[index] = slots[place];
    else placeByKey.set(rowKey, place);
    isTaken[place] = 1;
  }
  if (key !== null && repeated >= 0) reportRepeatedKey(repeated, key, keyOf(rows[repeated]));
  return matches;
}
