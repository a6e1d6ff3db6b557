import { typeOfValue, writeField, type ColumnType, type Row } from '../../model/columns.js';
import { checkLimit } from '../limits.js';
import { ReadError } from '../read-error.js';
import { STEP, type StatedTypes, type Steps, type Table, type TableColumn } from '../table.js';
import { readColumn } from '../text/read-column.js';

export const CHILDREN = 'children';

/** What the parser leaves as text because a number would round it. */
const LONG_ID = /^-?\d{16,}$/;

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Finds the columns of parsed values and of all their descendants. The values become the rows, in place. */
export function* tableFromValues(values: unknown[], stated: StatedTypes): Steps<Table> {
  const all: Row[] = [];
  const seen = new Map<string, Set<ColumnType | 'long id'>>();
  const levels = [values];

  /** Returns the amount of work. */
  const visit = (row: Row) => {
    const names = Object.keys(row);
    for (const name of names) {
      const value = row[name];
      if (name === CHILDREN && (value === null || Array.isArray(value))) {
        if (value) levels.push(value);
        continue;
      }
      let types = seen.get(name);
      if (!types) checkLimit('columns', seen.set(name, (types = new Set())).size);
      const type = typeof value === 'string' && LONG_ID.test(value) ? 'long id' : typeOfValue(value);
      if (type && value !== '') types.add(type);
    }
    checkLimit('rows', all.push(row));
    return names.length;
  };

  let work = 0;
  for (const level of levels) {
    let kept = 0;
    for (const value of level) {
      if (value !== null) work += visit((level[kept++] = toRow(value)));
      if (++work < STEP) continue;
      work = 0;
      yield;
    }
    level.length = kept;
  }

  const columns: TableColumn[] = [];
  for (const [name, types] of seen) {
    // Where some ids are too long for a number, the short ones become text too.
    const hasLongIds = types.delete('long id');
    const isMixed = hasLongIds && types.delete('number');
    if (hasLongIds) types.add('string');
    const found = types.size > 1 ? 'object' : (([...types][0] ?? 'string') as ColumnType);
    const type = stated.of(name, columns.length) ?? found;
    if (type !== 'object' && (type !== found || isMixed)) yield* convert(all, name, type);
    columns.push({ name, type });
  }
  return { columns: stated.complete(columns), rows: values as Row[] };
}

/** An array has the columns `0`, `1` and so on, and a lone value the column `value`. */
function toRow(value: unknown): Row {
  if (isRow(value)) return value;
  if (!Array.isArray(value)) return { value };
  checkLimit('columns', value.length);
  return Object.fromEntries(value.entries());
}

/** Goes by way of text, so that `"12"` and `"2024-03-09"` are read as they are in CSV. */
function* convert(all: readonly Row[], name: string, type: ColumnType): Steps<void> {
  const fail = (row: number, reason: string) => new ReadError(`Row ${row + 1}: ${reason}`);
  const cells: string[] = [];
  for (const row of all) {
    const value = Object.hasOwn(row, name) ? row[name] : null;
    // A value that has the type already stays as it is: `1.234` must not be taken for a grouped number.
    const isDone = value === null || typeof value === type;
    if (!isDone && typeof value === 'object') throw fail(cells.length, `The column "${name}" holds no ${type}.`);
    if (cells.push(isDone ? '' : (value as string | number).toString() || ' ') % STEP === 0) yield;
  }
  const [first, second = []] = (yield* readColumn(name, cells, type, fail)).values;
  for (let index = 0; index < all.length; index++) {
    if (cells[index]) writeField(all[index], name, (first ?? second)[index]);
    if (index % STEP === 0) yield;
  }
}
