import { words } from '../../base/words.js';
import type { MenuItem } from '../../dom/menu.js';
import type { CellColumn } from '../../elements/column/column.js';
import { hideableColumns, showColumn } from '../../elements/tree-view/column-choices.js';
import type { Table } from '../../elements/tree-view/table.js';
import { isSortable, type SortColumn } from '../../model/sort/tree-sortable.js';
import './words.js';

/** A command for a menu, or none if it does not apply. */
export function command(label: string, applies: boolean, choose: () => unknown): MenuItem[] {
  return applies ? [{ label, choose }] : [];
}

export function sortCommands({ sorter, header, model, longWork }: Table, column: CellColumn): MenuItem[] {
  const { sortColumnId } = column;
  if (sortColumnId === -1 || !isSortable(model) || !header.isClickable(column)) return [];
  const { sortColumns } = sorter;
  const rank = sorter.rankOf(column);
  const sortBy = (sort: readonly SortColumn[]) => () => longWork.run(() => sorter.sortBy(column, sort));
  const ascending = { sortColumnId, order: 'ascending' } as const;
  return [
    ...command(words.sortAscending, true, sortBy([ascending])),
    ...command(words.sortDescending, true, sortBy([{ sortColumnId, order: 'descending' }])),
    ...command(words.addToSort, rank < 0 && sortColumns.length > 0, sortBy([...sortColumns, ascending])),
    ...command(words.clearSort, rank >= 0, sortBy(sortColumns.toSpliced(rank, 1))),
  ];
}

export function layoutCommands(table: Table, column: CellColumn): MenuItem[] {
  const isFrozen = column.frozen !== 'none';
  const canHide = hideableColumns(table).includes(column) && table.dataColumns.length > 1;
  return [
    ...command(isFrozen ? words.unfreezeColumn : words.freezeColumn, true, () => {
      column.frozen = isFrozen ? 'none' : 'start';
      table.view.fire('columns-changed');
    }),
    ...command(words.fitColumn, column.resizable || column.fixedWidth < 0, () => table.fitColumn(column)),
    ...command(words.hideColumn, canHide, () => showColumn(table, column, false)),
  ];
}
