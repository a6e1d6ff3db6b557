import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { ColumnRef } from '../../model/columns.js';
import { createText } from '../renderer/create-text.js';

/** Shows one column as text, for a layout that the page gave no renderers. */
export class TextFallback {
  #area: CellAreaBox | undefined;

  areaFor(own: CellArea, column: ColumnRef | undefined): CellArea {
    if (own.cells.length > 0 || column === undefined) return own;
    if (!this.#area) (this.#area = new CellAreaBox()).packStart(createText({ ellipsize: 'end' }), true);
    const [text] = this.#area.cells;
    if (this.#area.attributeGetColumn(text, 'text') !== column) this.#area.addAttribute(text, 'text', column);
    return this.#area;
  }
}
