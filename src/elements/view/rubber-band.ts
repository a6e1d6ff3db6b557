import { hasCommandKey } from '../../base/platform.js';
import { clamp } from '../../base/property.js';
import { NONE } from '../../model/slots/slots.js';
import { create } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { followDrag } from '../../dom/pointer-drag.js';
import { AutoScroll, type ClientPoint } from './auto-scroll.js';
import type { ViewElement } from './view-element.js';

/** Selects the rows that a dragged rectangle touches. With Shift it adds them, and with Ctrl it flips them. */
export class RubberBandController {
  #band: PooledNode | null = null;
  #cancel: (() => void) | undefined;

  constructor(private readonly view: ViewElement) {}

  get isActive(): boolean {
    return this.#band !== null;
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#cancel?.());
  }

  /** Begins a band if this press turns into a drag. */
  watch(press: MouseEvent): void {
    const { view } = this;
    const { viewport } = view.stage;
    const { rows, selection, cursor } = view.state;
    if (!view.allowsRubberBand) return;
    const start = viewport.pointOf(press);
    // The corner stays with its row, whatever comes or goes above that.
    const line = viewport.heights.indexAt(start.y);
    const startSlot = rows.slotAt(view.stage.itemsIn(line, line + 1)[0]);
    const [startToken, startInset] = [rows.tokenOf(startSlot), start.y - view.stage.boundsOf(startSlot).y];
    const flips = hasCommandKey(press);
    const tokens = flips || press.shiftKey ? selection.slots.map((slot) => rows.tokenOf(slot)) : [];
    const before = () => new Set(tokens.map((token) => rows.slotOf(token)).filter((slot) => slot !== NONE));
    /** The tokens of the rows that the band begins and ends on. */
    let ends = [0, 0];

    const stretchTo = (pointer: ClientPoint) => {
      if (rows.slotOf(startToken) !== NONE) start.y = view.stage.boundsOf(startSlot).y + startInset;
      const end = viewport.pointOf(pointer);
      end.x = clamp(end.x, viewport.left, viewport.left + viewport.width);
      end.y = clamp(end.y, viewport.anchor.offset, viewport.anchor.offset + viewport.height);
      const [x, y] = [Math.min(start.x, end.x), Math.min(start.y, end.y)];
      const area = { x, y, width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) };
      const slots = before();
      const touched = view.stage.slotsIn(area).filter((slot) => !view.state.isSeparator(slot));
      if (end.y < start.y) touched.reverse();
      ends = [touched.at(0), touched.at(-1)].map((slot) => rows.tokenOf(slot ?? NONE));
      for (const slot of touched) if (!flips || !slots.delete(slot)) slots.add(slot);
      selection.assign(slots);
      this.#band ??= new PooledNode(view.sheet.appendChild(create('div', { part: 'rubberband', class: 'band' })));
      this.#band.place({ ...area, y: viewport.toSheet(y) });
    };
    const scrolling = new AutoScroll(viewport, stretchTo);
    this.#cancel = followDrag(press, {
      move(event) {
        stretchTo(event);
        scrolling.follow(event);
      },
      end: (isCancelled) => {
        scrolling.stop();
        this.#band?.element.remove();
        this.#band = null;
        const [first, last] = ends.map((token) => rows.slotOf(token));
        if (isCancelled) selection.assign(before());
        else if (last !== NONE && !view.stage.hasGaps) {
          // In a table the band is a range, which Shift and the arrow keys go on from.
          selection.anchor = first;
          cursor.slot = last;
        }
      },
    });
  }
}
