import { clamp } from '../base/property.js';
import { clientBoxOf, zoomOf } from './client-box.js';
import { watchForDismissal, type Dismissal } from './dismissal.js';
import { px } from './dom.js';
import { PooledNode } from './pooled-node.js';
import { atNextFrame, windowOf } from './window-of.js';

/** The pixels kept clear at the edges of the window. */
const MARGIN = 6;

export type Anchor = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

export interface PopupOptions {
  /** What to open next to, in the coordinates of the window. With `null` the popup closes. */
  anchor(): Anchor | null;
  /** Opens to the side, as a submenu does, and not below. */
  readonly isBeside?: boolean;
  readonly gap?: number;
  /**
   * Makes the popup close by itself: on a press outside, on Escape, when the focus leaves, and when its anchor goes or
   * is scrolled out of sight. This runs once it has closed for such a reason.
   */
  dismiss?(reason: Dismissal): void;
  /** The control that it belongs to. A press or the focus in there is not outside, and its key handlers get Escape first. */
  readonly owner?: Element;
}

/** The part of the window that the user sees. An on-screen keyboard covers the rest. */
function visibleBand({ visualViewport, innerHeight, document }: Window): { top: number; bottom: number } {
  const top = visualViewport?.offsetTop ?? 0;
  const isCovered = visualViewport && visualViewport.height < document.documentElement.clientHeight - 1;
  return { top, bottom: visualViewport && isCovered ? top + visualViewport.height : innerHeight };
}

function isInWindow({ left, right, top, bottom }: Anchor, { innerWidth, innerHeight }: Window): boolean {
  return right >= 0 && bottom >= 0 && left <= innerWidth && top <= innerHeight;
}

/** The one popup. It is in the top layer, so nothing clips it; it flips and shrinks to fit, and follows its anchor. */
export class Popup {
  readonly #node: PooledNode;
  #options: PopupOptions | null = null;
  #cancelFrame: (() => void) | undefined;
  #watching: AbortController | undefined;
  /** A popup that opened while its anchor was out of sight waits for it: a scroll towards it may be under way. */
  #wasAnchorSeen = false;

  constructor(readonly element: HTMLElement) {
    element.popover = 'manual';
    this.#node = new PooledNode(element);
  }

  get isOpen(): boolean {
    return this.#options !== null;
  }

  open(options: PopupOptions): void {
    if (!this.element.isConnected) return;
    if (!this.#options) this.element.showPopover();
    this.#options = options;
    this.#wasAnchorSeen = false;
    this.#watching?.abort();
    if (options.dismiss) {
      this.#watching = new AbortController();
      watchForDismissal(this.element, options.owner, (reason) => this.#dismiss(reason), this.#watching.signal);
    }
    this.place();
  }

  close(): void {
    const wasOpen = this.isOpen;
    this.#cancelFrame?.();
    this.#watching?.abort();
    this.#options = null;
    if (wasOpen && this.element.isConnected) this.element.hidePopover();
  }

  /** No event says that an element has moved, so an open popup looks every frame. */
  readonly place = (): void => {
    this.#cancelFrame?.();
    const owner = windowOf(this.element);
    const anchor = this.element.isConnected ? this.#options?.anchor() : null;
    if (!anchor || (this.#options?.dismiss && this.#wasAnchorSeen && !isInWindow(anchor, owner))) {
      this.#dismiss('anchor');
      return;
    }
    this.#wasAnchorSeen ||= isInWindow(anchor, owner);
    this.#cancelFrame = atNextFrame(this.element, this.place);

    const { isBeside = false, gap = 2 } = this.#options ?? {};
    const { clientWidth } = owner.document.documentElement;
    const zoom = zoomOf(this.element);
    const write = (name: string, length: number) => this.#node.setStyle(name, px(length / zoom));
    const band = visibleBand(owner);
    const [highest, lowest] = [band.top + MARGIN, band.bottom - MARGIN];
    const [above, below] = [anchor.top - gap - highest, lowest - anchor.bottom - gap];
    write('max-width', clientWidth - 2 * MARGIN);
    write('max-height', Math.min(lowest - highest, isBeside ? Infinity : Math.max(above, below)));

    const { width, height } = clientBoxOf(this.element);
    const isRightToLeft = this.element.matches(':dir(rtl)');
    let left = isRightToLeft ? anchor.right - width : anchor.left;
    let top = height <= below || below >= above ? anchor.bottom + gap : anchor.top - gap - height;
    if (isBeside) {
      const goesLeft = isRightToLeft ? anchor.left - width >= MARGIN : anchor.right + width > clientWidth - MARGIN;
      left = goesLeft ? anchor.left - width : anchor.right;
      top = clamp(anchor.top - gap, highest, lowest - height);
    }
    // The keyboard may cover the anchor itself.
    if (band.bottom < owner.innerHeight) top = Math.min(top, lowest - height);
    write('left', clamp(left, Math.min(MARGIN, Math.max(0, anchor.left)), clientWidth - MARGIN - width));
    write('top', top);
  };

  #dismiss(reason: Dismissal): void {
    const options = this.#options;
    this.close();
    options?.dismiss?.(reason);
  }
}
