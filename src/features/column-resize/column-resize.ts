import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import type { ViewColumn } from '../../state/view-column.js';

const KEY_STEP = 10;

/** Lets the user change the width of a `resizable` column, by its header's edge or by keys. */
export class ColumnResize {
  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { header } = table;
    const resizedBy = (event: Event) => (isOnControl(event, '.resizer') ? header.columnOf(event) : undefined);
    context.listen(header.element, 'pointerdown', (event) => {
      const column = resizedBy(event);
      if (column && event.button === 0) this.#dragEdge(column.viewColumn, event);
    });
    context.listen(header.element, 'dblclick', (event) => {
      const column = resizedBy(event);
      if (column) table.fitColumn(column);
    });
    header.bindKey('Shift+ArrowLeft Shift+ArrowRight Alt+ArrowLeft Alt+ArrowRight', (column, event) => {
      const { resizable, viewColumn } = column;
      if (resizable) this.#resize(viewColumn, viewColumn.width + (context.isForward(event) ? KEY_STEP : -KEY_STEP));
    });
    header.bindKey('=', (column) => column.resizable && table.fitColumn(column));
  }

  #resize(column: ViewColumn, width: number | null): void {
    column.resize(width);
    this.context.requestFrame();
  }

  #dragEdge(column: ViewColumn, press: PointerEvent): void {
    const { viewport, host } = this.table.stage;
    const { width } = column;
    const xOf = (point: ClientPoint) => viewport.pointOf(point).x - viewport.left;
    const start = xOf(press);
    // A column frozen at the end has its handle at its start.
    const sign = (host.direction === 'rtl') === (column.frozen === 'end') ? 1 : -1;
    const yielding = this.#yieldingBefore(column);
    const before = [column, ...yielding].map((each) => ({ each, userWidth: each.userWidth }));
    const move = (point: ClientPoint) => {
      for (const other of yielding) other.userWidth ??= other.width;
      this.#resize(column, width + sign * (xOf(point) - start));
    };
    const end = (isCancelled: boolean) => {
      if (isCancelled) for (const { each, userWidth } of before) this.#resize(each, userWidth);
    };
    followDrag(press, { move, end }, 2);
  }

  /** The earlier columns that would give or take the room. They have to keep their widths for the edge to move. */
  #yieldingBefore(column: ViewColumn): ViewColumn[] {
    const { visible } = this.table.stage.layout;
    const earlier = column.frozen === 'end' ? [] : visible.filter(({ x }) => x < column.x);
    return earlier.filter(({ request }) => request.expand || request.minimum < request.natural);
  }
}
