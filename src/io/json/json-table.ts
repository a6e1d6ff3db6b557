import { typeOfValue, type ColumnType, type Row } from '../../model/columns.js';
import { checkLimit } from '../limits.js';
import { STEP, withDetails, type ReadContext, type Steps, type Table, type TableColumn } from '../table.js';
import { Conventions } from '../text/conventions.js';
import { addSortKeys } from '../text/meanings.js';
import { TextColumn } from '../text/text-column.js';
import { convertField } from '../typed-rows.js';
import { findChildrenKey } from './find-children.js';
import type { KeyOrder } from './key-order.js';
import { isRow } from './values.js';

/** What the parser leaves as text because a number would round it. */
const LONG_ID = /^-?\d{16,}$/;

/** Finds the columns of parsed values and of all their descendants. The values become the rows, in place. */
export function* tableFromValues(values: unknown[], context: ReadContext, order: KeyOrder): Steps<Table> {
  const { stated, notices, options } = context;
  const childrenKey = yield* findChildrenKey(values, context);
  // JSON's own numbers have a decimal point, as those of a comma-separated file do.
  const conventions = new Conventions(notices, ',', options.locale);
  const all: Row[] = [];
  const seen = new Map<string, Set<ColumnType | 'long id'>>();
  const levels = [values];
  const statedNames = stated.names;

  /** Returns the amount of work. */
  const visit = (row: Row) => {
    const names = order.keysOf(row);
    for (const name of names) {
      const value = row[name];
      if (name === childrenKey && (value === null || Array.isArray(value))) {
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
      if (value !== null) work += visit((level[kept++] = toRow(value, statedNames)));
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
    if (type !== 'object' && (type !== found || isMixed))
      yield* convertField(all, new TextColumn(name, conventions, type));
    columns.push({ name, type });
  }
  yield* addSortKeys(columns, all, conventions, stated);
  return withDetails({ columns: stated.complete(columns), rows: values as Row[] }, { childrenKey });
}

/** An array has the stated columns or else `0`, `1` and so on, and a lone value the column `value`. */
function toRow(value: unknown, names: readonly string[]): Row {
  if (isRow(value)) return value;
  if (!Array.isArray(value)) return { value };
  checkLimit('columns', value.length);
  return Object.fromEntries(value.map((cell, index) => [names[index] ?? index, cell]));
}
