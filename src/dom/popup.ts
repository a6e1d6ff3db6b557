import { clamp } from '../base/property.js';
import { clientBoxOf, zoomOf } from './client-box.js';
import { px } from './dom.js';
import { PooledNode } from './pooled-node.js';

/** The pixels kept clear at the edges of the window. */
const MARGIN = 6;

export type Anchor = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

export interface PopupOptions {
  /** What to open next to, in the coordinates of the window. With `null` the popup closes. */
  anchor(): Anchor | null;
  /** Opens to the side, as a submenu does, and not below. */
  readonly isBeside?: boolean;
  readonly gap?: number;
}

/** The one popup. It is in the top layer, so nothing clips it; it flips and shrinks to fit, and follows its anchor. */
export class Popup {
  readonly #node: PooledNode;
  #options: PopupOptions | null = null;
  #frame = 0;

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
    this.place();
  }

  close(): void {
    cancelAnimationFrame(this.#frame);
    if (this.#options && this.element.isConnected) this.element.hidePopover();
    this.#options = null;
  }

  /** No event says that an element has moved, so an open popup looks every frame. */
  readonly place = (): void => {
    cancelAnimationFrame(this.#frame);
    const anchor = this.element.isConnected ? this.#options?.anchor() : null;
    if (!anchor) {
      this.close();
      return;
    }
    this.#frame = requestAnimationFrame(this.place);

    const { isBeside = false, gap = 2 } = this.#options ?? {};
    const { clientWidth } = document.documentElement;
    const zoom = zoomOf(this.element);
    const write = (name: string, length: number) => this.#node.setStyle(name, px(length / zoom));
    const [above, below] = [anchor.top - gap - MARGIN, innerHeight - anchor.bottom - gap - MARGIN];
    write('max-width', clientWidth - 2 * MARGIN);
    write('max-height', Math.min(innerHeight - 2 * MARGIN, isBeside ? Infinity : Math.max(above, below)));

    const { width, height } = clientBoxOf(this.element);
    const isRightToLeft = this.element.matches(':dir(rtl)');
    let left = isRightToLeft ? anchor.right - width : anchor.left;
    let top = height <= below || below >= above ? anchor.bottom + gap : anchor.top - gap - height;
    if (isBeside) {
      const goesLeft = isRightToLeft ? anchor.left - width >= MARGIN : anchor.right + width > clientWidth - MARGIN;
      left = goesLeft ? anchor.left - width : anchor.right;
      top = clamp(anchor.top - gap, MARGIN, innerHeight - MARGIN - height);
    }
    write('left', clamp(left, Math.min(MARGIN, Math.max(0, anchor.left)), clientWidth - MARGIN - width));
    write('top', top);
  };
}
