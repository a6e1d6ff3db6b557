import { quote } from '../../base/errors.js';
import { invalid } from '../../base/property.js';
import { type Column, type Columns, type Row } from '../columns.js';
import { isObject, readPath, withPath } from '../nested-fields.js';

export interface Field {
  readonly name: string;
  readonly value: unknown;
}

/** The fields that give a row these values. A value for a path becomes a changed copy of the object that holds it. */
export function fieldsToWrite(
  columns: Columns,
  values: unknown,
  row: Row,
  fits: (column: Column, value: unknown) => boolean,
): Field[] {
  if (!isObject(values)) throw invalid(values, 'an object or an array of values');
  const fields: Field[] = [];
  for (const key of Object.keys(values)) {
    const value = values[key];
    const column = columns.get(Array.isArray(values) ? Number(key) : key);
    const { name, type, path, index } = column;
    if (!fits(column, value)) {
      throw new TypeError(`The column ${quote(name)} has the type ${type}, and cannot hold ${quote(value)}.`);
    }
    if (!path || name in row || (index >= 0 && !isObject(row[path[0]]))) {
      fields.push({ name, value });
      continue;
    }
    const [holder, ...rest] = path;
    const before = fields.findLast((field) => field.name === holder) ?? { value: readPath(row, [holder]) };
    fields.push({ name: holder, value: withPath(before.value, rest, value) });
  }
  return fields;
}
