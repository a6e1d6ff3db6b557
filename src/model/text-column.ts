import type { ColumnRef } from './columns.js';
import type { TreeModel } from './tree-model.js';

/** The given column if the model has it, and otherwise its first column of text. */
export function textColumnOf(model: TreeModel | null, given: ColumnRef): ColumnRef | undefined {
  return model?.columns.find(given) ? given : model?.columns.all.find(({ type }) => type === 'string')?.name;
}
