import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { ColumnRef } from '../../model/columns.js';
import type { TreeModel } from '../../model/tree-model.js';
import { createText } from '../renderer/create-text.js';

/** The given column if the model has it, and otherwise its first column of text. */
export function textColumnOf(model: TreeModel | null, given: ColumnRef): ColumnRef | undefined {
  return model?.columns.find(given) ? given : model?.columns.all.find(({ type }) => type === 'string')?.name;
}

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
