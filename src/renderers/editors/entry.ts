import { consume, isComposing } from '../../base/platform.js';
import { endEditing, type CellEditable } from '../../layout/cell-editable.js';
import { create, px } from '../../dom/dom.js';

/** A text field that edits a cell. */
export type CellEntry = (HTMLInputElement | HTMLTextAreaElement) & CellEditable;

/** `commit` gets the text when the user is done, unless they gave up. */
export function createEntry(text: string, commit: (text: string) => void, wraps = false): CellEntry {
  // An input would drop the line breaks.
  const field: HTMLInputElement | HTMLTextAreaElement = create(wraps || /[\n\r]/.test(text) ? 'textarea' : 'input');
  const entry: CellEntry = Object.assign(field, {
    value: text,
    autocomplete: 'off',
    spellcheck: false,
    editingCanceled: false,
    startEditing() {
      field.focus({ preventScroll: true });
      field.select();
      if (field instanceof HTMLTextAreaElement) fitHeight(field);
    },
  });
  const shown = entry.value;
  if (field instanceof HTMLTextAreaElement) field.addEventListener('input', () => fitHeight(field));
  entry.addEventListener('editing-done', () => {
    // A field changes the kind of line break, which is no edit.
    if (!entry.editingCanceled) commit(entry.value === shown ? text : entry.value);
  });
  (entry as HTMLElement).addEventListener('keydown', (event) => {
    const addsLine = event.shiftKey && field instanceof HTMLTextAreaElement;
    if (event.key !== 'Enter' || addsLine || isComposing(event) || event.defaultPrevented) return;
    consume(event);
    endEditing(entry, false);
  });
  return entry;
}

/** Lets a field grow beyond its cell to show all its lines. Past half the height of its view it scrolls. */
function fitHeight(field: HTMLTextAreaElement): void {
  const view = field.closest('.scroller') ?? field.ownerDocument.documentElement;
  // A scrollbar would narrow the lines while they are measured.
  Object.assign(field.style, { minHeight: '', overflowY: 'hidden' });
  const height = field.scrollHeight + field.offsetHeight - field.clientHeight;
  if (height > view.clientHeight / 2) field.style.overflowY = '';
  if (height <= field.offsetHeight) return;
  field.style.minHeight = px(Math.min(height, view.clientHeight / 2));
  field.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
