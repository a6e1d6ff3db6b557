import { invalid } from '../base/property.js';

export function toBytes(data: unknown): Uint8Array {
  // A byte-order mark is put first, so that the encoding is not guessed.
  if (typeof data === 'string') return new TextEncoder().encode(`\ufeff${data}`);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // `instanceof` would refuse a buffer from another frame.
  if (Object.prototype.toString.call(data) === '[object ArrayBuffer]') return new Uint8Array(data as ArrayBuffer);
  throw invalid(data, 'a Uint8Array, an ArrayBuffer or text');
}
