import type { CellAllocCallback } from './cell-area.js';
import type { CellRenderer } from './cell-renderer.js';
import type { Rectangle } from './geometry.js';

/** Turns positions along a box into rectangles. All that depends on orientation and text direction ends here. */
export class BoxFrame {
  readonly #horizontal: boolean;
  readonly #cell = { x: 0, y: 0, width: 0, height: 0 };
  readonly #background = { x: 0, y: 0, width: 0, height: 0 };
  #mirrored = false;
  /** The coordinate of position 0: the edge of the cell area at which the first cell begins. */
  #origin = 0;
  #backgroundStart = 0;
  #backgroundEnd = 0;

  /** The size of the cell area along the box. */
  length = 0;
  /** The size of the cell area across the box. */
  breadth = 0;

  constructor(horizontal: boolean) {
    this.#horizontal = horizontal;
  }

  setAreas(cellArea: Rectangle, backgroundArea: Rectangle, rightToLeft: boolean): void {
    const horizontal = this.#horizontal;
    copy(cellArea, this.#cell);
    copy(backgroundArea, this.#background);
    this.#mirrored = horizontal && rightToLeft;
    this.length = horizontal ? cellArea.width : cellArea.height;
    this.breadth = horizontal ? cellArea.height : cellArea.width;
    this.#origin = this.#leadingEdge(cellArea);
    this.#backgroundStart = (this.#leadingEdge(backgroundArea) - this.#origin) * (this.#mirrored ? -1 : 1);
    this.#backgroundEnd = this.#backgroundStart + (horizontal ? backgroundArea.width : backgroundArea.height);
  }

  /** Tells `callback` about one cell, cut to the cell area. Returns whether the walk is over. */
  report(
    callback: CellAllocCallback,
    renderer: CellRenderer,
    start: number,
    size: number,
    isFirst: boolean,
    isLast: boolean,
  ): boolean {
    const end = isLast ? this.length : Math.min(start + size, this.length);
    this.#span(this.#cell, start, end);
    this.#span(this.#background, isFirst ? this.#backgroundStart : start, isLast ? this.#backgroundEnd : end);
    return callback(renderer, this.#cell, this.#background) === true || isLast;
  }

  #leadingEdge({ x, y, width }: Rectangle): number {
    if (!this.#horizontal) return y;
    return this.#mirrored ? x + width : x;
  }

  #span(rectangle: Rectangle, start: number, end: number): void {
    if (this.#horizontal) {
      rectangle.x = this.#mirrored ? this.#origin - end : this.#origin + start;
      rectangle.width = end - start;
    } else {
      rectangle.y = this.#origin + start;
      rectangle.height = end - start;
    }
  }
}

function copy(from: Rectangle, to: Rectangle): void {
  to.x = from.x;
  to.y = from.y;
  to.width = from.width;
  to.height = from.height;
}
