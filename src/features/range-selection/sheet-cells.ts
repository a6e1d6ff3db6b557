import { words } from '../../base/words.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { isEmptyValue, type Column } from '../../model/columns.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { isDateFormat, type Format } from '../../model/values/format.js';
import { readStoredDate, timeOfDate } from '../../model/values/stored-date.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import type { Place } from './block.js';
import type { CellContent } from './clipboard-formats.js';

/** Where a renderer that cannot be edited may have its value. */
const VALUE_PROPERTIES = ['text', 'value', 'active'];

/** The renderer that stands for a cell, and the model's column that it shows. */
export interface Field {
  readonly renderer: CellRenderer;
  readonly property: string;
  readonly column: Column;
  readonly format: Format;
  readonly isWritable: boolean;
}

/**
 * Makes a row the current one of an area, and finds its field. Of several renderers it is the first that has an editor;
 * failing that one with text, and last a check box.
 */
export function fieldIn(area: CellArea, model: TreeModel, iter: TreeIter): Field | undefined {
  let found: Field | undefined;
  let foundRank = 0;
  area.applyAttributes(model, iter);
  for (const renderer of area.cells) {
    const takesText = renderer.isActivatable() && renderer.sensitive && renderer.typedProperties.length > 0;
    const rank = takesText && renderer.mode === 'editable' ? 3 : renderer.isSearched ? 2 : 1;
    if (!renderer.visible || rank <= foundRank) continue;
    for (const property of takesText ? renderer.typedProperties : VALUE_PROPERTIES) {
      const mapped = property in renderer.specs ? area.attributeGetColumn(renderer, property) : -1;
      const column = mapped === -1 ? undefined : model.columns.find(mapped);
      if (!column) continue;
      const { format = 'none' } = renderer as { format?: Format };
      found = { renderer, property, column, format, isWritable: takesText && model.sourceOf(iter).model.isEditable };
      foundRank = rank;
      break;
    }
  }
  return found;
}

/** Reads the cells of a table by their indexes. */
export class SheetCells {
  constructor(private readonly stage: TableStage) {}

  nameOf({ row, column }: Place): string {
    return words.cellName(this.stage.layout.visible[column].settings.title || words.value, row + 1);
  }

  /** False for a separator or the heading of a group, for a row that has not been loaded, and past the last. */
  hasCells(row: number): boolean {
    const slot = this.stage.state.rows.slotAt(row);
    return slot !== NONE && this.stage.hasCells(slot);
  }

  /** Whether a server has yet to send the row. */
  isWaiting(row: number): boolean {
    const { rows } = this.stage.state;
    return row < rows.count && !rows.isGroup(rows.slotAt(row)) && !this.stage.isLoaded(this.iterAt(row));
  }

  isWritable(row: number, column: number): boolean {
    return this.#fieldAt(row, column)?.isWritable ?? false;
  }

  /** The name of the model's column that a cell stands for. */
  modelColumnAt(row: number, column: number): string | undefined {
    return this.#fieldAt(row, column)?.column.name;
  }

  /** A row that has not been loaded is taken to be filled. */
  isBlank(row: number, column: number): boolean {
    return !this.isWaiting(row) && isEmptyValue(this.valueAt(row, column));
  }

  /** The value behind a cell, or else its text. A number that shows as a date is given as one. */
  valueAt(row: number, column: number): unknown {
    const field = this.#fieldAt(row, column);
    return field && field.property !== 'markup' ? this.#valueOf(row, field) : this.#textAt(row, column);
  }

  contentAt(row: number, column: number): CellContent {
    const field = this.#fieldAt(row, column);
    // A badge or a check box beside an editable text is left out, so that pasting gives the same text back.
    const text = field?.isWritable ? field.renderer.getExportText(this.stage.host) : this.#textAt(row, column);
    const value = field?.property === 'text' ? this.#valueOf(row, field) : null;
    return isEmptyValue(value) || value === text ? { text } : { text, value };
  }

  /** A number as a cell would show it, if that has a unit. */
  withUnit(row: number, column: number, value: number): string | null {
    const { renderer, property, format } = this.#fieldAt(row, column) ?? {};
    if (!renderer || !property || !(format === 'currency' || format === 'percent' || format === 'bytes')) return null;
    // The next row overwrites it.
    renderer.applyValue(property, renderer.specs[property], value);
    return renderer.getDisplayText(this.stage.host);
  }

  iterAt(row: number): TreeIter {
    const { rows } = this.stage.state;
    return rows.iterOf(rows.slotAt(row));
  }

  #fieldAt(row: number, column: number): Field | undefined {
    const { columns, state } = this.stage;
    if (!(column in columns) || columns[column].isControl || !this.hasCells(row)) return undefined;
    return fieldIn(columns[column].area, state.rows.model, this.iterAt(row));
  }

  #valueOf(row: number, { column, format }: Field): unknown {
    const value = this.stage.state.rows.model.getValue(this.iterAt(row), column.name);
    const date = typeof value === 'number' && isDateFormat(format) ? readStoredDate(value, format === 'time') : null;
    return date ? new Date(timeOfDate(date)) : value;
  }

  #textAt(row: number, column: number): string {
    const { stage } = this;
    const isThere = column in stage.columns && this.hasCells(row);
    return isThere ? stage.textOf(stage.state.rows.slotAt(row), stage.columns[column], true) : '';
  }
}
