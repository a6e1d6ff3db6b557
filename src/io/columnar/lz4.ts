// LZ4, in whose frames Python and R save Arrow files unless told otherwise. The blocks of a frame may refer to earlier
// ones, which hyparquet's decoder of single blocks cannot follow.

const [HAS_DICTIONARY, HAS_SIZE, HAS_BLOCK_SUMS] = [1, 8, 16];
const MAGIC = 0x184d2204;

export function unpackLz4Frame(input: Uint8Array, length: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.byteLength);
  if (view.getUint32(0, true) !== MAGIC) throw new Error('no LZ4 frame');
  const flags = input[4];
  const output = new Uint8Array(length);
  let written = 0;
  let at = 7 + (flags & HAS_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY ? 4 : 0);
  for (let header; (header = view.getInt32(at, true));) {
    const block = input.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    // The highest bit marks a block that is stored as it is.
    if (header < 0) output.set(block, written);
    written = header < 0 ? written + block.length : unpackBlock(block, output, written);
    at += 4 + block.length + (flags & HAS_BLOCK_SUMS ? 4 : 0);
  }
  if (written !== length) throw new Error('an LZ4 frame of the wrong length');
  return output;
}

/** A block is a series of new bytes, each but the last followed by a copy of earlier output. Returns where it ends. */
function unpackBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, written] = [0, start];
  /** A length of 15 goes on in the next bytes, up to one that is not 255. */
  const lengthFrom = (first: number) => {
    let total = first;
    for (let more = first === 15; more && at < block.length; more = block[at++] === 255) total += block[at];
    return total;
  };
  for (;;) {
    const token = block[at++];
    const count = lengthFrom(token >> 4);
    output.set(block.subarray(at, (at += count)), written);
    written += count;
    if (at >= block.length) return written;
    const distance = block[at++] | (block[at++] << 8);
    const end = written + lengthFrom(token & 15) + 4;
    if (distance === 0 || distance > written || end > output.length) throw new Error('a bad LZ4 block');
    for (; written < end; written++) output[written] = output[written - distance];
  }
}
