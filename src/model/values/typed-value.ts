// A value as text that a user edits, and back. Editors and paste both come through here.
import { hasOwnText, isList } from '../../base/to-text.js';
import { words } from '../../base/words.js';
import { isEmptyValue, typeOfValue, type ColumnType } from '../columns.js';
import { toEditableText } from '../value-text.js';
import { formatterOf, isDateFormat, numberWriter, byNotation, type Notation } from './format.js';
import { decimalMarkOf, parseDecimal, shiftPoint } from './parse-number.js';
import type { StoredValue } from './stored-value.js';
import { dateToEdit, readDate } from './typed-date.js';
import './words.js';

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i;
const LIST_ITEM = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/gy;
/** Spreadsheets copy true and false in their own language. */
const TRUE = /^(1|true|yes|wahr|vrai|verdadei?ro|vero|waar|san[dnt]|tosi|pra[vw]da|igaz|doğru|истина)$/i;
const FALSE = /^(0|false|no|falsch|faux|falso|onwaar|falskt?|usann|epätosi|fałsz|nepravda|hamis|yanl[iı]ş|ложь)$/i;

const isPercent = byNotation((notation) => numberWriter(notation).resolvedOptions().style === 'percent');

/** What a cell expects. A format says so, even in a column of text; else the column's type or its values do. */
export function kindOf(stored: StoredValue, { format = 'none' }: Notation): ColumnType {
  const type = stored.type === 'object' ? (typeOfValue(stored.likely()) ?? 'string') : stored.type;
  if (format === 'none' || type === 'object') return type;
  return isDateFormat(format) ? 'date' : 'number';
}

/** A value in a notation, with nothing rounded away. `readValue` gives the same value back. */
export function valueToEdit(value: unknown, notation: Notation): string {
  const text = toEditableText(value);
  const { format = 'none' } = notation;
  if (isStructure(value)) return isFlatList(value) ? text : toJson(value, text);
  if (format === 'none' || text === '') return text;
  if (isDateFormat(format)) return dateToEdit(value, notation) ?? text;
  if (!PLAIN_NUMBER.test(text)) return text;
  const local = shiftPoint(text, isPercent(notation) ? 2 : 0).replace('.', decimalMarkOf(notation));
  return isPercent(notation) ? `${local}%` : local;
}

/** The value to store for a text, in the form that the cell's value has. Throws a message for the user, with an example. */
export function readValue(text: string, stored: StoredValue, notation: Notation): unknown {
  const kind = kindOf(stored, notation);
  const trimmed = text.trim();
  if (text === '' && isEmptyValue(stored.value) && stored.value !== undefined) return stored.value;
  if (kind === 'string') return text;
  try {
    if (kind === 'object') return readStructure(text, stored, notation);
    if (trimmed === '') return stored.type === 'string' ? '' : null;
    if (kind === 'boolean') return readBoolean(trimmed);
    return kind === 'date' ? readDate(trimmed, stored, notation) : storeNumber(readDecimal(trimmed, notation), stored);
  } catch (error) {
    // A cell may hold what it cannot read, such as "n/a" among numbers.
    if (text === toEditableText(stored.value)) return stored.value;
    throw error;
  }
}

/** As `parseDecimal`, but throws a message for the user. */
export function readDecimal(text: string, notation: Notation): string {
  const decimal = parseDecimal(text, notation);
  if (decimal !== null) return decimal;
  const sample = isPercent(notation) ? '0.25' : notation.format === 'bytes' ? '1500000' : '1234.5';
  const { locale, format = 'none' } = notation;
  throw new RangeError(
    words.notNumber(text, formatterOf(format === 'none' ? { locale } : notation).show(sample, sample)),
  );
}

/** Plain digits as a number, a bigint or text, whichever the cell holds. */
export function storeNumber(decimal: string, stored: StoredValue): unknown {
  const form = stored.type === 'object' ? typeof stored.likely() : stored.type;
  if (form === 'string') return decimal;
  return typeof stored.value === 'bigint' && /^-?\d+$/.test(decimal) ? BigInt(decimal) : Number(decimal);
}

export function readBoolean(text: string): boolean {
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  throw new RangeError(words.notBoolean(text));
}

/** A list of plain values is typed as it shows. Anything deeper is typed as JSON. */
function readStructure(text: string, stored: StoredValue, { locale }: Notation): unknown {
  const like = stored.likely();
  if (text === toEditableText(stored.value)) return stored.value;
  if (!isStructure(like)) return text;
  if (isList(like) && (isFlatList(like) || text.trim() === '')) {
    const [first] = like;
    const item: StoredValue = { type: 'object', value: undefined, likely: () => first };
    const texts = [...text.matchAll(LIST_ITEM)].flatMap(
      ([, quoted, bare]: (string | undefined)[]) => quoted?.replaceAll('""', '"') ?? (bare?.trim() || []),
    );
    const items = texts.map((each) => readValue(each, item, { locale }));
    return like instanceof Set ? new Set(items) : items;
  }
  if (text.trim() === '') return null;
  const value = parseJson(text);
  if (isStructure(value) && isList(value) === isList(like)) return value;
  throw new RangeError(words.notJson(isList(like) ? '[{"name": "Depot"}]' : '{"name": "Depot"}'));
}

function isStructure(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !hasOwnText(value);
}

function isFlatList(value: object): boolean {
  return isList(value) && [...value].every((item) => typeof item !== 'object');
}

function toJson(value: object, fallback: string): string {
  try {
    return JSON.stringify(value);
  } catch {
    return fallback; // It contains itself, or a bigint.
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
