import { addWords } from '../../base/words.js';
import type { MenuItem } from '../../dom/menu.js';
import type { CellColumn } from '../column/column.js';
import type { Table } from './table.js';

declare module '../../base/words.js' {
  interface Words {
    columns: string;
  }
}

addWords({ columns: 'Columns' });

/** The columns that a menu offers to hide: the `hideable` ones or, if the page has marked none, all that have a name. */
export function hideableColumns({ columns }: Table): CellColumn[] {
  const marked = columns.all.filter(({ hideable }) => hideable);
  return marked.length > 0 ? marked : columns.all.filter(({ label }) => label);
}

/** Shows or hides a column for the user. The last one stays, since without a header there would be no way back. */
export function showColumn(table: Table, column: CellColumn, isShown: boolean): boolean {
  column.visible = isShown || table.dataColumns.length === 1;
  table.view.fire('columns-changed');
  return column.visible;
}

/** A check box for each column that can be hidden. */
export function columnChoices(table: Table): MenuItem[] {
  return hideableColumns(table).map((column) => ({
    label: column.label,
    isChecked: column.visible,
    choose: (isChecked) => showColumn(table, column, isChecked),
  }));
}
