import { consume } from '../../base/platform.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import type { ClientPoint } from '../../dom/pointer-drag.js';
import { Popup } from '../../dom/popup.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NO_TOKEN, NONE, ROOT } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { escapeMarkup } from '../../renderers/markup/parse-markup.js';
import { drawRange } from '../../renderers/text/draw-lines.js';
import { lookOf } from '../../renderers/text/style-to-css.js';
import { TextLayout } from '../../renderers/text/text-layout.js';
import { readMarkup } from '../../renderers/text/text.js';
import type { Cell } from '../../viewport/stage.js';

const DELAY_MS = 500;

/** Assign `text` or `markup` to change the tooltip, or cancel the event to have none. */
export interface TooltipDetail extends RowDetail {
  readonly renderer: CellRenderer | null;
  text: string | null;
  markup: string | null;
}

/** Shows a row's tooltip, or the whole of a text that is cut, when the pointer rests or on Ctrl+F1. */
export class Tooltips {
  #popup: Popup | undefined;
  #timer = 0;
  #shownFor: unknown;
  #shownAt = '';
  /** Fills the open tooltip again. */
  #refresh: (() => void) | null = null;
  #shownRow = NO_TOKEN;
  #isOutdated = false;

  constructor(private readonly context: ViewContext) {
    const { scroller, state, stage } = context;
    context.listen(scroller, 'pointermove', (event) => {
      if (event.pointerType === 'touch' || event.buttons !== 0) return;
      clearTimeout(this.#timer);
      if (event.target !== this.#shownFor) this.#hide();
      this.#shownFor = event.target;
      this.#shownAt = this.#scrollPosition;
      if (!this.#popup?.isOpen)
        this.#timer = window.setTimeout(() => this.#show(context.cellAt(event), event), DELAY_MS);
    });
    for (const type of ['pointerleave', 'pointerdown', 'blur']) scroller.addEventListener(type, () => this.#hide());
    // `scroll` also fires when the viewport corrects the scrollbar, with nothing on screen moving. The tooltip then
    // stays.
    scroller.addEventListener('scroll', () => this.#shownAt === this.#scrollPosition || this.#hide());
    const dismiss = (event: KeyboardEvent) => {
      if (event.key === 'Escape' && this.#popup?.isOpen) consume(event);
      this.#hide();
    };
    scroller.addEventListener('keydown', dismiss, { capture: true });
    context.bindKey('Mod+F1', () => {
      const { slot, focusedColumn } = state.cursor;
      const column = focusedColumn ?? stage.columns.at(0);
      if (slot !== NONE && column) this.#show({ slot, column }, null);
    });
    context.on('connected', (signal) => signal.addEventListener('abort', () => this.#hide()));
    state.rows.on('row-changed', (slot) => {
      if (!this.#refresh || (slot !== ROOT && slot !== state.rows.slotOf(this.#shownRow))) return;
      this.#isOutdated = true;
      context.requestFrame();
    });
    context.on('drawn', () => this.#isOutdated && this.#refresh?.());
  }

  get #scrollPosition(): string {
    const { anchor, scrolled } = this.context.stage.viewport;
    return [anchor.index, anchor.inset, scrolled].join();
  }

  #hide(): void {
    clearTimeout(this.#timer);
    this.#popup?.close();
    this.#refresh = null;
  }

  #show(cell: Cell | null, pointer: ClientPoint | null): void {
    const { context } = this;
    const { stage, state } = context;
    const { host } = stage;
    this.#hide();
    this.#isOutdated = false;
    if (!cell || cell.slot === NONE || !stage.hasCells(cell.slot) || cell.column.area.editedCell) return;
    const token = (this.#shownRow = state.rows.tokenOf(cell.slot));
    const markup = this.#markupFor(cell, pointer);
    if (!markup) return;
    this.#shownAt = this.#scrollPosition;
    this.#refresh = () => this.#show({ ...cell, slot: state.rows.slotOf(token) }, pointer);
    const layout = new TextLayout(readMarkup(markup), host, lookOf({}, host.font));
    this.#popup ??= new Popup(context.addOverlay(create('div', { part: 'tooltip', class: 'bubble', role: 'tooltip' })));
    this.#popup.element.replaceChildren(...drawRange(layout, { start: 0, end: layout.text.length }, true));
    this.#popup.open({
      anchor() {
        const element = stage.elementOf(state.rows.slotOf(token), cell.column);
        const box = element && clientBoxOf(element);
        return box && pointer ? new DOMRect(pointer.clientX, box.y, 0, box.height) : (box ?? null);
      },
    });
  }

  #markupFor(cell: Cell, pointer: ClientPoint | null): string | null {
    const { stage, settings } = this.context;
    const { host } = stage;
    const { tooltipColumn } = settings;
    const { model } = stage.state.rows;
    const { area, context } = cell.column;
    const renderer = (pointer && stage.rendererAt(cell, stage.viewport.pointOf(pointer))?.renderer) ?? null;
    const detail: TooltipDetail = {
      ...this.context.describe(cell.slot, cell.column),
      renderer,
      text: null,
      markup: null,
    };
    if (model.columns.find(tooltipColumn))
      detail.markup = toEditableText(model.getValue(detail.iter, tooltipColumn)) || null;

    let cutText = '';
    const cellArea = stage.load(cell.slot, cell.column);
    area.foreachAlloc(context, host, cellArea, cellArea, (each, allocation) => {
      if (each === (renderer ?? each) && each.isTextCut(host, allocation)) cutText ||= each.getDisplayText(host);
    });
    if (!this.context.fire('query-tooltip', detail, true)) return null;
    return detail.text === null ? (detail.markup ?? escapeMarkup(cutText)) : escapeMarkup(detail.text);
  }
}

declare global {
  interface HTMLElementEventMap {
    'query-tooltip': CustomEvent<TooltipDetail>;
  }
}
