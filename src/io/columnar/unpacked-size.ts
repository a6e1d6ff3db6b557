import { checkLimit } from '../limits.js';

/** Unpacks `input` into exactly `length` bytes. */
export type Unpack = (input: Uint8Array, length: number) => Uint8Array;

/** Counts what one file's codecs unpack, and refuses a block before it is made. A file's own totals can be false. */
export class UnpackedSize {
  #bytes = 0;

  limit(unpack: Unpack): Unpack {
    return (input, length) => {
      checkLimit('bytes when unpacked', (this.#bytes += Math.max(0, length)));
      // The dictionary of a column without values is an empty block, on which the decoder of LZ4 fails.
      return length === 0 ? new Uint8Array() : unpack(input, length);
    };
  }
}
