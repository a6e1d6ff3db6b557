import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererToggle } from '../renderers/toggle.js';

export { CellRendererToggle };

/**
 * Shows a check box or a radio button.
 *
 * @tag cell-renderer-toggle
 * @fires {CustomEvent<ChangeDetail>} toggled - The user toggled a cell. Cancel it to leave the model alone.
 */
export class CellRendererToggleElement extends rendererElementClass(CellRendererToggle) {}

define('cell-renderer-toggle', CellRendererToggleElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-toggle': CellRendererToggleElement;
  }
}
