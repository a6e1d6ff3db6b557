import { attempt } from '../../base/errors.js';
import { clamp } from '../../base/property.js';
import type { CellColumn } from '../column/column.js';
import { KeyMap } from '../../dom/key-map.js';
import { followDrag } from '../../dom/pointer-drag.js';
import { AutoScroll, type ClientPoint } from '../view/auto-scroll.js';
import { ColumnMenu } from './column-menu.js';
import type { CellTreeView } from './tree-view.js';

/** Says whether a column may be dropped between two others, either of which is `null` at an end. */
export type ColumnDragFunction = (
  view: CellTreeView,
  column: CellColumn,
  previous: CellColumn | null,
  next: CellColumn | null,
) => unknown;

const RESIZE_STEP = 10;
const CONTROLS = 'a, button, input, select, textarea, label, [contenteditable]';

/** Sorts, resizes, moves and hides columns from their headers, by pointer and by keyboard. */
export class HeaderInputController {
  readonly #keys = new KeyMap();
  readonly #menu: ColumnMenu;

  constructor(private readonly view: CellTreeView) {
    const { header } = view;
    this.#menu = new ColumnMenu(view);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      handler: (column: CellColumn, event: HTMLElementEventMap[Type], isOnResizer: boolean) => unknown,
    ) =>
      header.element.addEventListener(type, (event) => {
        const column = header.columnOf(event);
        const target = event.target as Element;
        // Controls in the page's own header content keep their input.
        const isOwn =
          !column?.contains(target.closest(CONTROLS)) && !column?.widget?.contains(target.closest(CONTROLS));
        if (column && isOwn) handler(column, event, target.matches('.resizer'));
      });
    on('click', (column, { shiftKey }, isOnResizer) => isOnResizer || column.clickHeader(shiftKey));
    on('dblclick', (column, _, isOnResizer) => isOnResizer && this.#fit(column));
    on('pointerdown', (column, event, isOnResizer) => {
      if (event.button === 0 && isOnResizer) this.#dragEdge(column, event);
      else if (event.button === 0 && column.reorderable) this.#dragColumn(column, event);
    });
    on('mousedown', (_, event) => {
      // The keyboard stays with the rows.
      event.preventDefault();
      view.controllers.pointer.isPressing = true;
      view.scroller.focus({ preventScroll: true });
    });
    on('contextmenu', (column, event) => this.#menu.open(column) && event.preventDefault());
    on('keydown', (_, event) => this.#keys.handle(event));
    this.#bindKeys();
  }

  /** Gives the keyboard to the header of a column. Returns false if there is none. */
  focus(column: CellColumn | undefined): boolean {
    const { header, stage, headersVisible } = this.view;
    if (!column || !headersVisible) return false;
    stage.reveal(-1, column.lane);
    header.focus(column);
    return true;
  }

  #bindKeys(): void {
    const { view } = this;
    const { columnList } = view;
    const bind = (chords: string, handler: (column: CellColumn, step: number, event: KeyboardEvent) => unknown) =>
      this.#keys.bind(chords, (event) => {
        const step = (event.key === 'ArrowLeft') === (view.host.direction === 'rtl') ? 1 : -1;
        return handler(view.header.columnOf(event) as CellColumn, step, event);
      });
    bind('Enter Space Shift+Enter Shift+Space', (column, _, { shiftKey }) => column.clickHeader(shiftKey));
    bind('ArrowLeft ArrowRight', (column, step) => {
      const { shown } = columnList;
      this.focus(shown[shown.indexOf(column) + step]);
    });
    bind('Home End', (_column, _step, { key }) => this.focus(columnList.shown.at(key === 'Home' ? 0 : -1)));
    bind('Shift+ArrowLeft Shift+ArrowRight Alt+ArrowLeft Alt+ArrowRight', (column, step) => {
      if (column.resizable) this.#resize(column, column.lane.width + step * RESIZE_STEP);
    });
    bind('=', (column) => column.resizable && this.#fit(column));
    bind('Mod+Shift+ArrowLeft Mod+Shift+ArrowRight Mod+ArrowLeft Mod+ArrowRight', (column, step) => {
      if (column.reorderable) this.#moveTo(column, columnList.shown.indexOf(column) + step);
      this.focus(column);
    });
    bind('ContextMenu Shift+F10', (column) => this.#menu.open(column));
    bind('ArrowDown Escape F6', (column, _, { key }) => {
      if (key === 'ArrowDown') view.stage.focusOn((view.cursorLane = column.lane));
      view.scroller.focus({ preventScroll: true });
    });
  }

  #resize(column: CellColumn, width: number | null): void {
    column.lane.userWidth = width === null ? null : column.lane.limit(Math.max(width, 1));
    this.view.stage.viewport.requestFrame();
  }

  #fit(column: CellColumn): void {
    const { lane } = column;
    this.#resize(column, Math.max(this.view.stage.measurer.naturalWidthOf(lane), lane.measureHeader()));
  }

  #dragEdge(column: CellColumn, press: PointerEvent): void {
    const { stage } = this.view;
    const { width, userWidth } = column.lane;
    const start = stage.viewport.pointOf(press).x - stage.viewport.left;
    // A column frozen at the end has its handle at its start.
    const sign = (stage.host.direction === 'rtl') === (column.lane.frozen === 'end') ? 1 : -1;
    const move = (point: ClientPoint) => {
      this.#resize(column, width + sign * (stage.viewport.pointOf(point).x - stage.viewport.left - start));
    };
    followDrag(press, { move, end: (isCancelled) => isCancelled && this.#resize(column, userWidth) }, 2);
  }

  /** The columns make room as the header is dragged over them. */
  #dragColumn(column: CellColumn, press: PointerEvent): void {
    const { stage, header, columnList } = this.view;
    const order = columnList.all;
    const button = header.buttonOf(column) as HTMLElement;
    const grip = stage.viewport.pointOf(press).x - stage.boundsOf(-1, column.lane).x;
    const follow = (point: ClientPoint) => {
      const { x } = stage.viewport.pointOf(point);
      const isPassed = ({ lane }: CellColumn) => {
        const bounds = stage.boundsOf(-1, lane);
        return stage.mirror(x) > stage.mirror(bounds.x + bounds.width / 2);
      };
      this.#moveTo(column, columnList.shown.filter((other) => other !== column && isPassed(other)).length);
      this.view.flush();
      button.style.translate = `${x - grip - stage.boundsOf(-1, column.lane).x}px`;
    };
    const scrolling = new AutoScroll(stage.viewport, follow, false);
    followDrag(press, {
      move(event) {
        button.part.add('dragging');
        follow(event);
        scrolling.follow(event);
      },
      end(isCancelled) {
        scrolling.stop();
        button.part.remove('dragging');
        button.style.translate = '';
        const { all } = columnList;
        const hasSameColumns = order.length === all.length && order.every((each) => all.includes(each));
        if (isCancelled && hasSameColumns) columnList.setOrder(order);
      },
    });
  }

  /** `position` counts the shown columns. A column stays among those that are frozen as it is. */
  #moveTo(column: CellColumn, position: number): void {
    const { view } = this;
    const { columnList, columnDragFunction: mayDrop } = view;
    const { shown } = columnList;
    const isPeer = ({ frozen }: CellColumn) => frozen === column.frozen;
    const at = clamp(position, shown.findIndex(isPeer), shown.findLastIndex(isPeer));
    if (!shown.includes(column) || shown[at] === column) return;
    const others = shown.filter((other) => other !== column);
    if (mayDrop && !attempt(mayDrop, false, view, column, others[at - 1] ?? null, others[at] ?? null)) return;
    columnList.move(column, columnList.all.indexOf(shown[at]));
  }
}
