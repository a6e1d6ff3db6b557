import type { CellColumn } from '../column/column.js';
import type { ViewContext } from '../view/context.js';
import { isOnControl } from '../view/input.js';
import type { Table } from './table.js';

/** Sorts from the headers, by pointer and by keyboard, and moves the focus among them. */
export function handleHeaderInput(context: ViewContext, table: Table): void {
  const { header } = table;
  const click = (column: CellColumn, { shiftKey }: MouseEvent | KeyboardEvent) =>
    table.longWork.run(() => column.clickHeader(shiftKey));
  context.listen(header.element, 'click', (event) => {
    const column = header.columnOf(event);
    if (column && header.isClickable(column) && !isOnControl(event, '.resizer')) click(column, event);
  });
  context.listen(header.element, 'mousedown', (event) => {
    if (!header.columnOf(event)) return;
    // The keyboard stays with the rows.
    event.preventDefault();
    context.focus();
  });
  context.listen(header.element, 'keydown', (event) => header.keys.handle(event));

  header.bindKey('Enter Space Shift+Enter Shift+Space', click);
  header.bindKey('ArrowLeft ArrowRight', (column, event) => {
    const shown = table.shownColumns;
    header.focus(shown[shown.indexOf(column) + (context.isForward(event) ? 1 : -1)]);
  });
  header.bindKey('Home End', (_, { key }) => header.focus(table.shownColumns.at(key === 'Home' ? 0 : -1)));
  header.bindKey('ArrowDown Escape F6', (column, { key }) => {
    if (key === 'ArrowDown') context.state.cursor.setColumn(column.viewColumn, true);
    context.focus();
  });
}
