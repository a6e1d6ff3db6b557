import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererPixbuf } from '../renderers/pixbuf.js';

export { CellRendererPixbuf };
export { setIconResolver, type IconResolver } from '../renderers/icons.js';
export type { IconSize, Pixbuf } from '../renderers/pixbuf.js';

/**
 * Shows a picture or a named icon.
 *
 * @tag cell-renderer-pixbuf
 */
export class CellRendererPixbufElement extends rendererElementClass(CellRendererPixbuf) {}

define('cell-renderer-pixbuf', CellRendererPixbufElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-pixbuf': CellRendererPixbufElement;
  }
}
