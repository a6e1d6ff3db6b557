// Finds the key under which the rows of a tree hold their children, if it is not `children`.
import { oneOf, quote } from '../../base/errors.js';
import { writeField, type Row } from '../../model/columns.js';
import { STEP, type ReadContext, type Steps } from '../table.js';
import { CHILDREN, isRow, isRowList } from './values.js';

/** Levels may use different keys, such as `teams` and then `members`. All are renamed to the first that is found. */
export function* findChildrenKey(top: readonly unknown[], { options, stated, notices }: ReadContext): Steps<string> {
  const { childrenKey: given, isTree } = options;
  const wanted = given || CHILDREN;
  if (!isTree && !given) return wanted;

  const keys = new Set<string>();
  const parents: Row[] = [];
  const levels = [top];
  let hasRivals = false;
  let work = 0;
  for (const level of levels) {
    for (const row of level) {
      if (++work % STEP === 0) yield;
      if (!isRow(row)) continue;
      if (Array.isArray(row[wanted])) return wanted;
      const lists = Object.keys(row).filter((key) => isRowList(row[key]) && !stated.names.includes(key));
      for (const key of lists) keys.add(key);
      hasRivals ||= lists.length > 1;
      parents.push(row);
      if (lists.length === 1) levels.push(row[lists[0]] as unknown[]);
    }
  }
  if (keys.size === 0) return wanted;

  const names = oneOf([...keys].slice(0, 5).map(quote));
  const advice = 'To choose, set children-key or childrenKey.';
  // A page that has set the key to `children` wants no guess, and no notice about other keys.
  if (given === CHILDREN) return wanted;
  if (given || hasRivals) {
    const problem = given ? `No row has children under ${quote(given)}. They` : 'The children of a row';
    notices.add(`${problem} could be those of ${names}, so the rows are not nested. ${advice}`);
    return wanted;
  }
  notices.add(`The children of a row are taken from ${names}. ${advice}`);
  const [first, ...others] = keys;
  for (const row of others.length > 0 ? parents : []) {
    for (const key of others.filter((other) => Array.isArray(row[other]))) {
      if (!isRowList(row[first])) writeField(row, first, row[key]);
      Reflect.deleteProperty(row, key);
    }
  }
  return first;
}
