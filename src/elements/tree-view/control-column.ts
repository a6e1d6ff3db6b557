import { create } from '../../dom/dom.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { CellColumn } from '../column/column.js';
import type { ViewContext } from '../view/context.js';
import { isOnControl } from '../view/input.js';
import type { Table } from './table.js';

const WIDTH = 32;
/** A control takes its keys before a range selection does, whichever element comes first. */
const KEY_ORDER = -20;

export interface ControlColumnOptions {
  /** What screen readers call the column. */
  label(): string;
  /** Its place among the control columns. */
  readonly order: number;
  readonly renderer: CellRenderer;
  /** Prepares the renderer for a row or a heading. */
  load(slot: Slot): void;
  /** A cell was clicked, or Space or Enter was pressed in it. The cursor is on its row. */
  activate(slot: Slot, event: MouseEvent | KeyboardEvent): void;
}

/** Puts a narrow column of a feature's controls before the page's columns, for as long as the feature is there. */
export function addControlColumn(context: ViewContext, table: Table, options: ControlColumnOptions): CellColumn {
  const { stage, state } = context;
  const name = create('span', { class: 'unseen' }, options.label());
  const column = Object.assign(document.createElement('cell-column'), {
    loadControls(slot: Slot) {
      options.renderer.applyingRow = true;
      options.load(slot);
      options.renderer.applyingRow = false;
    },
    title: options.label(),
    widget: create('span', {}, name),
    alignment: 0.5,
    fixedWidth: WIDTH,
    maxWidth: WIDTH,
  });
  column.packStart(options.renderer, true);
  column.owner = table;
  context.keep(table.controlColumns.add(column, options.order));
  // A translation may be loaded after the elements.
  context.on('preparing', () => {
    if (column.title !== options.label()) column.title = name.textContent = options.label();
  });

  context.listen(context.scroller, 'click', (event) => {
    const cell = isOnControl(event) || context.isCursorHeld ? null : context.cellAt(event);
    if (cell?.column !== column.viewColumn || state.isSeparator(cell.slot)) return;
    const token = state.rows.tokenOf(cell.slot);
    state.cursor.setColumn(cell.column, stage.entersCellOnClick(cell.slot));
    state.cursor.slot = cell.slot;
    // A listener may have removed the row.
    if (state.rows.slotOf(token) !== NONE) options.activate(cell.slot, event);
  });
  const activateCursor = (event: KeyboardEvent) => {
    const { slot, focusedColumn } = state.cursor;
    const isHere = slot !== NONE && focusedColumn === column.viewColumn;
    if (isHere) options.activate(slot, event);
    return isHere;
  };
  context.bindKey('Space Shift+Space Enter', activateCursor, KEY_ORDER);
  return column;
}
