import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { Menu, type MenuItem } from '../../dom/menu.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { ViewContext } from '../../elements/view/context.js';
import './words.js';

/** Opens a menu from a header, with a check box for each `hideable` column. */
export function columnMenu(context: ViewContext): void {
  const { table } = context;
  if (!table) return;
  const { header } = table;
  let menu: Menu | undefined;

  const itemFor = (column: CellColumn): MenuItem => ({
    label: column.label,
    isChecked: column.visible,
    choose(isChecked) {
      // Without any header there would be no way back to this menu.
      column.visible = isChecked || table.shownColumns.length === 1;
      context.fire('columns-changed');
      return column.visible;
    },
  });

  /** Returns false if no column can be hidden. */
  const open = (at: CellColumn) => {
    const items = table.columns.all.filter(({ hideable }) => hideable).map(itemFor);
    const button = header.buttonOf(at);
    if (items.length === 0 || !button) return false;
    // The menu keeps its place in the view while columns, its own among them, come and go.
    const { x, width } = clientBoxOf(button);
    const inset = x - clientBoxOf(context.scroller).x;
    const anchor = () => {
      const { y, height } = clientBoxOf(header.element);
      return new DOMRect(clientBoxOf(context.scroller).x + inset, y, width, height);
    };
    (menu ??= new Menu(context.root)).open(items, {
      label: words.columns,
      anchor,
      restoreFocus: () => context.focus(),
    });
    return true;
  };

  context.listen(header.element, 'contextmenu', (event) => {
    const column = header.columnOf(event);
    if (column && open(column)) event.preventDefault();
  });
  header.bindKey('ContextMenu Shift+F10', open);
}
