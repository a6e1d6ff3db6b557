/** A whole number for each slot. All start at 0, and take no memory until one is set. */
export class SlotValues {
  #values: Int32Array | Uint8Array;
  /** A copy of the array's length. Reading that is slow where the array may be of either type. */
  #length = 0;

  constructor(private readonly Type: Int32ArrayConstructor | Uint8ArrayConstructor = Int32Array) {
    this.#values = new Type(0);
  }

  get(slot: number): number {
    return slot < this.#length ? this.#values[slot] : 0;
  }

  set(slot: number, value: number): void {
    if (slot >= this.#length) {
      if (value === 0) return;
      this.upTo(slot + 16);
    }
    this.#values[slot] = value;
  }

  /** The values themselves, with room for the slots below `end`, for a long loop. The next `set` may replace them. */
  upTo(end: number): Int32Array | Uint8Array {
    const values = this.#values;
    if (end <= this.#length) return values;
    this.#length = Math.max(end, Math.floor(1.5 * this.#length));
    this.#values = new this.Type(this.#length);
    this.#values.set(values);
    return this.#values;
  }

  /** The first slot from `from` on that holds `value`, or -1. */
  find(value: number, from = 0): number {
    return this.#values.indexOf(value, from);
  }

  clear(): void {
    this.#values = new this.Type(0);
    this.#length = 0;
  }
}
