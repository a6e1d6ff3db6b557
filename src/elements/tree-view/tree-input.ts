import type { KeyHandler } from '../../dom/key-map.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { StageColumn } from '../../state/view-column.js';
import type { ViewContext } from '../view/context.js';
import { CORE_ORDER, isOnControl, modifiersOf } from '../view/input.js';
import type { Table } from './table.js';

/** Somewhere that Left and Right stop: a column, or one of several things to activate in it. */
interface Stop {
  readonly column: StageColumn;
  readonly renderer: CellRenderer | null;
}

/** The input that only a tree view has: the expanders, and the keys between cells and levels. */
export class TreeInput {
  /** Whether the user came to the focused cell by keys. Up then leads from the first row to its header. */
  #isWalkingCells = false;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { scroller, state } = context;
    context.listen(scroller, 'click', (event) => {
      const slot = isOnControl(event, '.expander') && !context.isCursorHeld ? context.cellAt(event)?.slot : undefined;
      if (slot !== undefined && !table.expansion.collapse(slot)) table.expansion.expand(slot, event.shiftKey);
    });
    scroller.addEventListener('pointerdown', () => (this.#isWalkingCells = false));

    const bind = (chords: string, handler: KeyHandler) => context.bindKey(chords, handler, CORE_ORDER);
    // Where there is nothing to open or close, these are characters like any other, and may begin a search.
    bind('+ * -', ({ key }) => this.#expandOrCollapse(key !== '-', key === '*'));
    bind('Shift+ArrowLeft Shift+ArrowRight', (event) => {
      this.#expandOrCollapse(context.isForward(event), true);
    });
    bind('ArrowLeft ArrowRight Mod+ArrowLeft Mod+ArrowRight', (event) => this.#moveSideways(event));
    bind('Backspace', () => context.fire('select-cursor-parent', null, true) && this.#chooseParent());
    bind('F6', () => this.#focusHeader());
    bind('ArrowUp', () => this.#isWalkingCells && state.cursor.index === 0 && this.#focusHeader());
  }

  /** Returns false if the key meant nothing on this row. */
  #expandOrCollapse(expand: boolean, openAll: boolean): boolean {
    const { rows, cursor } = this.context.state;
    const { expansion } = this.table;
    if (!this.context.fire('expand-collapse-cursor-row', { logical: true, expand, openAll }, true)) return true;
    const { slot } = cursor;
    if (slot === NONE || !(expand ? rows.hasChildren(slot) : rows.isExpanded(slot))) return false;
    if (expand) expansion.expand(slot, openAll);
    else expansion.collapse(slot);
    return true;
  }

  #chooseParent(): void {
    const { rows, cursor } = this.context.state;
    if (cursor.slot === NONE || rows.lineAbove(cursor.slot) === ROOT) return;
    cursor.choose(rows.lineAbove(cursor.slot));
    this.context.stage.reveal(cursor.slot);
  }

  #focusHeader(): boolean {
    const { table } = this;
    return table.header.focus(table.columnOf(this.context.state.cursor.focusedColumn) ?? table.shownColumns.at(0));
  }

  /** On a whole row, Right opens it or enters its cells, and Left closes it or goes to its parent. In a cell they go to the next. */
  #moveSideways(event: KeyboardEvent): void {
    const { context } = this;
    const { rows, cursor } = context.state;
    const { slot } = cursor;
    const isForward = context.isForward(event);
    if (slot === NONE) return;
    if (!cursor.focusedColumn && rows.hasChildren(slot) && rows.isExpanded(slot) !== isForward) {
      this.#expandOrCollapse(isForward, false);
      return;
    }
    const detail = { step: 'visual-positions', count: event.key === 'ArrowRight' ? 1 : -1, ...modifiersOf(event) };
    if (!context.fire('move-cursor', detail, true) || cursor.slot !== slot) return;
    if (!cursor.focusedColumn && !isForward) {
      this.#chooseParent();
      return;
    }

    if (!this.table.stage.isGrid) {
      // A plain tree has no cells to go to, so the key leads to the first child.
      if (rows.isExpanded(slot)) cursor.choose(rows.slotAt(cursor.index + 1));
      context.stage.reveal(cursor.slot);
      return;
    }

    const stops = this.#stopsIn(slot);
    const inColumn = stops.filter(({ column }) => column === cursor.focusedColumn);
    const at = stops.indexOf(inColumn.find(({ renderer }) => renderer === cursor.renderer) ?? inColumn[0]);
    const next = stops[Math.min(stops.length - 1, at + (isForward ? 1 : -1))] as Stop | undefined;
    this.#isWalkingCells = next !== undefined;
    cursor.setColumn(next?.column ?? null, true, next?.renderer);
    context.stage.reveal(slot, next?.column);
  }

  #stopsIn(slot: Slot): Stop[] {
    const { stage } = this.context;
    return stage.columns.flatMap((column): Stop[] => {
      const renderers = stage.activatableIn(slot, column);
      return renderers.length > 0 ? renderers.map((renderer) => ({ column, renderer })) : [{ column, renderer: null }];
    });
  }
}
