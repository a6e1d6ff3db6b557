import { clamp } from '../../base/property.js';
import { clientBoxOf, zoomOf } from '../../dom/client-box.js';
import type { ScrollPort } from '../../viewport/scroll-port.js';

/** In print the rows have no window to fit. This much of them is laid out. */
const PRINTED_HEIGHT = 150_000;

/** Lets the page, or the nearest element that scrolls, move a view that is as high as its rows. */
export class PagePort implements ScrollPort {
  readonly isShared = true;
  isPrinting = false;
  /** The ancestors that clip, from the nearest. */
  clippers: readonly Element[] = [];

  /** `covered` gives the pixels at the top that the page keeps for itself. */
  constructor(
    private readonly scroller: HTMLElement,
    private readonly covered: () => number,
  ) {}

  /** The element whose scrollbar moves the view. */
  get outer(): Element {
    const { scrollingElement, documentElement } = this.scroller.ownerDocument;
    return (
      this.clippers.find((each) => each.scrollHeight > each.clientHeight + 1) ?? scrollingElement ?? documentElement
    );
  }

  get height(): number {
    const { clientHeight, ownerDocument } = this.scroller;
    if (this.isPrinting) return Math.min(clientHeight, PRINTED_HEIGHT);
    const heights = [ownerDocument.defaultView?.innerHeight ?? 0, ...this.clippers.map((each) => each.clientHeight)];
    return Math.min(clientHeight, Math.min(...heights) - this.covered());
  }

  get scrollTop(): number {
    return clamp(this.#scrolledPast, 0, this.scroller.clientHeight - this.height);
  }

  get inset(): number {
    return this.scrollTop;
  }

  scrollTo(top: number): void {
    // While the page is above or below the view, `scrollTop` is at one end. Asking for that end must not move the page.
    if (Math.abs(top - this.scrollTop) >= 1) this.#scrollBy(top - this.#scrolledPast);
  }

  /** The view may begin or end within the window, so a row in its viewport can still be out of sight. */
  show(row: Element): void {
    const { outer } = this;
    const isPage = !this.clippers.includes(outer);
    const top = isPage ? 0 : clientBoxOf(outer).top + outer.clientTop;
    const box = clientBoxOf(row);
    const below =
      box.bottom - top - (isPage ? (outer.ownerDocument.defaultView?.innerHeight ?? 0) : outer.clientHeight);
    const above = box.top - top - this.covered();
    if (above < -1 || (below > 1 && above > 0)) this.#scrollBy(Math.min(above, Math.max(below, above < 0 ? above : 0)));
  }

  /** How far the top of the view is above that of the window. It is negative until the view has reached it. */
  get #scrolledPast(): number {
    if (this.isPrinting) return 0;
    const top = Math.max(0, ...this.clippers.map((each) => clientBoxOf(each).top + each.clientTop));
    return Math.round((top - clientBoxOf(this.scroller).top) / zoomOf(this.scroller)) + this.covered();
  }

  #scrollBy(top: number): void {
    if (!this.isPrinting) this.outer.scrollBy({ top, behavior: 'instant' });
  }
}
