import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { TreeViewState } from '../../elements/view/feature-apis.js';
import { isSortable, type SortColumn } from '../../model/sort/tree-sortable.js';

type SavedColumns = TreeViewState['columns'];

export function saveColumns(table: Table): SavedColumns {
  return Array.from(keyedColumns(table), ([key, { viewColumn, visible, frozen }]) => ({
    key,
    width: viewColumn.userWidth,
    visible,
    frozen,
  }));
}

export function restoreColumns(table: Table, saved: SavedColumns): void {
  const columns = keyedColumns(table);
  const known = saved.flatMap(({ key, width, visible, frozen }) => {
    const column = columns.get(key);
    if (!column) return [];
    columns.delete(key);
    column.visible = visible;
    if (frozen) column.frozen = frozen;
    column.viewColumn.userWidth = width;
    return column;
  });
  const { all } = table.columns;
  // If those that showed have all gone, there would be no header to bring the others back from.
  const isBlank = saved.some(({ visible }) => visible) && !all.some(({ visible }) => visible);
  if (isBlank && known.length > 0) known[0].visible = true;
  // A column that is new since keeps its place.
  const isKnown = new Set(known);
  let next = 0;
  table.columns.setOrder(all.map((column) => (isKnown.has(column) ? known[next++] : column)));
  table.stage.viewport.requestFrame();
}

export function restoreSort({ model, columns }: Table, sort: readonly SortColumn[]): void {
  if (!isSortable(model) || sort.length + model.sortColumns.length === 0) return;
  const isInModel = ({ sortColumnId }: SortColumn) => model.columns.find(sortColumnId);
  const isInHeader = ({ sortColumnId }: SortColumn) => columns.all.some((each) => each.sortColumnId === sortColumnId);
  try {
    model.sortColumns = sort.filter((each) => isInModel(each) ?? isInHeader(each));
  } catch {
    // A header's id turned out not to be a sort func's, but that of a column which the model no longer has.
    model.sortColumns = sort.filter(isInModel);
  }
}

/** A column is known by its id, its sort column or its title. Of several that share one, the later have a number too. */
function keyedColumns({ columns }: Table): Map<string, CellColumn> {
  columns.refresh();
  const seen = new Map<string, number>();
  const keys = new Map<CellColumn, string>();
  for (const column of columns.declared) {
    const key = column.id || (column.sortColumnId === -1 ? column.title : String(column.sortColumnId));
    const twins = seen.get(key) ?? 0;
    seen.set(key, twins + 1);
    keys.set(column, twins > 0 ? `${key}#${twins}` : key);
  }
  return new Map(columns.all.map((column) => [keys.get(column) ?? '', column]));
}
