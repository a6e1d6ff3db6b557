import { css } from '../../base/css.js';
import { px } from '../../dom/dom.js';
import { followDrag, type ClientPoint } from '../../dom/pointer-drag.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { GroupHeader } from '../../elements/tree-view/header.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import { NONE } from '../../model/slots/slots.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';
import { levelsAround, withMoved, type Block, type Level } from './blocks.js';

const styles = css`
  .head .cell[part~='dragging'] {
    z-index: 3;
    background: var(--_hover);
    box-shadow: 0 0 6px #0005;
  }
`;

const MOVE_KEYS = 'Mod+Shift+ArrowLeft Mod+Shift+ArrowRight Mod+ArrowLeft Mod+ArrowRight';

/** What the user moves: a group, or a column, whose depth is infinite since it is inside all its groups. */
type Moved = GroupHeader;

/**
 * Lets the user move a `reorderable` column, or a group of such columns, by dragging its header or by keys. Past the end
 * of the group that it is in, it takes that group along.
 */
export class ColumnReorder {
  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { header } = table;
    context.listen(header.head, 'pointerdown', (event) => {
      const moved = this.#movedBy(event);
      if (event.button === 0 && moved && isMovable(moved.columns) && !isOnControl(event, '.resizer'))
        this.#drag(moved, event);
    });
    header.keys.bind(MOVE_KEYS, (event) => {
      const [moved, column] = [this.#movedBy(event), header.columnOf(event)];
      if (moved && isMovable(moved.columns)) this.#step(moved, context.isForward(event) ? 1 : -1);
      if (column) header.focus(column);
      else if (moved) table.stage.reveal(NONE, moved.columns[0].viewColumn);
      return moved !== undefined;
    });
  }

  #movedBy(event: Event): Moved | undefined {
    const { header } = this.table;
    const column = header.columnOf(event);
    const element = column && header.buttonOf(column);
    return element ? { element, depth: Infinity, columns: [column] } : header.groupOf(event);
  }

  /** The levels at which it, or a group around it, can change places. */
  #levelsOf({ columns, depth }: Moved): Level[] {
    return levelsAround(columns[0], this.table.dataColumns).slice(0, depth + 1);
  }

  /** The columns make room as the header is dragged over them. */
  #drag(moved: Moved, press: PointerEvent): void {
    const { context, table } = this;
    const { stage, columns } = table;
    const order = columns.all;
    const {
      element: button,
      columns: [column],
    } = moved;
    const boundsOf = ({ viewColumn }: CellColumn) => stage.boundsOf(NONE, viewColumn);
    const grip = stage.viewport.pointOf(press).x - boundsOf(column).x;
    const follow = (point: ClientPoint) => {
      const { x } = stage.viewport.pointOf(point);
      const isPassed = (block: Block) => {
        const edges = block.map(boundsOf).flatMap((bounds) => [bounds.x, bounds.x + bounds.width]);
        return stage.mirror(x) > stage.mirror((Math.min(...edges) + Math.max(...edges)) / 2);
      };
      this.#levelsOf(moved).some((level) => {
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

  #step(moved: Moved, step: number): void {
    const positionIn = ({ own, blocks }: Level) => blocks.indexOf(own) + step;
    const level = this.#levelsOf(moved).findLast((each) => positionIn(each) in each.blocks);
    if (level) this.#moveTo(moved.columns[0], level, positionIn(level));
  }

  /** `position` counts the level's blocks. Returns whether anything moved. */
  #moveTo(column: CellColumn, level: Level, position: number): boolean {
    const { columns, view, dataColumns } = this.table;
    const { own, blocks } = level;
    const target = blocks[position];
    if (target === own || !isMovable(own)) return false;
    const others = dataColumns.filter((other) => !own.includes(other));
    const at =
      position > blocks.indexOf(own) ? others.indexOf(target[target.length - 1]) + 1 : others.indexOf(target[0]);
    if (!view.mayDropColumn(column, others[at - 1] ?? null, others[at] ?? null)) return false;
    columns.setOrder(withMoved(columns.all, level, target));
    return true;
  }
}

function isMovable(block: Block): boolean {
  return block.every(({ reorderable }) => reorderable);
}
