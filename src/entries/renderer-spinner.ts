import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererSpinner } from '../renderers/spinner.js';

export { CellRendererSpinner };

/**
 * Shows that something is under way.
 *
 * @tag cell-renderer-spinner
 */
export class CellRendererSpinnerElement extends rendererElementClass(CellRendererSpinner) {}

define('cell-renderer-spinner', CellRendererSpinnerElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-spinner': CellRendererSpinnerElement;
  }
}
