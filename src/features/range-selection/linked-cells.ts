import type { CellArea } from '../../layout/cell-area.js';
import type { CellRenderer, TextWriter } from '../../layout/cell-renderer.js';
import type { WriteValue } from '../../layout/cell-target.js';
import type { Row } from '../../model/columns.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import type { Field } from './sheet-cells.js';

/** A text for a cell of the area's current row. */
export interface CellText {
  readonly area: CellArea;
  readonly field: Field;
  readonly model: TreeModel;
  readonly iter: TreeIter;
  readonly text: string;
}

interface Group {
  readonly area: CellArea;
  readonly renderer: CellRenderer;
  readonly writer: TextWriter;
  readonly model: TreeModel;
  readonly texts: Map<TreeIter, string>;
}

/**
 * Collects the cells of a block whose renderer writes more than one value, such as a radio button, which clears its
 * siblings. The renderer gets all of its cells at once, since they may bear on each other.
 */
export class LinkedCells {
  readonly #groups: Group[] = [];

  /** The values that one cell gives its own row. */
  static valuesOf(cell: CellText): Row {
    const [alone, values] = [new LinkedCells(), new Map<string, unknown>()];
    alone.add(cell);
    alone.write((_, iter, column, value) => iter === cell.iter && values.set(column, value));
    return Object.fromEntries(values);
  }

  add({ area, field: { renderer }, model: shown, iter: shownIter, text }: CellText): void {
    const writer = renderer.textWriter;
    if (!writer) return;
    const { model, iter } = shown.sourceOf(shownIter);
    const group = this.#groups.find(
      (each) => each.area === area && each.renderer === renderer && each.writer === writer,
    );
    if (group) group.texts.set(iter, text);
    else this.#groups.push({ area, renderer, writer, model, texts: new Map([[iter, text]]) });
  }

  write(write: WriteValue): void {
    for (const { area, renderer, writer, model, texts } of this.#groups) {
      const columnOf = (property: string) => model.columns.find(area.attributeGetColumn(renderer, property))?.name;
      writer(model, texts, columnOf, write);
    }
  }
}
