export type Compare = (a: number, b: number) => number;

/**
 * The indexes of `keys` in rising order, or in falling order for a `sign` of -1. Each key is packed with its index into
 * 64 bits, which the engine sorts natively, with no callback and nothing to warm up. The index takes the place of the
 * key's last bits, so `compare` orders the keys that are equal or nearly so. No key may be `NaN`.
 */
export function packedOrder(keys: ArrayLike<number>, sign: number, compare: Compare): Int32Array {
  const indexMask = -1 >>> Math.clz32(keys.length);
  const packed = new BigInt64Array(keys.length);
  const words = new Int32Array(packed.buffer);
  pack(keys, sign, indexMask, words);
  packed.sort();
  return unpack(words, indexMask, compare);
}

/**
 * As `packedOrder`, for keys that are whole numbers of 32 bits. It returns the slots in order, not their indexes. Key
 * and index each take half of the 64 bits, so no bit of a key is lost and no ties have to be compared.
 */
export function sortByWholeNumbers(slots: Int32Array, keys: readonly number[], sign: number): Int32Array {
  const packed = new BigInt64Array(keys.length);
  const words = new Int32Array(packed.buffer);
  packWhole(keys, sign, words);
  packed.sort();
  return unpackWhole(words, slots);
}

function packWhole(keys: readonly number[], sign: number, words: Int32Array): void {
  for (let index = 0; index < keys.length; index++) {
    words[2 * index] = index;
    words[2 * index + 1] = sign < 0 ? ~keys[index] : keys[index];
  }
}

function unpackWhole(words: Int32Array, slots: Int32Array): Int32Array {
  const count = words.length / 2;
  for (let index = 0; index < count; index++) words[index] = slots[words[2 * index]];
  return words.subarray(0, count);
}

function pack(keys: ArrayLike<number>, sign: number, indexMask: number, words: Int32Array): void {
  const floats = new Float64Array(words.buffer);
  for (let index = 0; index < floats.length; index++) {
    floats[index] = keys[index] * sign + 0; // Adding 0 turns -0, which has other bits, into 0.
    // Read as an integer, a float keeps its order once a negative one has all bits but the sign inverted.
    const flip = words[2 * index + 1] >> 31;
    words[2 * index + 1] ^= flip >>> 1;
    words[2 * index] = ((words[2 * index] ^ flip) & ~indexMask) | index;
  }
}

function unpack(words: Int32Array, indexMask: number, compare: Compare): Int32Array {
  const order = new Int32Array(words.length / 2);
  for (let index = 0, start = 0; index < order.length; index++) {
    const at = 2 * index;
    order[index] = words[at] & indexMask;
    if (index + 1 < order.length && words[at + 1] === words[at + 3] && !((words[at] ^ words[at + 2]) & ~indexMask))
      continue;
    if (index > start) sortRun(order, start, index + 1, compare);
    start = index + 1;
  }
  return order;
}

/** A plain array's sort, unlike a typed one's, takes one comparison for each entry that is already in place. */
export function sortRun(order: Int32Array, start: number, end: number, compare: Compare): void {
  const run: number[] = [];
  for (let index = start; index < end; index++) run.push(order[index]);
  order.set(run.sort(compare), start);
}
