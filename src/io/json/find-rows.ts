// Finds the rows in a JSON document: below the wrappers of an API's answer, or as the values of an object.
import { oneOf, quote } from '../../base/errors.js';
import { writeField, type Row } from '../../model/columns.js';
import { ReadError } from '../read-error.js';
import type { ReadContext } from '../table.js';
import type { KeyOrder } from './key-order.js';
import { CHILDREN, isRow, isRowList } from './values.js';

/** A list of rows, or an object of them. */
interface Place {
  path: string;
  name: string;
  value: unknown;
}

const USUAL_NAME = /^(rows|data|items|results|records)$/;
/** The most objects to look into. Real wrappers are few, and a document that is one huge row must not take long. */
const MOST_WRAPPERS = 1000;

export function findRows(document: unknown, { options, notices }: ReadContext, order: KeyOrder): unknown[] {
  if (document === undefined) throw new ReadError('The file is empty.');
  if (options.rowsPath) return rowsIn(follow(document, options.rowsPath), order);
  if (!isRow(document) || isTreeRoot(document, options.childrenKey, options.isTree)) return rowsIn(document, order);
  if (isKeyedRows(document)) return rowsIn(document, order);

  const places = placesIn(document);
  const found = likeliest(places);
  if (found.length > 1) {
    throw new ReadError(`The rows could be those of ${pathsOf(found)}. To choose, set rows-path or rowsPath.`);
  }
  if (found.length === 0) return rowsIn(document, order);
  const [{ path, value }] = found;
  const isAll = Object.keys(document).length === 1 && Object.hasOwn(document, path);
  // Beside rows that are arrays, another list is likely to hold the names of their columns.
  const hasOtherList = Object.values(document).some((each) => each !== value && Array.isArray(each) && each.length > 0);
  if (!isAll && (!USUAL_NAME.test(path) || places.length > 1 || hasOtherList)) {
    const advice = 'To choose, set rows-path or rowsPath.';
    notices.add(`The rows are taken from ${quote(path)}, and the rest of the JSON is skipped. ${advice}`);
  }
  return rowsIn(value, order);
}

function rowsIn(value: unknown, order: KeyOrder): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isRow(value)) throw new ReadError('The JSON is a single value. Use an array of objects, one for each row.');
  const keys = order.keysOf(value);
  if (keys.length === 0 || !keys.every((key) => isRow(value[key]))) return [value];

  let name = 'key';
  for (let count = 2; keys.some((key) => Object.hasOwn(value[key] as Row, name)); count++) name = `key ${count}`;
  return keys.map((key) => {
    const row = value[key] as Row;
    order.putFirst(row, name);
    writeField(row, name, key);
    return row;
  });
}

/** An object is the root of a tree if it has children, or holds its rows under a key that they have too. */
function isTreeRoot(object: Row, childrenKey = CHILDREN, isTree = false): boolean {
  if (Array.isArray(object[childrenKey])) return true;
  const repeats = ([key, list]: [string, unknown]) =>
    isRowList(list) && list.some((row) => isRow(row) && Array.isArray(row[key]));
  const shares = (list: unknown) => Object.keys(object).filter((key) => key in (list as Row[])[0]).length > 1;
  return isTree && Object.entries(object).some((entry) => repeats(entry) && shares(entry[1]));
}

/** Whether the values are objects of one kind, as in `{ "de": { "name": … }, "fr": { "name": … } }`. */
function isKeyedRows(object: Row): boolean {
  const values = Object.values(object);
  if (values.length < 2 || !values.every(isRow) || Object.keys(object).some((key) => USUAL_NAME.test(key)))
    return false;
  const names = Object.keys(values[0]);
  return values.filter((row) => names.some((name) => Object.hasOwn(row, name))).length > values.length / 2;
}

/** Where rows could be: every list of objects outside other lists, or failing that, an object of rows. */
function placesIn(document: Row): Place[] {
  const wrappers: Place[] = [{ path: '', name: '', value: document }];
  const lists: Place[] = [];
  const keyed: Place[] = [];
  for (const wrapper of wrappers) {
    for (const [name, value] of Object.entries(wrapper.value as Row)) {
      const place = { path: wrapper.path ? `${wrapper.path}.${name}` : name, name, value };
      if (isRowList(value) || (Array.isArray(value) && USUAL_NAME.test(name))) lists.push(place);
      else if (!isRow(value)) continue;
      else if (isKeyedRows(value)) keyed.push(place);
      else if (wrappers.length < MOST_WRAPPERS) wrappers.push(place);
    }
  }
  return lists.length > 0 ? lists : keyed;
}

/** Narrows the places down by name and depth. If that leaves no single one, it returns all that hold objects. */
function likeliest(places: readonly Place[]): readonly Place[] {
  const isOnTop = ({ path, name }: Place) => path === name;
  const isUsual = ({ name }: Place) => USUAL_NAME.test(name);
  const filled = places.filter(({ value }) => !Array.isArray(value) || isRowList(value));
  const tests = [
    places.filter((place) => isOnTop(place) && isUsual(place)),
    filled.filter((place) => isOnTop(place) && !/^(errors|warnings|links)$/.test(place.name)),
    places.filter(isUsual),
  ];
  return tests.find((found) => found.length === 1) ?? filled;
}

/** Steps are set apart by dots, unless a key has the dot itself. `.` is the whole document. */
function follow(document: unknown, path: string): unknown {
  let value = document;
  const steps = path.replace(/\[(\d+)\]/g, '.$1').replace(/^\$?\./, '');
  for (let rest = steps; rest;) {
    const object = Object(value) as Row;
    const isStep = (key: string) => rest === key || rest.startsWith(`${key}.`);
    const key = Array.isArray(value) ? rest.split('.')[0] : Object.keys(object).findLast(isStep);
    value = key !== undefined && Object.hasOwn(object, key) ? object[key] : undefined;
    rest = value === undefined ? '' : rest.slice((key ?? '').length + 1);
  }
  if (typeof value === 'object' && value !== null) return value;
  const places = isRow(document) ? placesIn(document) : [];
  throw new ReadError(`The JSON has no rows at ${quote(path)}.${places.length ? ` Use ${pathsOf(places)}.` : ''}`);
}

function pathsOf(places: readonly Place[]): string {
  return oneOf(places.slice(0, 5).map(({ path }) => quote(path)));
}
