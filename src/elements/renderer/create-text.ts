import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { CellRendererText } from '../../renderers/text/text.js';
import type { CellRendererElement } from './renderer-element.js';

/** A text renderer for a layout that makes its own. */
export function createText(properties: Partial<CellRendererText> = {}): CellRenderer {
  const element = Object.assign(document.createElement('cell-renderer-text'), properties);
  return (element as CellRendererElement).renderer;
}
