import { consume, isComposing } from '../../base/platform.js';
import { keyOf } from '../../dom/key-name.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { Press } from '../../elements/view/input.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { WriteRequest } from '../../layout/cell-target.js';
import { NO_TOKEN, NONE, type Slot } from '../../model/slots/slots.js';
import type { SetValue } from '../../state/changes/operations.js';
import type { StageColumn } from '../../state/view-column.js';
import { followEditedRow } from './follow-edited-row.js';
import { OpenEditor } from './open-editor.js';
import { SaveMarks } from './save-marks.js';
import { spotAfter, spotForKey, spotsIn, type Spot } from './spots.js';
import { History } from './undo.js';

/** Views may share an area. Its editor goes to the one that the user acted in last. */
const claims = new WeakMap<CellArea, symbol>();

/** Toggles cells and opens their editors, by pointer and by keyboard. */
export class Editing {
  readonly history: History;

  readonly #marks: SaveMarks;
  #open: OpenEditor | null = null;
  /** The cell that Tab goes on from while no editor is open. Without one, Tab leaves the view. */
  #tabStop: Spot | null = null;
  readonly #id = Symbol();

  constructor(private readonly context: ViewContext) {
    const { stage, state, scroller, input } = context;
    stage.onArea('add-editable', (column, renderer, editor, _, path) =>
      this.#show({ token: state.rows.tokenOf(state.rows.find(path)), column, renderer, mode: 'editable' }, editor),
    );
    stage.onArea('writing', (column, request) => this.#write(column, request));
    context.changes.on('level-changed', ({ model, parent, arrived }, write) => {
      for (const area of new Set(stage.columns.map((column) => column.area)))
        area.levelChanged(model, parent, arrived, write);
    });
    scroller.addEventListener('mousedown', () => this.#claim());
    // An editor that is still open has had its text refused, and keeps the keyboard.
    scroller.addEventListener('focus', () => this.#open?.holder.editor.focus());
    context.on('connected', (signal) => signal.addEventListener('abort', () => this.#open?.abandon()));
    context.onClick((press) => this.#click(press));
    input.activations.add((mode) => this.#activate(spotForKey(stage, mode)));
    context.bindKey('F2', () => this.#activate(spotForKey(stage, 'editable')));
    context.bindKey('Tab Shift+Tab', (event) => this.#tabStop !== null && this.#tab(this.#tabStop, event));
    this.#forgetTabStopOnOtherInput();
    followEditedRow(context);
    this.history = new History(context);
    this.#marks = new SaveMarks(context);
  }

  /** Opens the editor of a renderer, or of the first in a column that has one. */
  edit(slot: Slot, column: StageColumn, only: CellRenderer | null): boolean {
    const spots = spotsIn(this.context.stage, slot, [column]);
    return this.#activate(spots.find(({ renderer, mode }) => mode === 'editable' && renderer === (only ?? renderer)));
  }

  #click({ cell, event, wasCursor }: Press): boolean {
    const { stage } = this.context;
    const hit = cell && stage.rendererAt(cell, stage.viewport.pointOf(event));
    if (!hit) return false;
    const { area, context } = cell.column;
    const renderer = area.getFocusFromSibling(hit.renderer) ?? hit.renderer;
    if (!renderer.isActivatable() || (renderer.mode === 'editable' && !wasCursor)) return false;
    const inCell = new MouseEvent('click', { clientX: hit.x, clientY: hit.y, detail: event.detail });
    return area.event(context, stage.host, inCell, hit.cellArea, stage.flagsOf(cell.slot, cell.column));
  }

  #activate(spot: Spot | undefined): boolean {
    const { context } = this;
    const { stage, state } = context;
    if (!spot || !context.releaseCursor()) return false;
    const { token, column, renderer } = spot;
    stage.reveal(state.rows.slotOf(token), column);
    context.flush();
    const slot = state.rows.slotOf(token);
    if (slot === NONE) return false;
    const allocation = stage.allocationOf({ slot, column }, renderer);
    state.cursor.setColumn(column, state.cursor.focusedColumn !== null, renderer);
    this.#claim();
    return column.area.activateCell(stage.host, renderer, null, allocation, stage.flagsOf(slot, column));
  }

  /** Makes what a renderer is about to write a change of the user's. */
  #write({ area }: StageColumn, request: WriteRequest): void {
    const { target, writes, change } = request;
    if (request.outcome || target.model !== this.context.state.rows.model || !this.#isClaimed(area)) return;
    const text = (this.#open?.holder.editor as Partial<HTMLInputElement> | undefined)?.value;
    const operations = writes.map((write): SetValue => ({ type: 'set', ...write, text }));
    // An editor shows a refusal itself.
    const options = { promises: change.promises, isQuiet: this.#open !== null };
    request.outcome = this.context.changes.commit(this.#open ? 'edit' : 'toggle', operations, options);
  }

  #isClaimed(area: CellArea): boolean {
    return (claims.get(area) ?? this.#id) === this.#id;
  }

  #claim(): void {
    for (const { area } of this.context.stage.columns) claims.set(area, this.#id);
  }

  #show(spot: Spot, editor: CellEditable): void {
    const { context } = this;
    const { stage, state } = context;
    const { token, column, renderer } = spot;
    if (token === NO_TOKEN || renderer.target?.model !== state.rows.model || !(editor instanceof HTMLElement)) return;
    if (editor.isConnected || !this.#isClaimed(column.area)) return;
    this.#open = new OpenEditor(context, spot, editor, () => {
      this.#open = null;
      // Choosing from a list or pressing a shortcut closes the editor before the user can press Tab, so Tab goes on from here.
      this.#tabStop = editor.editingCanceled || isTextField(editor) ? null : spot;
    });
    this.#open.holder.element.addEventListener('keydown', (event) => this.#keyInEditor(spot, event));
    state.cursor.setColumn(column);
    stage.reveal(state.rows.slotOf(token), column);
    context.flush();
    this.#offerAgain(spot, editor);
  }

  /** A text that could not be saved is there for another try. */
  #offerAgain({ token, column, renderer }: Spot, editor: CellEditable): void {
    const { state, changes } = this.context;
    if (changes.pending.failed.length === 0) return;
    const failure = this.#marks.failureAt(state.rows.slotOf(token), column, [renderer]);
    if (failure?.value.text === undefined || !('value' in editor)) return;
    if (editor.offer) editor.offer(failure.value.text, failure.value.after);
    else editor.value = failure.value.text;
    this.#open?.holder.showProblem(failure.message);
  }

  #keyInEditor(spot: Spot, event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || !['Escape', 'Tab'].includes(keyOf(event))) return;
    consume(event);
    if (event.key === 'Escape') this.#open?.cancel();
    else this.#tab(spot, event);
  }

  /** Goes to the next cell that can be changed, and opens its editor. Returns false if there is none. */
  #tab(from: Spot, { shiftKey }: KeyboardEvent): boolean {
    const { context } = this;
    const { rows, cursor } = context.state;
    // Committing may move the row, so the next cell is found first.
    const next = spotAfter(context.stage, from, shiftKey ? -1 : 1);
    if (!context.releaseCursor()) return true;
    this.#tabStop = null;
    if (!next || rows.slotOf(next.token) === NONE) return false;
    if (next.token !== from.token) cursor.choose(rows.slotOf(next.token));
    if (next.mode === 'editable' && next.renderer.editsOnTab) return this.#activate(next);
    this.#tabStop = next;
    cursor.setColumn(next.column, true, next.renderer);
    context.stage.reveal(rows.slotOf(next.token), next.column);
    return true;
  }

  /** Moving in any other way ends the walk through the cells, so that Tab is never a trap. */
  #forgetTabStopOnOtherInput(): void {
    const { scroller } = this.context;
    const forget = () => (this.#tabStop = null);
    const forgetOnMove = ({ key, target }: KeyboardEvent) =>
      target === scroller && /^(Arrow|Page|Home|End|Escape|Backspace)/.test(key) && forget();
    scroller.addEventListener('keydown', forgetOnMove, { capture: true });
    scroller.addEventListener('pointerdown', forget);
    scroller.addEventListener('blur', forget);
  }
}

function isTextField(editor: HTMLElement): boolean {
  return editor.matches('input:read-write, textarea');
}
