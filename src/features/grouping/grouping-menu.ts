import { words } from '../../base/words.js';
import type { MenuItem } from '../../dom/menu.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Chip, Table } from '../../elements/tree-view/table.js';
import type { GroupLevel } from '../../model/groups/group-by.js';
import { holdsDates } from '../../model/values/holds-dates.js';
import { showingsIn } from '../../layout/showing.js';
import { isPaged } from './server-summary.js';
import { columnShowing } from './summary-texts.js';
import './words.js';

type Regroup = (levels: readonly GroupLevel[]) => void;

/** The items of a header's menu. */
export function groupingCommands(
  table: Table,
  column: CellColumn,
  levels: readonly GroupLevel[],
  regroup: Regroup,
): MenuItem[] {
  const { model } = table;
  const { rows } = table.stage.state;
  const name = (model.columns.find(column.sortColumnId) ?? showingsIn(column.area, model).at(0))?.name;
  if (name === undefined || (model.server && !isPaged(model))) return [];
  const own = levels.filter((level) => level.column === name);
  const periods = holdsDates(model, name) ? (['year', 'month', 'day'] as const) : [undefined];
  const items: MenuItem[] = periods
    .filter((period) => !own.some((level) => level.period === period))
    .map((period) => ({ label: words.groupBy(period), choose: () => regroup([...levels, { column: name, period }]) }));
  if (own.length > 0)
    items.push({ label: words.ungroup, choose: () => regroup(levels.filter((level) => !own.includes(level))) });
  if (rows.groupLevels === 0) return items;
  return [
    ...items,
    { label: words.openGroups, choose: () => rows.setGroupsOpen(true) },
    { label: words.closeGroups, choose: () => rows.setGroupsOpen(false) },
  ];
}

/** A toolbar's chip for each level. */
export function groupingChips(table: Table, levels: readonly GroupLevel[], regroup: Regroup): Chip[] {
  return levels.map((level) => ({
    label: words.groupedBy(columnShowing(table, level.column)?.column.label || level.column, level.period),
    remove: () => regroup(levels.filter((other) => other !== level)),
  }));
}
