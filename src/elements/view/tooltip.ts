import { consume } from '../../base/platform.js';
import { NONE } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import { escapeMarkup } from '../../renderers/markup/parse-markup.js';
import { drawRange } from '../../renderers/text/draw-lines.js';
import { lookOf } from '../../renderers/text/style-to-css.js';
import { TextLayout } from '../../renderers/text/text-layout.js';
import { readMarkup } from '../../renderers/text/text.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { Cell } from '../../viewport/stage.js';
import { Popup } from '../../dom/popup.js';
import type { ClientPoint } from './auto-scroll.js';
import type { ViewElement } from './view-element.js';

const DELAY_MS = 500;

/** Assign `text` or `markup` to change the tooltip, or cancel the event to have none. */
export interface TooltipDetail extends RowDetail {
  readonly renderer: CellRenderer | null;
  text: string | null;
  markup: string | null;
}

/** Shows a row's tooltip, or the whole of a text that is cut, when the pointer rests or on Ctrl+F1. */
export class TooltipController {
  #popup: Popup | undefined;
  #timer = 0;
  #shownFor: unknown;
  #shownAt = '';

  constructor(private readonly view: ViewElement) {
    const { scroller } = view;
    scroller.addEventListener('pointermove', (event) => {
      if (event.pointerType === 'touch' || event.buttons !== 0) return;
      clearTimeout(this.#timer);
      if (event.target !== this.#shownFor) this.#hide();
      this.#shownFor = event.target;
      this.#shownAt = this.#scrollPosition;
      if (!this.#popup?.isOpen)
        this.#timer = window.setTimeout(() => this.#show(view.cellAtPointer(event), event), DELAY_MS);
    });
    for (const type of ['pointerleave', 'pointerdown', 'blur']) scroller.addEventListener(type, () => this.#hide());
    // The scrollbar also moves when it is corrected, with nothing on screen moving.
    scroller.addEventListener('scroll', () => this.#shownAt === this.#scrollPosition || this.#hide());
    const dismiss = (event: KeyboardEvent) => {
      if (event.key === 'Escape' && this.#popup?.isOpen) consume(event);
      this.#hide();
    };
    scroller.addEventListener('keydown', dismiss, { capture: true });
    view.keys.bind('Mod+F1', () => {
      const { slot } = view.state.cursor;
      const lane = view.stage.focusLane ?? view.stage.lanes.at(0);
      if (slot !== NONE && lane) this.#show({ slot, lane }, null);
    });
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#hide());
  }

  get #scrollPosition(): string {
    const { anchor, scrolled } = this.view.stage.viewport;
    return [anchor.index, anchor.inset, scrolled].join();
  }

  #hide(): void {
    clearTimeout(this.#timer);
    this.#popup?.close();
  }

  #show(cell: Cell | null, pointer: ClientPoint | null): void {
    const { view } = this;
    const { stage, state, host } = view;
    if (!cell || !stage.hasCells(cell.slot) || cell.lane.area.editedCell) return;
    const token = state.rows.tokenOf(cell.slot);
    const markup = this.#markupFor(cell, pointer);
    if (!markup) return;
    this.#shownAt = this.#scrollPosition;
    const layout = new TextLayout(readMarkup(markup), host, lookOf({}, host.font));
    this.#popup ??= new Popup(
      view.root.appendChild(create('div', { part: 'tooltip', class: 'tooltip', role: 'tooltip' })),
    );
    this.#popup.element.replaceChildren(...drawRange(layout, { start: 0, end: layout.text.length }, true));
    this.#popup.open({
      anchor() {
        const element = stage.elementOf(state.rows.slotOf(token), cell.lane);
        const box = element && clientBoxOf(element);
        return box && pointer ? new DOMRect(pointer.clientX, box.y, 0, box.height) : (box ?? null);
      },
    });
  }

  #markupFor(cell: Cell, pointer: ClientPoint | null): string | null {
    const { view } = this;
    const { stage, host, tooltipColumn } = view;
    const { model } = view.state.rows;
    const { area, context } = cell.lane;
    const renderer = (pointer && stage.rendererAt(cell, stage.viewport.pointOf(pointer))?.renderer) ?? null;
    const detail: TooltipDetail = { ...view.describe(cell.slot, cell.lane), renderer, text: null, markup: null };
    if (model.columns.find(tooltipColumn))
      detail.markup = toEditableText(model.getValue(detail.iter, tooltipColumn)) || null;

    let cutText = '';
    const cellArea = stage.load(cell.slot, cell.lane);
    area.foreachAlloc(context, host, cellArea, cellArea, (each, allocation) => {
      if (each === (renderer ?? each) && each.isTextCut(host, allocation)) cutText ||= each.getDisplayText(host);
    });
    if (!view.fire('query-tooltip', detail, true)) return null;
    return detail.text === null ? (detail.markup ?? escapeMarkup(cutText)) : escapeMarkup(detail.text);
  }
}

declare global {
  interface HTMLElementEventMap {
    'query-tooltip': CustomEvent<TooltipDetail>;
  }
}
