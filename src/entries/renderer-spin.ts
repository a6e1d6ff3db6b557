import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererSpin } from '../renderers/spin.js';

export type { Adjustment } from '../renderers/spin.js';
export { CellRendererSpin };

/**
 * Shows a number, and edits it in a field that the arrow keys and the wheel step through.
 *
 * @tag cell-renderer-spin
 * @fires {CustomEvent<EditedDetail>} edited - The user entered a value. Cancel or reject it to leave the model alone.
 * @fires {CustomEvent<EditingStartedDetail>} editing-started - An editor is about to open.
 * @fires {CustomEvent<Partial<RowDetail>>} editing-canceled - The user gave up editing.
 */
export class CellRendererSpinElement extends rendererElementClass(CellRendererSpin) {}

define('cell-renderer-spin', CellRendererSpinElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-spin': CellRendererSpinElement;
  }
}
