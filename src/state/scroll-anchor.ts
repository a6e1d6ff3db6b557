import type { LineHeights } from './line-heights.js';

/** The scroll position as the top line. A bare offset would drift each time an estimated height above is corrected. */
export class ScrollAnchor {
  index = 0;
  /** The pixels of the line that are hidden above the viewport. Until `settle`, it may be any distance. */
  inset = 0;

  /** `measure` gives the true height of a line, which is at least 1. */
  constructor(
    private readonly heights: LineHeights,
    private readonly measure: (index: number) => number,
  ) {}

  get offset(): number {
    return this.heights.offsetOf(Math.min(this.index, this.heights.count)) + this.inset;
  }

  set offset(offset: number) {
    this.index = this.heights.indexAt(offset);
    this.inset = offset - this.heights.offsetOf(this.index);
  }

  /** Measures the lines in view, and moves so that they fill it if they can. Returns the index after the last. */
  settle(viewportHeight: number): number {
    const { count } = this.heights;
    if (count === 0) return (this.index = this.inset = 0);
    if (this.index >= count) [this.index, this.inset] = [count - 1, this.measure(count - 1)];
    this.#findTopLine();

    let bottom = -this.inset;
    let end = this.index;
    while (end < count && bottom < viewportHeight) bottom += this.measure(end++);
    if (bottom < viewportHeight) {
      this.inset -= viewportHeight - bottom;
      this.#findTopLine();
    }
    return end;
  }

  /** Puts a line at the top (0), at the bottom (1) or in between. With `null`, moves as little as will show it. */
  reveal(index: number, align: number | null, viewportHeight: number): void {
    const room = viewportHeight - this.measure(index);
    const top = this.heights.offsetOf(index) - this.offset;
    // A line that is taller than the viewport shows as much as it can while it fills that.
    if (align === null && top >= Math.min(0, room) && top <= Math.max(0, room)) return;
    this.index = index;
    this.inset = -Math.round((align ?? Number(top > 0 && room > 0)) * room);
  }

  /** Walks over true heights, so that the content moves by exactly the distance that was scrolled. */
  #findTopLine(): void {
    const last = this.heights.count - 1;
    while (this.inset < 0 && this.index > 0) this.inset += this.measure(--this.index);
    while (this.index < last && this.inset >= this.measure(this.index)) this.inset -= this.measure(this.index++);
    this.inset = Math.max(0, this.inset);
  }
}
