import { NONE } from '../../model/slots/slots.js';
import type { CellTreeView } from './tree-view.js';

const EXPAND_DELAY_MS = 500;

/** Selects and opens the row under the pointer, for `hover-selection` and `hover-expand`. */
export class HoverController {
  #timer = 0;
  #hoveredToken = 0;

  constructor(private readonly view: CellTreeView) {
    view.scroller.addEventListener('pointermove', (event) => this.#hover(event));
    view.scroller.addEventListener('pointerleave', () => this.#hover(null));
  }

  #hover(event: PointerEvent | null): void {
    const { view } = this;
    const { rows, selection, cursor } = view.state;
    if (!view.hoverExpand && !view.hoverSelection) return;
    const slot = (event?.buttons === 0 ? view.cellAtPointer(event)?.slot : undefined) ?? NONE;
    const token = rows.tokenOf(slot);
    if (token === this.#hoveredToken) return;
    this.#hoveredToken = token;
    clearTimeout(this.#timer);
    if (view.hoverExpand && slot !== NONE) {
      this.#timer = window.setTimeout(
        () => rows.slotOf(token) === NONE || view.expansion.expand(slot),
        EXPAND_DELAY_MS,
      );
    }
    if (!view.hoverSelection || selection.mode === 'multiple') return;
    if (view.controllers.editing.isOpen || view.state.isSeparator(slot)) return;
    if (slot !== NONE) cursor.choose(slot);
    else if (selection.mode === 'single' && !event?.buttons) selection.unselectAll();
  }
}
