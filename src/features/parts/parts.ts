import { attempt } from '../../base/errors.js';
import { checkColumns } from '../../elements/shared/check-columns.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { ColumnRef } from '../../model/columns.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { PartFunc } from '../../state/view-state.js';
import type { TableCell, TableRow } from '../../viewport/table/table-row.js';

/** Gives rows and cells the parts that a column of the model or a function names, for the page's CSS to colour. */
export function parts(context: ViewContext): void {
  const { table, state } = context;
  if (!table) return;
  const { stage, settings } = table;
  const given = new WeakMap<TableCell, string[]>();

  const partsOf = (iter: TreeIter, column: ColumnRef, func: PartFunc | null): string[] => {
    const { model } = state.rows;
    const values = [
      model.columns.find(column) && model.getValue(iter, column),
      func && attempt(func, null, model, iter),
    ];
    return values.flat().flatMap((value) => (typeof value === 'string' ? (value.match(/\S+/g) ?? []) : []));
  };

  const decorate = (row: TableRow) => {
    const iter = stage.hasCells(row.slot) ? state.rows.iterOf(row.slot) : null;
    for (const [column, cell] of row.cells) {
      const { cellPartColumn = -1, cellPartFunc = null } = table.columnOf(column) ?? {};
      const [before, now] = [given.get(cell) ?? [], iter ? partsOf(iter, cellPartColumn, cellPartFunc) : []];
      if (before.join() === now.join()) continue;
      cell.element.part.remove(...before);
      cell.element.part.add('cell', ...now);
      given.set(cell, now);
    }
    const names = iter ? partsOf(iter, settings.rowPartColumn, settings.rowPartFunc) : [];
    return names.map((name) => ` ${name}`).join('');
  };

  // A view that has never asked for parts pays nothing for them.
  let isUsed = false;
  context.on('preparing', () => {
    const { rowPartColumn, rowPartFunc } = settings;
    const asking = table.columns.all.filter(
      ({ cellPartColumn, cellPartFunc }) => cellPartColumn !== -1 || cellPartFunc,
    );
    if (!isUsed && (rowPartColumn !== -1 || rowPartFunc || asking.length > 0)) {
      isUsed = true;
      stage.decorators.add(decorate);
    }
    if (!isUsed || state.rows.count === 0) return;
    checkColumns(table.view, table.model, { rowPartColumn });
    for (const column of asking) checkColumns(column, table.model, { cellPartColumn: column.cellPartColumn });
  });
  context.on('setting-changed', (name) => name.startsWith('rowPart') && stage.redraw());
}
