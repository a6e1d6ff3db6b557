/** What moves a viewport's content up and down: its own scroller, or something around that. */
export interface ScrollPort {
  /** The pixels that can show at once, the header included. */
  readonly height: number;
  readonly scrollTop: number;
  /** How far below the top of the scroller the part that shows begins. */
  readonly inset: number;
  /** Whether the position is the page's. It then survives hiding and detaching, and is not ours to restore. */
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
    // Firefox adds a relative move to a wheel's that is still on its way. An absolute one would replace that.
    scrollTo: (top) => scroller.scrollBy({ top: top - scroller.scrollTop, behavior: 'instant' }),
  };
}
