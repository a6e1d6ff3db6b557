import { css } from '../../base/css.js';
import { clamp } from '../../base/property.js';
import { px } from '../../dom/dom.js';
import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import { NONE } from '../../model/slots/slots.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';

const styles = css`
  .header .cell[part~='dragging'] {
    z-index: 3;
    background: var(--_hover);
    box-shadow: 0 0 6px #0005;
  }
`;

/** Lets the user move a `reorderable` column, by dragging its header or by keys. */
export class ColumnReorder {
  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { header } = table;
    context.listen(header.element, 'pointerdown', (event) => {
      const column = header.columnOf(event);
      if (event.button === 0 && column?.reorderable && !isOnControl(event, '.resizer')) this.#drag(column, event);
    });
    header.bindKey('Mod+Shift+ArrowLeft Mod+Shift+ArrowRight Mod+ArrowLeft Mod+ArrowRight', (column, event) => {
      const step = context.isForward(event) ? 1 : -1;
      if (column.reorderable) this.#moveTo(column, table.shownColumns.indexOf(column) + step);
      header.focus(column);
    });
  }

  /** The columns make room as the header is dragged over them. */
  #drag(column: CellColumn, press: PointerEvent): void {
    const { context, table } = this;
    const { stage, header, columns } = table;
    const order = columns.all;
    const button = header.buttonOf(column) as HTMLElement;
    const boundsOf = ({ viewColumn }: CellColumn) => stage.boundsOf(NONE, viewColumn);
    const grip = stage.viewport.pointOf(press).x - boundsOf(column).x;
    const follow = (point: ClientPoint) => {
      const { x } = stage.viewport.pointOf(point);
      const isPassed = (other: CellColumn) => {
        const bounds = boundsOf(other);
        return stage.mirror(x) > stage.mirror(bounds.x + bounds.width / 2);
      };
      this.#moveTo(column, table.shownColumns.filter((other) => other !== column && isPassed(other)).length);
      context.flush();
      button.style.translate = px(x - grip - boundsOf(column).x);
    };
    const scrolling = new AutoScroll(stage.viewport, follow, false);
    followDrag(press, {
      move(event) {
        context.addStyles(styles);
        button.part.add('dragging');
        follow(event);
        scrolling.follow(event);
      },
      end(isCancelled) {
        scrolling.stop();
        button.part.remove('dragging');
        button.style.translate = '';
        const now = new Set(columns.all);
        const hasSameColumns = order.length === now.size && order.every((each) => now.has(each));
        if (isCancelled && hasSameColumns) columns.setOrder(order);
      },
    });
  }

  /** `position` counts the shown columns. A column stays among those that are frozen as it is. */
  #moveTo(column: CellColumn, position: number): void {
    const { columns, view, shownColumns: shown } = this.table;
    const isPeer = ({ frozen }: CellColumn) => frozen === column.frozen;
    const at = clamp(position, shown.findIndex(isPeer), shown.findLastIndex(isPeer));
    if (!shown.includes(column) || shown[at] === column) return;
    const others = shown.filter((other) => other !== column);
    if (!view.mayDropColumn(column, others[at - 1] ?? null, others[at] ?? null)) return;
    columns.move(column, columns.all.indexOf(shown[at]));
  }
}
