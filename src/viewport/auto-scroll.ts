import { clamp } from '../base/property.js';
import type { ClientPoint } from '../dom/pointer-drag.js';
import { atNextFrame } from '../dom/window-of.js';
import type { Viewport } from './viewport.js';

/** How near an edge the pointer must be. Further out it scrolls faster. */
const EDGE = 24;
const FASTEST = 40;

/** Scrolls while a drag rests near an edge. */
export class AutoScroll {
  #cancelFrame: (() => void) | undefined;
  /** The widths at each end of the lines that count as beyond the edge, such as those of frozen columns. */
  covered = { start: 0, end: 0 };

  /** `scrolled` runs after each step, when something else is under the pointer. */
  constructor(
    private readonly viewport: Viewport,
    private readonly scrolled: (point: ClientPoint) => void,
    private readonly isVertical = true,
  ) {}

  follow(point: ClientPoint): void {
    const { viewport } = this;
    const { scroller } = viewport.elements;
    const { x, y } = viewport.pointOf(point);
    const { start, end } = this.covered;
    const left = speedAt(x - viewport.left - (viewport.isRightToLeft ? end : start), viewport.width - start - end);
    const top = this.isVertical ? speedAt(y - viewport.anchor.offset, viewport.height) : 0;
    this.stop();
    if (left === 0 && top === 0) return;
    this.#cancelFrame = atNextFrame(scroller, () => {
      scroller.scrollBy({ left, behavior: 'instant' });
      if (top !== 0) viewport.port.scrollTo(viewport.port.scrollTop + top);
      viewport.flush();
      this.follow(point);
      this.scrolled(point);
    });
  }

  stop(): void {
    this.#cancelFrame?.();
  }
}

function speedAt(position: number, length: number): number {
  const depth = position < EDGE ? position - EDGE : Math.max(0, position - length + EDGE);
  return clamp(Math.round(depth / 2), -FASTEST, FASTEST);
}
