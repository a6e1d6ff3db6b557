import { writeField, type Row } from '../columns.js';
import type { TreeIter, TreeModel } from '../tree-model.js';

/** The descendants of a row, or all rows, as plain nested objects. Placeholders are no data, and are left out. */
export function nestedRows(
  model: TreeModel,
  top: TreeIter | null,
  childrenKey: string | undefined,
  convert = (row: Row) => row,
): Row[] {
  const rows: Row[] = [];
  const pending = [{ parent: top, siblings: rows }];
  for (const { parent, siblings } of pending) {
    for (let n = 0, iter; (iter = model.iterNthChild(parent, n)); n++) {
      if (model.loadStateOf(iter) !== 'ready') continue;
      const row = convert(model.getRow(iter));
      siblings.push(row);
      if (childrenKey === undefined || model.iterNChildren(iter) === 0) continue;
      const children: Row[] = [];
      writeField(row, childrenKey, children);
      pending.push({ parent: iter, siblings: children });
    }
  }
  return rows;
}
