import { css } from '../../base/css.js';
import { px } from '../../dom/dom.js';
import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import { NONE } from '../../model/slots/slots.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';
import { levelsAround, withMoved, type Block, type Level } from './blocks.js';

const styles = css`
  .header .cell[part~='dragging'] {
    z-index: 3;
    background: var(--_hover);
    box-shadow: 0 0 6px #0005;
  }
`;

/** Lets the user move a `reorderable` column, by dragging its header or by keys. Past the end of its group, it takes the group along. */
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
      if (column.reorderable) this.#step(column, step);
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
      const isPassed = (block: Block) => {
        const edges = block.map(boundsOf).flatMap((bounds) => [bounds.x, bounds.x + bounds.width]);
        return stage.mirror(x) > stage.mirror((Math.min(...edges) + Math.max(...edges)) / 2);
      };
      levelsAround(column, table.dataColumns).some((level) => {
        const position = level.blocks.filter((block) => block !== level.own && isPassed(block)).length;
        return this.#moveTo(column, level, position);
      });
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

  #step(column: CellColumn, step: number): void {
    const positionIn = ({ own, blocks }: Level) => blocks.indexOf(own) + step;
    const level = levelsAround(column, this.table.dataColumns).findLast((each) => positionIn(each) in each.blocks);
    if (level) this.#moveTo(column, level, positionIn(level));
  }

  /** `position` counts the level's blocks. Returns whether anything moved. */
  #moveTo(column: CellColumn, level: Level, position: number): boolean {
    const { columns, view, dataColumns } = this.table;
    const { own, blocks } = level;
    const target = blocks[position];
    if (target === own || !own.every(({ reorderable }) => reorderable)) return false;
    const others = dataColumns.filter((other) => !own.includes(other));
    const at =
      position > blocks.indexOf(own) ? others.indexOf(target[target.length - 1]) + 1 : others.indexOf(target[0]);
    if (!view.mayDropColumn(column, others[at - 1] ?? null, others[at] ?? null)) return false;
    columns.setOrder(withMoved(columns.all, level, target));
    return true;
  }
}
