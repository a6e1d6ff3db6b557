import { attempt, oneOf, quote } from '../../base/errors.js';
import { invalid } from '../../base/property.js';
import { numberOfText } from '../number-of-text.js';
import { compareDistinctKeys, distinctKeyOf } from '../sort/value-order.js';
import { ExactSum } from './exact-sum.js';
import { Heap } from './heap.js';

/** A total of the page's own. It gets the cells that are not empty, in no set order. */
export type TotalFunc = (values: unknown[]) => unknown;

export type TotalFunction = 'sum' | 'mean' | 'min' | 'max' | 'count' | 'distinct' | TotalFunc;

/** A total that values join and leave. None of them is empty. */
export interface Accumulator {
  /** `sign` is -1 for a value that leaves. */
  add(value: unknown, sign: number): void;
  /** Adds the values of another of the same function. */
  addAll(other: this): void;
  readonly result: unknown;
}

export type MakeAccumulator = (collator: () => Intl.Collator) => Accumulator;

const BUILT_IN: Record<string, MakeAccumulator> = {
  sum: () => new Sum(false),
  mean: () => new Sum(true),
  min: (collator) => new Extreme(1, collator()),
  max: (collator) => new Extreme(-1, collator()),
  count: () => new Count(),
  distinct: () => new Distinct(),
};

/** Throws for what is not a function of totals. */
export function accumulatorOf(func: unknown): MakeAccumulator {
  if (typeof func === 'function') return () => new OwnTotal(func as TotalFunc);
  if (typeof func === 'string' && Object.hasOwn(BUILT_IN, func)) return BUILT_IN[func];
  throw invalid(func, oneOf([...Object.keys(BUILT_IN).map(quote), 'a function']));
}

class Count implements Accumulator {
  result = 0;

  add(_value: unknown, sign: number): void {
    this.result += sign;
  }

  addAll(other: this): void {
    this.result += other.result;
  }
}

/** Booleans count as 0 and 1, and text such as `12.50` as its number. Anything else is skipped. */
class Sum implements Accumulator {
  readonly #sum = new ExactSum();
  #count = 0;
  #bigSum = 0n;
  #bigCount = 0;

  constructor(private readonly isMean: boolean) {}

  add(value: unknown, sign: number): void {
    if (typeof value === 'number') {
      this.#sum.add(value, sign);
      this.#count += sign;
    } else if (typeof value === 'bigint') {
      this.#bigSum += BigInt(sign) * value;
      this.#bigCount += sign;
    } else if (typeof value === 'string' || typeof value === 'boolean') {
      const number = typeof value === 'string' ? numberOfText(value) : Number(value);
      if (!Number.isNaN(number)) this.add(number, sign);
    }
  }

  addAll(other: this): void {
    this.#sum.addAll(other.#sum);
    this.#count += other.#count;
    this.#bigSum += other.#bigSum;
    this.#bigCount += other.#bigCount;
  }

  /** A sum of whole numbers, some of them `bigint`, is a `bigint` too. */
  get result(): number | bigint | null {
    const [count, sum] = [this.#count + this.#bigCount, this.#sum.value];
    if (count === 0) return null;
    if (this.isMean) return (sum + Number(this.#bigSum)) / count;
    return this.#bigCount > 0 && Number.isInteger(sum) ? this.#bigSum + BigInt(sum) : sum + Number(this.#bigSum);
  }
}

/** The first or last value in the order in which the column sorts. A removed value waits in `#left` until it comes to the top. */
class Extreme implements Accumulator {
  readonly #compare: (a: unknown, b: unknown) => number;
  readonly #joined: Heap<unknown>;
  readonly #left: Heap<unknown>;

  constructor(direction: number, collator: Intl.Collator) {
    this.#compare = (a, b) => direction * compareDistinctKeys(distinctKeyOf(a), distinctKeyOf(b), collator);
    this.#joined = new Heap(this.#compare);
    this.#left = new Heap(this.#compare);
  }

  add(value: unknown, sign: number): void {
    (sign > 0 ? this.#joined : this.#left).push(value);
    if (sign < 0 && 1.5 * this.#left.items.length > this.#joined.items.length) this.#dropLeft();
  }

  addAll(other: this): void {
    for (const value of other.#joined.items) this.#joined.push(value);
    for (const value of other.#left.items) this.#left.push(value);
  }

  get result(): unknown {
    const [joined, left] = [this.#joined, this.#left];
    while (left.items.length > 0 && this.#compare(joined.least, left.least) === 0) {
      joined.pop();
      left.pop();
    }
    return joined.least ?? null;
  }

  /** Without this, a stream of updates would make both heaps grow for ever. */
  #dropLeft(): void {
    const leaving = new Distinct();
    for (const value of this.#left.items.splice(0)) leaving.add(value, 1);
    for (const value of this.#joined.items.splice(0)) {
      if (leaving.has(value)) leaving.add(value, -1);
      else this.#joined.push(value);
    }
  }
}

/** How often each value is there. */
abstract class Occurrences implements Accumulator {
  protected readonly counts = new Map<unknown, number>();

  abstract readonly result: unknown;

  add(value: unknown, sign: number): void {
    const count = (this.counts.get(value) ?? 0) + sign;
    if (count === 0) this.counts.delete(value);
    else this.counts.set(value, count);
  }

  addAll(other: this): void {
    for (const [value, count] of other.counts) this.add(value, count);
  }
}

class Distinct extends Occurrences {
  override add(value: unknown, sign: number): void {
    super.add(distinctKeyOf(value), sign);
  }

  has(value: unknown): boolean {
    return this.counts.has(distinctKeyOf(value));
  }

  get result(): number {
    return this.counts.size;
  }
}

/** The page's function runs when its result is asked for, and only if the values have changed since. */
class OwnTotal extends Occurrences {
  #known: { result: unknown } | null = null;

  constructor(private readonly func: TotalFunc) {
    super();
  }

  override add(value: unknown, sign: number): void {
    super.add(value, sign);
    this.#known = null;
  }

  get result(): unknown {
    if (this.#known) return this.#known.result;
    const values: unknown[] = [];
    for (const [value, count] of this.counts) for (let n = 0; n < count; n++) values.push(value);
    return (this.#known = { result: attempt(this.func, null, values) }).result;
  }
}
