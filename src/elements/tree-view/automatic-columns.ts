import { hasOwnText, isList } from '../../base/to-text.js';
import type { CellAttributes } from '../../layout/cell-area.js';
import { typeOfValue, type Column, type ColumnType } from '../../model/columns.js';
import type { TreeModel } from '../../model/tree-model.js';
import { sampleValues } from '../../model/values/sample-values.js';
import type { CellColumn } from '../column/column.js';
import type { RendererLike } from '../layout/layout-element.js';
import { createText } from '../renderer/create-text.js';

/** An object that is deeper than this, or has more keys, stays one column. */
const DEEPEST = 3;
const MOST_KEYS = 30;
/** Every digit is kept. None are grouped, since nothing tells a year or an id from an amount. */
const NUMBERS = {
  format: 'number',
  formatOptions: {
    useGrouping: false,
    maximumFractionDigits: 20,
    maximumSignificantDigits: 21,
    roundingPriority: 'morePrecision',
  },
} as const;

type Field = Pick<Column, 'name' | 'type' | 'index'>;

/** The columns that stand in while a view declares none: one for each of the model's, and for each key of a nested object. */
export class AutomaticColumns {
  /** By type and name, so that a column keeps its width when the model is replaced. */
  #columns = new Map<string, CellColumn>();
  readonly #fields = new WeakMap<Column, Field[]>();

  for(model: TreeModel): CellColumn[] {
    const entry = (field: Field): [string, CellColumn] => {
      const key = `${field.type} ${field.name}`;
      return [key, this.#columns.get(key) ?? columnFor(field)];
    };
    this.#columns = new Map(model.columns.all.flatMap((column) => this.#fieldsOf(model, column)).map(entry));
    return [...this.#columns.values()];
  }

  #fieldsOf(model: TreeModel, column: Column): Field[] {
    const known = column.type === 'object' ? this.#fields.get(column) : [column];
    if (known) return known;
    const values = sampleValues(model, column.name);
    const nested = fieldsIn(column.name, values, 0);
    // A real column of the same name comes first, and not every model reads paths.
    const isReadable = nested.every(({ name }) => model.columns.find(name)?.index === -1);
    const fields = isReadable ? nested : [column];
    if (values.length > 0) this.#fields.set(column, fields);
    return fields;
  }
}

function fieldsIn(name: string, values: readonly unknown[], depth: number): Field[] {
  const keys = values.every(isRecord) ? [...new Set(values.flatMap((value) => Object.keys(value)))] : [];
  if (keys.length === 0 || keys.length > MOST_KEYS || depth === DEEPEST || keys.some((key) => key.includes('.'))) {
    const types = new Set(values.map(typeOfValue));
    return [{ name, type: types.size === 1 ? ([...types][0] as ColumnType) : 'object', index: -1 }];
  }
  return keys.flatMap((key) => {
    const inner = values
      .map((value) => (value as Record<string, unknown>)[key])
      .filter((value) => value !== null && value !== undefined);
    return fieldsIn(`${name}.${key}`, inner, depth + 1);
  });
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isList(value) && !hasOwnText(value);
}

export function createColumn(title: string, renderer: RendererLike, attributes: CellAttributes): CellColumn {
  const column = document.createElement('cell-column');
  column.title = title;
  column.packStart(renderer, true);
  column.setAttributes(renderer, attributes);
  return column;
}

function columnFor({ name, type, index }: Field): CellColumn {
  const xalign = Number(type === 'number');
  const renderer = createText({ xalign, maxWidthChars: 80, ...(type === 'number' && NUMBERS) });
  const column = createColumn(name, renderer, { text: name });
  return Object.assign(column, { sortColumnId: /^\d+$/.test(name) ? index : name, resizable: true, alignment: xalign });
}
