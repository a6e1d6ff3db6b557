import { windowOf } from '../../dom/window-of.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboFace } from './combo-face.js';
import type { ComboPopup } from './combo-popup.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboHost } from './settings.js';

/** A press that ends within this many pixels of where it began is a click, and no drag. */
const CLICK_TOLERANCE = 4;

export interface PointerParts {
  readonly host: ComboHost<'hasEntry'> & { popup(): void };
  readonly frame: HTMLElement;
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  readonly face: Pick<ComboFace, 'control'>;
  readonly popup: ComboPopup;
}

/** Opens and closes the popup on a press. */
export function followPresses({ host, frame, rows, entry, face, popup }: PointerParts): void {
  frame.addEventListener('pointerdown', ({ pointerType }) => (popup.isByTouch = pointerType === 'touch'));
  frame.addEventListener('mousedown', (press) => {
    const isForCaret = press.target === entry.input && (host.hasEntry || entry.isSearching);
    if (press.button !== 0 || press.defaultPrevented || isForCaret) return;
    press.preventDefault();
    if (host.matches(':disabled')) return;
    face.control.focus({ preventScroll: true });
    rows.checkArray();
    if (popup.isOpen) popup.close();
    else if (rows.mayOpen) host.popup();
    // As in a native menu, the press that opens the list can be dragged to a row. A release without movement chooses
    // nothing, since the list may have opened under the pointer.
    const released = (end: MouseEvent) => {
      const isDrag = Math.hypot(end.clientX - press.clientX, end.clientY - press.clientY) > CLICK_TOLERANCE;
      if (isDrag && popup.isOpen) popup.list.chooseAt(end);
    };
    windowOf(host).addEventListener('mouseup', released, { once: true, capture: true });
  });
}
