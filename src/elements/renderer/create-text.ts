import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { CellRendererText } from '../../renderers/text/text.js';
import { rendererOf } from '../layout/layout-element.js';

/** A text renderer for a layout that makes its own. */
export function createText(properties: Partial<CellRendererText> = {}): CellRenderer {
  return rendererOf(Object.assign(document.createElement('cell-renderer-text'), properties));
}
