import type { ViewContext } from '../../elements/view/context.js';
import type { Ranges } from './ranges.js';
import type { SheetCells } from './sheet-cells.js';

/** As in a spreadsheet, undo and redo go to the cell that they change, unless it is selected already. */
export function followUndo(context: ViewContext, ranges: Ranges, cells: SheetCells): void {
  const stop = context.changes.on('made', ({ reverts, operations }) => {
    const value = reverts && operations.findLast((operation) => operation.type === 'set');
    if (!value) return;
    context.catchUp();
    const row = context.state.rows.indexOf(context.slotOfSource(value.model, value.iter));
    if (row < 0) return;
    const column = context.stage.columns.findIndex((_, at) => cells.modelColumnAt(row, at) === value.column);
    if (column >= 0 && !ranges.has({ row, column })) ranges.select({ row, column });
  });
  context.keep(stop);
}
