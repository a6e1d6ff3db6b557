import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererDate } from '../renderers/date.js';

export { CellRendererDate };

/**
 * Shows a date, a time or both, and edits it with the browser's own picker.
 *
 * @tag cell-renderer-date
 * @fires {CustomEvent<EditedDetail>} edited - The user entered a value. Cancel or reject it to leave the model alone.
 * @fires {CustomEvent<EditingStartedDetail>} editing-started - An editor is about to open.
 * @fires {CustomEvent<Partial<RowDetail>>} editing-canceled - The user gave up editing.
 */
export class CellRendererDateElement extends rendererElementClass(CellRendererDate) {}

define('cell-renderer-date', CellRendererDateElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-date': CellRendererDateElement;
  }
}
