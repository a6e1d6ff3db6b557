import { firstWhere } from '../base/first-where.js';

/** How many heights are kept. A forgotten one goes back to the estimate, which only the scrollbar can tell. */
const REMEMBERED = 4000;

/** What is stacked: the rows of a table, or the lines of items in a grid. A key stays with its line. */
export interface Lines {
  readonly count: number;
  keyAt(index: number): number;
  /** -1 if the line has gone. */
  indexOfKey(key: number): number;
}

interface Measurement {
  height: number;
  /** The height is up to date while this is the current generation. */
  generation: number;
}

/**
 * Turns lines into offsets and back. Every line has the estimated height unless it was measured to differ, so a
 * million lines cost no more than the few that were seen, and a look-up is a binary search among those.
 */
export class LineHeights {
  #estimate = 1;
  #generation = 0;
  readonly #measured = new Map<number, Measurement>();
  /** The lines that differ from the estimate, in order; `null` after lines have moved. */
  #uneven: { index: number; extra: number }[] | null = [];
  /** Running sums of their extra heights, beginning with 0; `null` after any change. */
  #extraBefore: number[] | null = null;

  constructor(private readonly lines: Lines) {}

  get count(): number {
    return this.lines.count;
  }

  get total(): number {
    return this.offsetOf(this.count);
  }

  get estimate(): number {
    return this.#estimate;
  }

  set estimate(height: number) {
    if (height === this.#estimate) return;
    this.#estimate = height;
    this.linesMoved();
  }

  /** Makes the estimate the mean of what has been measured. */
  reestimate(): void {
    let sum = 0;
    for (const { height } of this.#measured.values()) sum += height;
    if (sum > 0) this.estimate = Math.round(sum / this.#measured.size);
  }

  /** A line's height if that is up to date. */
  known(index: number): number | undefined {
    const measurement = this.#measured.get(this.lines.keyAt(index));
    return measurement?.generation === this.#generation ? measurement.height : undefined;
  }

  set(index: number, height: number): void {
    const key = this.lines.keyAt(index);
    const before = this.#measured.get(key)?.height ?? this.#estimate;
    this.#measured.delete(key);
    this.#measured.set(key, { height, generation: this.#generation });
    if (this.#measured.size > REMEMBERED) this.#forgetOldest();
    if (height === before || !this.#uneven) return;
    const at = this.#countBefore(index);
    this.#uneven.splice(at, Number(this.#uneven.at(at)?.index === index), { index, extra: height - this.#estimate });
    this.#extraBefore = null;
  }

  /** Says that a line must be measured again, or all of them. Until then it keeps its height. */
  outdate(key?: number): void {
    const measurement = key === undefined ? undefined : this.#measured.get(key);
    if (measurement) measurement.generation = -1;
    else if (key === undefined) this.#generation++;
  }

  clear(): void {
    this.#measured.clear();
    this.linesMoved();
  }

  linesMoved(): void {
    this.#uneven = this.#extraBefore = null;
  }

  offsetOf(index: number): number {
    return index * this.#estimate + this.#sums()[this.#countBefore(index)];
  }

  heightOf(index: number): number {
    return this.offsetOf(index + 1) - this.offsetOf(index);
  }

  /** The line at an offset: the first or the last for an offset beyond them. */
  indexAt(offset: number): number {
    return Math.max(0, firstWhere(this.count, (index) => this.offsetOf(index) > offset) - 1);
  }

  #countBefore(index: number): number {
    const uneven = this.#unevenLines();
    return uneven.length && firstWhere(uneven.length, (at) => uneven[at].index >= index);
  }

  #unevenLines(): { index: number; extra: number }[] {
    if (this.#uneven) return this.#uneven;
    const uneven = [];
    for (const [key, { height }] of this.#measured) {
      const index = height === this.#estimate ? -1 : this.lines.indexOfKey(key);
      if (index >= 0) uneven.push({ index, extra: height - this.#estimate });
    }
    return (this.#uneven = uneven.sort((a, b) => a.index - b.index));
  }

  #sums(): number[] {
    let sum = 0;
    return (this.#extraBefore ??= [0, ...this.#unevenLines().map(({ extra }) => (sum += extra))]);
  }

  #forgetOldest(): void {
    for (const key of [...this.#measured.keys()].slice(0, REMEMBERED / 4)) this.#measured.delete(key);
    this.linesMoved();
  }
}
