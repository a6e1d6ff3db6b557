/** Adding numbers this large could overflow, from which no subtraction leads back. They are counted apart. */
const HUGE = 1e290;

/**
 * A sum without rounding errors, so that taking a number out undoes putting it in, however many others came between.
 * It is held as parts of rising size whose bits do not overlap, by Shewchuk's method. Real data needs two or three.
 */
export class ExactSum {
  readonly #parts: number[] = [];
  #length = 0;
  /** Small whole numbers add up exactly by themselves, and join the parts only when the sum is read. */
  #whole = 0;
  #huge: Map<number, number> | undefined;

  /** `sign` is -1 to take the number out again. */
  add(number: number, sign = 1): void {
    if ((number | 0) === number && Math.abs(this.#whole) < 2 ** 52) this.#whole += sign * number;
    else if (Math.abs(number) <= HUGE) this.#addPart(sign * number);
    else (this.#huge ??= new Map()).set(number, (this.#huge.get(number) ?? 0) + sign);
  }

  #addPart(number: number): void {
    const parts = this.#parts;
    let carried = number;
    let kept = 0;
    for (let at = 0; at < this.#length; at++) {
      const sum = carried + parts[at];
      const taken = sum - carried;
      const error = carried - (sum - taken) + (parts[at] - taken);
      if (error !== 0) parts[kept++] = error;
      carried = sum;
    }
    parts[kept] = carried;
    this.#length = kept + 1;
  }

  addAll(other: ExactSum): void {
    this.#addPart(other.#whole);
    for (let at = 0; at < other.#length; at++) this.#addPart(other.#parts[at]);
    for (const [number, count] of other.#huge ?? []) this.add(number, count);
  }

  /** The number nearest to the sum. */
  get value(): number {
    if (this.#whole !== 0) this.#addPart(this.#whole);
    this.#whole = 0;
    let huge = 0;
    for (const [number, count] of this.#huge ?? []) if (count > 0) huge += number * count;
    return huge + rounded(this.#parts, this.#length);
  }
}

function rounded(parts: readonly number[], length: number): number {
  let sum = 0;
  for (let at = length - 1; at >= 0; at--) {
    const next = sum + parts[at];
    const error = parts[at] - (next - sum);
    sum = next;
    if (error === 0) continue;
    // If the sum lies exactly between two numbers so far, the smaller parts say which of them is nearer.
    const beyond = sum + 2 * error;
    return at > 0 && Math.sign(parts[at - 1]) === Math.sign(error) && beyond - sum === 2 * error ? beyond : sum;
  }
  return sum;
}
