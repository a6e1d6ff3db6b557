import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererProgress } from '../renderers/progress.js';

export { CellRendererProgress };

/**
 * Shows a number from 0 to 100 as a bar with a label.
 *
 * @tag cell-renderer-progress
 */
export class CellRendererProgressElement extends rendererElementClass(CellRendererProgress) {}

define('cell-renderer-progress', CellRendererProgressElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-progress': CellRendererProgressElement;
  }
}
