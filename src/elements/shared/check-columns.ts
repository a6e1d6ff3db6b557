import { messageOf } from '../../base/errors.js';
import { toKebabCase } from '../../base/property.js';
import type { ColumnRef } from '../../model/columns.js';
import type { TreeModel } from '../../model/tree-model.js';
import type { HostElement } from './cell-element.js';

/** Reports each property that names a column which the model lacks. One without columns has yet to load. */
export function checkColumns(element: HostElement, model: TreeModel | null, columns: Record<string, ColumnRef>): void {
  for (const [name, column] of Object.entries(columns)) {
    try {
      if (column !== -1 && model?.nColumns) model.columns.get(column);
    } catch (error) {
      element.complain(messageOf(error), `${toKebabCase(name)}="${column}"`);
    }
  }
}
