import type { Row } from '../../model/columns.js';

/** The key that holds a row's children, unless another is stated or found. */
export const CHILDREN = 'children';

export function isRow(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isRowList(value: unknown): value is unknown[] {
  return Array.isArray(value) && isRow(value[0]);
}
