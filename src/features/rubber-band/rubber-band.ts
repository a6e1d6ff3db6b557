import { css } from '../../base/css.js';
import { hasCommandKey } from '../../base/platform.js';
import { clamp } from '../../base/property.js';
import { create } from '../../dom/dom.js';
import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NO_TOKEN, NONE } from '../../model/slots/slots.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';

/** A press on a row's content drags the row first. On its blank part, the band comes first. */
const ORDER = 20;

const styles = css`
  .band {
    background: color-mix(in srgb, var(--_focus) 20%, transparent);
  }
`;

/** Selects the rows that a dragged rectangle touches. With Shift it adds them, and with Ctrl it flips them. */
export class RubberBand {
  #band: PooledNode | null = null;
  #cancel: (() => void) | undefined;

  constructor(private readonly context: ViewContext) {
    context.on('connected', (signal) => signal.addEventListener('abort', () => this.#cancel?.()));
    context.onPress(({ event, cell }) => {
      const { selection } = context.state;
      if (selection.mode !== 'multiple' || context.table?.settings.rubberBanding === false) return false;
      this.#watch(event);
      if (!cell && !event.shiftKey && !hasCommandKey(event)) selection.unselectAll();
      return true;
    }, ORDER);
  }

  get isActive(): boolean {
    return this.#band !== null;
  }

  /** Begins a band if this press turns into a drag. */
  #watch(press: MouseEvent): void {
    const { context } = this;
    const { viewport } = context.stage;
    const { rows, selection, cursor } = context.state;
    const start = viewport.pointOf(press);
    // The corner stays with its row, whatever comes or goes above that.
    const line = viewport.heights.indexAt(start.y);
    const startSlot = rows.slotAt(context.stage.itemsIn(line, line + 1)[0]);
    const [startToken, startInset] = [rows.tokenOf(startSlot), start.y - context.stage.boundsOf(startSlot).y];
    const flips = hasCommandKey(press);
    const selected = () => selection.slots.map((slot) => rows.tokenOf(slot));
    // The press is about to select. Ctrl flips what was there before that, and Shift adds to the range that it makes.
    let kept = press.shiftKey ? null : flips ? selected() : [];
    const before = () => new Set(rows.slotsOf((kept ??= selected())));
    /** The tokens of the rows that the band begins and ends on. */
    let ends = [NO_TOKEN, NO_TOKEN];

    const stretchTo = (pointer: ClientPoint) => {
      if (rows.slotOf(startToken) !== NONE) start.y = context.stage.boundsOf(startSlot).y + startInset;
      const end = viewport.pointOf(pointer);
      end.x = clamp(end.x, viewport.left, viewport.left + viewport.width);
      end.y = clamp(end.y, viewport.anchor.offset, viewport.anchor.offset + viewport.height);
      const [x, y] = [Math.min(start.x, end.x), Math.min(start.y, end.y)];
      const area = { x, y, width: Math.abs(end.x - start.x), height: Math.abs(end.y - start.y) };
      const slots = before();
      const touched = context.stage
        .slotsIn(area)
        .filter((slot) => !context.state.isSeparator(slot) && !context.state.rows.isGroup(slot));
      if (end.y < start.y) touched.reverse();
      ends = [touched.at(0), touched.at(-1)].map((slot) => rows.tokenOf(slot ?? NONE));
      for (const slot of touched) if (!flips || press.shiftKey || !slots.delete(slot)) slots.add(slot);
      selection.assign(slots);
      context.addStyles(styles);
      this.#band ??= new PooledNode(
        context.sheet.appendChild(create('div', { part: 'rubberband', class: 'marker band' })),
      );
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
        else if (last !== NONE && !context.stage.hasGaps) {
          // In a table the band is a range, which Shift and the arrow keys go on from.
          if (!press.shiftKey) selection.anchor = first;
          cursor.slot = last;
        }
      },
    });
  }
}
