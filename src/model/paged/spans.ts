import { firstWhere } from '../../base/first-where.js';

/** From the first index up to, but not including, the second. */
export type Span = readonly [start: number, end: number];

/** A set of indexes whose cost follows the number of its unbroken runs. */
export class Spans {
  /** In order, and none is empty. */
  #spans: Span[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  get all(): readonly Span[] {
    return this.#spans;
  }

  /** Takes an index out, and returns whether it was in. */
  take(index: number): boolean {
    const spans = this.#spans;
    const at = firstWhere(spans.length, (each) => spans[each][1] > index);
    if (at === spans.length || spans[at][0] > index) return false;
    const [start, end] = spans[at];
    spans.splice(
      at,
      1,
      ...withoutEmpty([
        [start, index],
        [index + 1, end],
      ]),
    );
    this.#size--;
    return true;
  }

  /** Puts `inside` in place of all that is from `start` up to `end`, and moves what follows by `shift`. */
  replace(start: number, end: number, inside: readonly Span[] = [], shift = 0): void {
    const before = this.#spans.map(([from, to]): Span => [from, Math.min(to, start)]);
    const after = this.#spans.map(([from, to]): Span => [Math.max(from, end) + shift, to + shift]);
    this.#spans = withoutEmpty(before.concat(inside, after));
    this.#size = this.#spans.reduce((size, [from, to]) => size + to - from, 0);
  }
}

function withoutEmpty(spans: readonly Span[]): Span[] {
  return spans.filter(([start, end]) => start < end);
}
