import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { TreeModel } from '../../model/tree-model.js';
import type { StageColumn } from '../../state/view-column.js';

/** The names of the model's columns that some renderers follow. */
export function columnsShownBy(
  { area }: StageColumn,
  renderers: readonly CellRenderer[],
  model: TreeModel,
): Set<string> {
  const refs = renderers.flatMap((cell) => Object.keys(cell.specs).map((name) => area.attributeGetColumn(cell, name)));
  return new Set(refs.flatMap((ref) => (ref === -1 ? [] : (model.columns.find(ref)?.name ?? []))));
}
