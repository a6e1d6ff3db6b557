import { isEmptyValue, type ColumnType } from '../columns.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { sampleValues } from './sample-values.js';

/** What a cell holds, which decides the form that typed text is stored in. */
export interface StoredValue {
  readonly type: ColumnType;
  readonly value: unknown;
  /** The value or, if that is empty, one from another row of the column. */
  likely(): unknown;
}

/** For a cell that no column stands behind. What is typed there stays text. */
export const UNSTORED: StoredValue = { type: 'string', value: undefined, likely: () => undefined };

export function storedValueOf(model: TreeModel, iter: TreeIter, column: string): StoredValue {
  const value = model.getValue(iter, column);
  const likely = () => (isEmptyValue(value) ? sampleValues(model, column).at(0) : value);
  return { type: model.getColumnType(column), value, likely };
}
