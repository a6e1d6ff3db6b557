import { testOfValues, type RowTest } from '../row-test.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import { cellTestOf } from './cell-tests.js';
import { checkWhere, type Condition, type Where } from './condition.js';

/** As `checkWhere`, with a model's columns. A model that has none yet may still get any. */
export function checkWhereFor(model: TreeModel | null, where: unknown): Where {
  return checkWhere(where, (column) => model?.nColumns && model.columns.get(column));
}

/** The test for checked conditions; `null` if there are none. A placeholder passes, since it may once it has loaded. */
export function whereTest(model: TreeModel, where: Where): RowTest | null {
  if (where.length === 0) return null;
  // Searching text costs most, so it gets only the rows that the other conditions leave.
  const isSlow = ({ op }: Condition) => Number(op === 'contains' || op === 'starts-with');
  const ordered = where.toSorted((a, b) => isSlow(a) - isSlow(b));
  const passes = testOfValues(
    model,
    ordered.map((condition) => ({ column: condition.column, passes: cellTestOf(condition) })),
  );
  const test = (iter: TreeIter) => passes(iter) || model.loadStateOf(iter) !== 'ready';
  // Only a server's model has placeholders at the top level.
  return model.server ? test : Object.assign(test, { amongTop: passes.amongTop });
}
