/** What moves a viewport's content up and down: its own scroller, or something around that. */
export interface ScrollPort {
  /** The pixels that can show at once, the header included. */
  readonly height: number;
  readonly scrollTop: number;
  /** How far below the top of the scroller the part that shows begins. */
  readonly inset: number;
  /** Whether the page scrolls the view. The browser then keeps the position while the view is hidden or detached. */
  readonly isShared: boolean;
  scrollTo(top: number): void;
}

export function ownPortOf(scroller: HTMLElement): ScrollPort {
  return {
    get height() {
      return scroller.clientHeight;
    },
    get scrollTop() {
      return scroller.scrollTop;
    },
    inset: 0,
    isShared: false,
    // Setting an absolute position would cancel a wheel's scroll that Firefox is still animating.
    scrollTo: (top) => scroller.scrollBy({ top: top - scroller.scrollTop, behavior: 'instant' }),
  };
}
