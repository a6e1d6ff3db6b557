import { isEmptyValue } from '../columns.js';
import type { TreeIter, TreeModel } from '../tree-model.js';

const ROWS_SAMPLED = 30;

/** The values that a column has in the first rows of a model, descendants included. It leaves out empty ones. */
export function sampleValues(model: TreeModel, column: string): unknown[] {
  const values: unknown[] = [];
  let seen = 0;
  const visit = (first: TreeIter | null) => {
    for (
      let iter = first;
      iter && seen < ROWS_SAMPLED && model.loadStateOf(iter) === 'ready';
      iter = model.iterNext(iter)
    ) {
      const value = model.getValue(iter, column);
      if (!isEmptyValue(value)) values.push(value);
      seen++;
      visit(model.iterChildren(iter));
    }
  };
  visit(model.getIterFirst());
  return values;
}
