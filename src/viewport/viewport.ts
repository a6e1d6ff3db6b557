import { clientBoxOf } from '../dom/client-box.js';
import { px } from '../dom/dom.js';
import { atNextFrame, windowOf } from '../dom/window-of.js';
import { LineHeights, type Lines } from '../state/line-heights.js';
import { ScrollAnchor } from '../state/scroll-anchor.js';
import { ownPortOf, type ScrollPort } from './scroll-port.js';
import { rescale, TALLEST_SHEET } from './scroll-scale.js';

/** A scroll by more than this comes from the scrollbar, not from a wheel or a finger. */
const LONGEST_STEP = 4000;
/** The pixels drawn beyond each edge during a scroll, which the browser may show a frame before we hear of it. */
const OVERSCAN = 140;
const SCROLL_REST_MS = 150;
/** Measuring rows can widen columns, which can change the height of rows and bring a scrollbar. */
const MOST_ROUNDS = 4;

export interface ViewportElements {
  readonly scroller: HTMLElement;
  /** The child of the scroller that has the size of the content, and holds the rows. */
  readonly sheet: HTMLElement;
  /** Stays above the sheet, inside the scroller. */
  readonly header?: HTMLElement;
}

/** What a viewport shows: lines of some kind, one below the other. */
export interface ViewportContent extends Lines {
  /** Comes before a scroll is drawn. */
  willScroll(): void;
  /** Begins a frame that is not just a scroll. It may read the page. */
  prepare(): void;
  /** Fits the content to the viewport's width. Returns whether that changed the heights of lines. */
  arrange(): boolean;
  readonly width: number;
  /** The true height of a line. */
  measure(line: number): number;
  /** Scrolls to what was asked for since the last frame. */
  applyRequests(): void;
  /** Puts the lines from `start` up to `end` in the page. */
  draw(start: number, end: number, isScrolling: boolean): void;
}

/**
 * The one virtual scroller. The truth about the position is the anchor, a line and a distance into it. The scrollbar
 * only approximates that, so it can be scaled, and corrected later without anything on screen moving.
 */
export class Viewport {
  readonly heights: LineHeights;
  readonly anchor: ScrollAnchor;
  /** The size of the part that shows content. The width is 0 while it is hidden. */
  width = 0;
  height = 0;
  headerHeight = 0;
  /** An element that stays below the sheet, inside the scroller. */
  footer: HTMLElement | null = null;
  /** How far it is scrolled sideways from the start of the lines, in either text direction. */
  scrolled = 0;
  isRightToLeft = false;
  port: ScrollPort;
  /** The CSS `top` that keeps a sticky element at the top of what shows. */
  stickyTop = 0;
  /** The line after the last one in view. */
  end = 0;

  #scrollTop = 0;
  #sheetWidth = -1;
  #sheetHeight = -1;
  /** What to take from a line's offset to get its top in the sheet. */
  #shift = 0;
  #overscan = 0;
  #cancelFrame: (() => void) | null = null;
  #restTimer = 0;
  #restsAt = 0;
  #needsFullFrame = true;
  #isDrawing = false;
  /** The browser forgets the scroll position of an element that is hidden or detached. */
  #isPositionLost = true;
  #isMoved = false;
  #sidewaysRequest: number | null = null;
  #observer: ResizeObserver | null = null;

  constructor(
    readonly elements: ViewportElements,
    private readonly content: ViewportContent,
  ) {
    this.heights = new LineHeights(content);
    this.anchor = new ScrollAnchor(this.heights, (line) => content.measure(line));
    this.port = ownPortOf(elements.scroller);
    elements.scroller.addEventListener('scroll', this.followScroll);
    // A wheel starts to scroll well before the first `scroll` event, and the scrollbar must not be moved meanwhile.
    elements.scroller.addEventListener('wheel', () => this.#awaitRest(), { passive: true });
  }

  /** A change in the size of any of `watched` also brings a frame. */
  connect(...watched: Element[]): void {
    const { scroller, header } = this.elements;
    // A frame sets the header's width itself, so only a change in the header's height calls for another.
    const isNews = ({ target }: ResizeObserverEntry) => target !== header || header.offsetHeight !== this.headerHeight;
    this.#observer ??= new (windowOf(scroller).ResizeObserver)(
      (entries) => entries.some(isNews) && this.requestFrame(),
    );
    for (const element of [scroller, header ?? scroller, ...watched]) this.#observer.observe(element);
    this.requestFrame();
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#observer = null;
    this.#isPositionLost = true;
    this.#cancelFrame?.();
    clearTimeout(this.#restTimer);
    this.#cancelFrame = null;
    this.#restTimer = this.width = 0;
  }

  /** A frame that is not `full` takes the page and the columns to be as they were, and so reads nothing but the offset. */
  requestFrame(isFull = true): void {
    this.#needsFullFrame ||= isFull;
    if (this.#observer) this.#cancelFrame ??= atNextFrame(this.elements.scroller, () => this.#frame());
  }

  readonly followScroll = (): void => {
    this.content.willScroll();
    this.#frame();
  };

  /** Draws now. */
  flush(): void {
    this.#needsFullFrame = true;
    this.#frame();
  }

  /** Says that the anchor was moved, so that the scrollbar follows even during a scroll. */
  anchorMoved(): void {
    this.#isMoved = true;
    if (!this.#isDrawing) this.requestFrame();
  }

  scrollSidewaysTo(scrolled: number): void {
    this.#sidewaysRequest = null;
    this.elements.scroller.scrollLeft = this.isRightToLeft ? -scrolled : scrolled;
    this.scrolled = Math.abs(this.elements.scroller.scrollLeft);
    if (!this.#isDrawing) this.requestFrame();
  }

  /** Scrolls sideways in the next frame that shows, once the content has its width. */
  requestSideways(scrolled: number): void {
    this.#sidewaysRequest = this.scrolled = scrolled;
    if (!this.#isDrawing) this.requestFrame();
  }

  /** Where a line goes in the sheet. */
  topOf(line: number): number {
    return this.heights.offsetOf(line) - this.#shift;
  }

  /** The content's coordinate of the viewport's left edge. */
  get left(): number {
    return this.isRightToLeft ? Math.max(0, this.content.width - this.width) - this.scrolled : this.scrolled;
  }

  /** A point of the window in the coordinates of the content. It allows for a scaled or zoomed ancestor. */
  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): { x: number; y: number } {
    const { left, top, scale } = this.#origin();
    return { x: (clientX - left) / scale + this.left, y: (clientY - top) / scale + this.anchor.offset };
  }

  /** A point of the content in the coordinates of the window. */
  clientPointOf(x: number, y: number): { clientX: number; clientY: number } {
    const { left, top, scale } = this.#origin();
    return { clientX: left + (x - this.left) * scale, clientY: top + (y - this.anchor.offset) * scale };
  }

  /** An offset in the content as one in the sheet. */
  toSheet(y: number): number {
    return y - this.#shift;
  }

  #origin(): { left: number; top: number; scale: number } {
    const { scroller } = this.elements;
    const { left, top, width } = clientBoxOf(scroller);
    const scale = Math.abs(width - scroller.offsetWidth) < 1 ? 1 : width / scroller.offsetWidth;
    return {
      left: left + scroller.clientLeft * scale,
      top: top + (scroller.clientTop + this.port.inset + this.headerHeight) * scale,
      scale,
    };
  }

  #frame(): void {
    if (this.#isDrawing || !this.#observer) return;
    this.#isDrawing = true;
    try {
      const isFull = this.#needsFullFrame || this.width === 0;
      if (isFull) this.content.prepare();
      this.#cancelFrame?.();
      this.#cancelFrame = null;
      this.#needsFullFrame = false;
      if (isFull) this.#readSize();
      this.#isPositionLost ||= this.width === 0;
      if (this.width === 0) return;
      this.#isPositionLost &&= !this.port.isShared;
      if (!this.#isPositionLost) this.#followScrollbar();
      this.#settle();
      if (this.#sidewaysRequest !== null) {
        this.scrollSidewaysTo(this.#sidewaysRequest);
        this.#settle();
      }
      this.#moveScrollbar();
      this.#draw();
    } finally {
      this.#isDrawing = false;
    }
  }

  #readSize(): void {
    const { scroller, header } = this.elements;
    this.headerHeight = header?.offsetHeight ?? 0;
    this.width = scroller.clientWidth;
    this.height = Math.max(1, this.port.height - this.headerHeight - (this.footer?.offsetHeight ?? 0));
  }

  #followScrollbar(): void {
    const { anchor, heights, height } = this;
    const { scrollTop } = this.port;
    const { scrollLeft } = this.elements.scroller;
    const distance = scrollTop - this.#scrollTop;
    const range = this.#sheetHeight - height;
    this.scrolled = Math.abs(scrollLeft);
    this.#scrollTop = scrollTop;
    if (distance === 0 || this.#isMoved) return;

    const isStep = Math.abs(distance) < 1.5 * height;
    if (scrollTop <= 0) anchor.offset = 0;
    else if (scrollTop > range - 1) anchor.index = heights.count;
    else if (isStep) anchor.inset += distance;
    else if (Math.abs(distance) < LONGEST_STEP) anchor.offset += distance;
    else anchor.offset = rescale(scrollTop, range, Math.max(range, heights.total - height));
    this.#overscan = isStep ? OVERSCAN : 0;
    this.#awaitRest();
  }

  /** Notes that a scroll is under way. One timer serves the whole scroll, as setting a new one in every frame is slow. */
  #awaitRest(): void {
    this.#restsAt = performance.now() + SCROLL_REST_MS;
    this.#restTimer ||= window.setTimeout(this.#checkRest, SCROLL_REST_MS);
  }

  readonly #checkRest = (): void => {
    const wait = this.#restsAt - performance.now();
    this.#restTimer = wait > 1 ? window.setTimeout(this.#checkRest, wait) : 0;
    if (this.#restTimer === 0) this.requestFrame();
  };

  #settle(): void {
    const { anchor, content } = this;
    content.arrange();
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const { width, height } = this;
      content.applyRequests();
      this.end = anchor.settle(height);
      this.#measureOverscan();
      const isRearranged = content.arrange();
      if (this.#sizeSheet()) this.#readSize();
      if (this.width !== width) content.arrange();
      else if (!isRearranged && this.height === height) return;
    }
    this.#sizeSheet();
  }

  #measureOverscan(): void {
    const [start, end] = this.#drawnLines();
    for (let line = start; line < this.anchor.index; line++) this.content.measure(line);
    for (let line = this.end; line < end; line++) this.content.measure(line);
  }

  #drawnLines(): [start: number, end: number] {
    const extra = Math.min(10, Math.ceil(this.#overscan / this.heights.estimate));
    return [Math.max(0, this.anchor.index - extra), Math.min(this.heights.count, this.end + Math.max(1, extra))];
  }

  /** Returns whether a scrollbar may have come or gone, or a scroller that fits its content has changed size. */
  #sizeSheet(): boolean {
    const { style } = this.elements.sheet;
    const width = this.content.width > this.width ? this.content.width : 0;
    const height = Math.min(TALLEST_SHEET, this.heights.total);
    const changesFit = height !== this.#sheetHeight && Math.min(height, this.#sheetHeight) <= this.height + 20;
    const changesOverflow = width > 0 !== this.#sheetWidth > 0;
    if (width !== this.#sheetWidth) style.width = width > 0 ? px(width) : '';
    this.#sheetWidth = width;
    if (height !== this.#sheetHeight) style.height = px((this.#sheetHeight = height));
    return changesFit || changesOverflow;
  }

  /** Writing the position would stop a smooth scroll, so during one the scrollbar drifts, unless an end is near. */
  #moveScrollbar(): void {
    const { port } = this;
    const { offset } = this.anchor;
    const range = Math.max(0, this.#sheetHeight - this.height);
    const contentRange = Math.max(0, this.heights.total - this.height);
    const wanted = rescale(offset, contentRange, range);
    const toEnd = Math.min(offset, contentRange - offset, this.#scrollTop, range - this.#scrollTop);
    // A scaled scrollbar is a little off after every step. Correcting it can swallow the next step, so that waits until
    // the thumb would be off by a pixel.
    const thumbPixel = contentRange > range ? range / this.height : 0;
    const isUnseen = Math.abs(wanted - this.#scrollTop) < thumbPixel && toEnd > thumbPixel + LONGEST_STEP;
    const mayMove = (this.#restTimer === 0 && !isUnseen) || this.#isMoved || toEnd < this.height;
    if (this.#isPositionLost && this.scrolled > 0) this.scrollSidewaysTo(this.scrolled);
    if (this.#isPositionLost ? wanted > 0 || this.#scrollTop > 0 : mayMove && Math.abs(wanted - this.#scrollTop) >= 1) {
      port.scrollTo(wanted);
      this.#scrollTop = port.scrollTop;
    }
    this.#isPositionLost = this.#isMoved = false;
    this.#shift = Math.round(offset - this.#scrollTop);
  }

  #draw(): void {
    this.content.draw(...this.#drawnLines(), this.#restTimer !== 0 && this.#overscan > 0);
  }
}
