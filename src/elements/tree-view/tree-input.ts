import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NONE, ROOT } from '../../model/slots/slots.js';
import type { ViewColumn } from '../../state/view-column.js';
import type { CellColumn } from '../column/column.js';
import { modifiersOf } from '../view/cursor-keys.js';
import { place } from '../view/drag.js';
import { isOnControl } from '../view/pointer.js';
import type { CellTreeView } from './tree-view.js';

/** Somewhere that Left and Right stop: a column, or one of several things to activate in it. */
interface Stop {
  readonly lane: ViewColumn<CellColumn>;
  readonly renderer: CellRenderer | null;
}

/** The input that only a tree view has: the expanders, and the keys between cells and levels. */
export class TreeInputController {
  /** Whether the user came to the focused cell by keys. Up then leads from the first row to its header. */
  #isWalkingCells = false;

  constructor(private readonly view: CellTreeView) {
    const { keys, scroller } = view;
    scroller.addEventListener('click', (event) => {
      const slot = isOnControl(event, '.expander') ? view.cellAtPointer(event)?.slot : undefined;
      if (slot !== undefined && !view.expansion.collapse(slot)) view.expansion.expand(slot, event.shiftKey);
    });
    scroller.addEventListener('pointerdown', () => (this.#isWalkingCells = false));

    keys.bind('+ * -', ({ key }) => this.#expandOrCollapse(key !== '-', key === '*'));
    keys.bind('Shift+ArrowLeft Shift+ArrowRight', (event) => this.#expandOrCollapse(this.#isForward(event), true));
    keys.bind('ArrowLeft ArrowRight Mod+ArrowLeft Mod+ArrowRight', (event) => this.#moveSideways(event));
    keys.bind('Backspace', () => view.fire('select-cursor-parent', null, true) && this.#chooseParent());
    keys.bind('F6', () => this.#focusHeader());
    keys.bind('ArrowUp', () => this.#isWalkingCells && view.state.cursor.index === 0 && this.#focusHeader());
    keys.bind('Alt+ArrowLeft Alt+ArrowRight', (event) =>
      view.controllers.drag.moveBy((first) =>
        this.#isForward(event)
          ? place(first.prev(), 'into-or-after')
          : place(first.depth > 1 ? first.up() : null, 'after'),
      ),
    );
  }

  #isForward({ key }: KeyboardEvent): boolean {
    return (key === 'ArrowRight') !== (this.view.host.direction === 'rtl');
  }

  #expandOrCollapse(expand: boolean, openAll: boolean): void {
    const { view } = this;
    const { cursor } = view.state;
    if (!view.fire('expand-collapse-cursor-row', { logical: true, expand, openAll }, true) || cursor.slot === NONE)
      return;
    if (expand) view.expansion.expand(cursor.slot, openAll);
    else view.expansion.collapse(cursor.slot);
  }

  #chooseParent(): void {
    const { rows, cursor } = this.view.state;
    if (cursor.slot === NONE || rows.parentOf(cursor.slot) === ROOT) return;
    cursor.choose(rows.parentOf(cursor.slot));
    this.view.stage.reveal(cursor.slot);
  }

  #focusHeader(): boolean {
    const { stage, headerInput } = this.view;
    const { visible } = stage.columns;
    return headerInput.focus((visible.find((lane) => lane === stage.focusLane) ?? visible.at(0))?.settings);
  }

  /** On a row the arrows open and close it, and go on to its cells or its parent. Among the cells they step. */
  #moveSideways(event: KeyboardEvent): void {
    const { view } = this;
    const { stage } = view;
    const { rows, cursor } = view.state;
    const { slot } = cursor;
    const isForward = this.#isForward(event);
    if (slot === NONE) return;
    if (!stage.focusLane && rows.hasChildren(slot) && rows.isExpanded(slot) !== isForward) {
      this.#expandOrCollapse(isForward, false);
      return;
    }
    const detail = { step: 'visual-positions', count: event.key === 'ArrowRight' ? 1 : -1, ...modifiersOf(event) };
    if (!view.fire('move-cursor', detail, true) || cursor.slot !== slot) return;
    if (!stage.focusLane && !isForward) {
      this.#chooseParent();
      return;
    }

    const stops = this.#stopsIn(slot);
    const inLane = stops.filter(({ lane }) => lane === stage.focusLane);
    const at = stops.indexOf(inLane.find(({ lane, renderer }) => renderer === lane.area.focusCell) ?? inLane[0]);
    const next = stops[Math.min(stops.length - 1, at + (isForward ? 1 : -1))] as Stop | undefined;
    if (next) next.lane.area.focusCell = next.renderer;
    this.#isWalkingCells = next !== undefined;
    stage.focusOn((view.cursorLane = next?.lane ?? null));
    stage.reveal(slot, next?.lane);
  }

  #stopsIn(slot: number): Stop[] {
    const { stage } = this.view;
    return stage.columns.visible.flatMap((lane): Stop[] => {
      const renderers = stage.activatableIn(slot, lane);
      return renderers.length > 0 ? renderers.map((renderer) => ({ lane, renderer })) : [{ lane, renderer: null }];
    });
  }
}
