/**
 * The group that each row is in, by the row's slot or index. It starts as a number for each row, since millions of
 * references take the garbage collector longer than the grouping takes. The first change spells them out.
 */
export class Homes<Home> {
  #spelledOut: (Home | undefined)[] | undefined;

  /** Neither argument is ever changed, so several of these can share them. */
  constructor(
    private readonly numbers: Int32Array = new Int32Array(),
    private readonly byNumber: readonly Home[] = [],
  ) {}

  get(slot: number): Home | undefined {
    if (this.#spelledOut) return this.#spelledOut[slot];
    return slot < this.numbers.length ? this.byNumber[this.numbers[slot]] : undefined;
  }

  set(slot: number, home: Home | undefined): void {
    (this.#spelledOut ??= this.#spellOut())[slot] = home;
  }

  #spellOut(): Home[] {
    const { numbers, byNumber } = this;
    const homes = new Array<Home>(numbers.length);
    for (let slot = 0; slot < homes.length; slot++) homes[slot] = byNumber[numbers[slot]];
    return homes;
  }
}
