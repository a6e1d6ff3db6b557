// Which values a column with a declared type takes.
import { isEmptyValue, typeOfValue, type Column } from '../columns.js';
import { numberOfText } from '../number-of-text.js';
import type { TreeModel } from '../tree-model.js';
import { toEditableText } from '../value-text.js';
import { sampleValues } from '../values/sample-values.js';
import { readStoredDate, timeOfDate } from '../values/stored-date.js';

/** A column of dates may hold them as text or numbers, but not beside `Date`s, which would sort apart. */
export function fitsColumn(model: TreeModel, { name, type }: Column, value: unknown, oldValue?: unknown): boolean {
  if (type === 'object' || (typeOfValue(value) ?? type) === type) return true;
  if (type !== 'date' || typeof value === 'object' || !readStoredDate(value)) return false;
  const like = isEmptyValue(oldValue) ? sampleValues(model, name).at(0) : oldValue;
  return typeof (like ?? value) === typeof value;
}

/** A value from elsewhere in the form that a column holds, if it means the same in that form. */
export function inFormOfColumn(model: TreeModel, { name, type }: Column, value: unknown): unknown {
  if (value === '' && type !== 'string' && type !== 'object') return null;
  if (type === 'boolean') return value === 0 || value === 1 ? value === 1 : value;
  if (type === 'number' && typeof value === 'string') {
    const number = numberOfText(value);
    return Number.isNaN(number) ? value : number;
  }
  const date = type === 'date' ? readStoredDate(value) : null;
  const form = date && readStoredDate(sampleValues(model, name).at(0))?.form;
  if (!date?.hasDay || !form || form === date.form) return value;
  const instant = new Date(timeOfDate(date));
  if (form === 'digits') return date.hasTime ? instant : Number(toEditableText(instant).replaceAll('-', ''));
  return form === 'text' ? toEditableText(instant) : form === 'date' ? instant : instant.getTime();
}
