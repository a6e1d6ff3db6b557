import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererText } from '../renderers/text/text.js';

export { CellRendererText };
export { escapeMarkup, parseMarkup } from '../renderers/markup/parse-markup.js';
export type { StyledText, TextStyle } from '../renderers/markup/text-style.js';

/**
 * Shows text, plain or with Pango markup, and edits it in a text field.
 *
 * @tag cell-renderer-text
 * @fires {CustomEvent<EditedDetail>} edited - The user entered a value. Cancel or reject it to leave the model alone.
 * @fires {CustomEvent<EditingStartedDetail>} editing-started - An editor is about to open.
 * @fires {CustomEvent<Partial<RowDetail>>} editing-canceled - The user gave up editing.
 */
export class CellRendererTextElement extends rendererElementClass(CellRendererText) {}

define('cell-renderer-text', CellRendererTextElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-text': CellRendererTextElement;
  }
}
