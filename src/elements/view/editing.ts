import { consume, isComposing } from '../../base/platform.js';
import { words } from '../../base/words.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { CellWrite } from '../../layout/cell-target.js';
import { afterChange } from '../../model/change-queue.js';
import { NONE } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import { describeRow } from '../../model/tree-model.js';
import { keyOf } from '../../dom/key-name.js';
import { EditHistory } from '../../state/edit-history.js';
import type { Lane, ViewColumn } from '../../state/view-column.js';
import { EditorHolder } from './editor-holder.js';
import type { ViewElement } from './view-element.js';

/** How many rows Tab looks through for the next editable cell. */
const ROWS_SEARCHED = 1000;

/** Views may share an area. Its editor goes to the one that the user acted in last. */
const claims = new WeakMap<CellArea, symbol>();

interface Spot {
  readonly token: number;
  readonly lane: Lane;
  readonly renderer: CellRenderer;
}

/** One value that undoing or redoing has set. */
export interface RevertedValue extends RowDetail {
  readonly column: string;
  readonly value: unknown;
}

/** Opens editors over cells, keeps each with its row whatever happens to that, and undoes edits. */
export class EditingController {
  #open: (Spot & { holder: EditorHolder; disconnect: (() => void)[] }) | null = null;
  readonly #history = new EditHistory();
  readonly #id = Symbol();

  constructor(private readonly view: ViewElement) {
    const { stage, keys, state } = view;
    stage.onArea('add-editable', (lane, renderer, editor, _, path) =>
      this.#show(state.rows.find(path), lane, renderer, editor),
    );
    stage.onArea('written', (_, writes) => {
      if (this.#open || view.matches(':focus-within')) this.#history.record(writes);
    });
    view.scroller.addEventListener('mousedown', () => this.#claim());
    // An editor that is still open has had its text refused, and keeps the keyboard.
    view.scroller.addEventListener('focus', () => this.#open?.holder.editor.focus());
    stage.on('drawn', () => this.#place());
    state.rows.on('spliced', ({ cause }) => {
      if (cause === 'reset') this.#history.clear();
      if (this.#open && state.rows.slotOf(this.#open.token) === NONE) afterChange(() => this.#abandon());
    });
    keys.bind('F2', () => this.activateInCursorRow('editable'));
    keys.bind('Mod+z', () => this.#announce('edit-undone', this.#history.undo()));
    keys.bind('Mod+Shift+z Mod+y', () => this.#announce('edit-redone', this.#history.redo()));
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.#abandon());
  }

  get isOpen(): boolean {
    return this.#open !== null;
  }

  /** Commits the open editor. Returns false if what it holds was refused, and it stays open. */
  finish(): boolean {
    this.#open?.lane.area.stopEditing(false);
    return this.#open === null;
  }

  /** Activates a cell of the cursor row that has a mode, starting from the lane that the user is in. */
  activateInCursorRow(mode: 'editable' | 'activatable'): boolean {
    const { stage, state, cursorLane } = this.view;
    const { focusLane, lanes } = stage;
    const { slot } = state.cursor;
    if (slot === NONE) return false;
    const own = focusLane ?? cursorLane;
    const inOwn = own && lanes.includes(own) ? this.#spotsIn(slot, [own]) : [];
    const focused = inOwn.find(({ lane, renderer }) => lane === focusLane && renderer === lane.area.focusCell);
    // A cell that has the keyboard to itself takes either key.
    const isOnlyOne = focused && (inOwn.length === 1 || focused.renderer.mode === mode);
    const others = focusLane && mode === 'editable' && inOwn.length > 0 ? [] : this.#spotsIn(slot, lanes);
    const spot = isOnlyOne ? focused : [...inOwn, ...others].find(({ renderer }) => renderer.mode === mode);
    return spot !== undefined && this.#activate(spot);
  }

  /** Opens the editor of a renderer, or of the first in a lane that has one. */
  edit(slot: number, lane: Lane, only?: CellRenderer | null): boolean {
    const spot = this.#spotsIn(slot, [lane]).find(
      ({ renderer }) => renderer.mode === 'editable' && renderer === (only ?? renderer),
    );
    return spot !== undefined && this.#activate(spot);
  }

  /** The cells of a row that can be activated. */
  #spotsIn(slot: number, lanes: readonly Lane[]): Spot[] {
    const { stage, state } = this.view;
    const token = state.rows.tokenOf(slot);
    return lanes.flatMap((lane) => stage.activatableIn(slot, lane).map((renderer) => ({ token, lane, renderer })));
  }

  #activate({ token, lane, renderer }: Spot): boolean {
    const { view } = this;
    const { stage, host } = view;
    if (!this.finish() || view.state.rows.slotOf(token) === NONE) return false;
    const slot = view.state.rows.slotOf(token);
    stage.reveal(slot, lane);
    view.flush();
    const cellArea = stage.load(slot, lane);
    const allocation = lane.area.getCellAllocation(lane.context, host, renderer, cellArea) ?? cellArea;
    lane.area.focusCell = renderer;
    this.#claim();
    return lane.area.activateCell(host, renderer, null, allocation, stage.flagsOf(slot, lane));
  }

  #claim(): void {
    for (const { area } of this.view.stage.lanes) claims.set(area, this.#id);
  }

  #show(slot: number, lane: Lane, renderer: CellRenderer, editor: CellEditable): void {
    const { view } = this;
    const { stage, state } = view;
    if (slot === NONE || renderer.target?.model !== state.rows.model || !(editor instanceof HTMLElement)) return;
    if (editor.isConnected || (claims.get(lane.area) ?? this.#id) !== this.#id) return;
    const holder = new EditorHolder(editor, (lane as Partial<ViewColumn>).settings?.title || words.value);
    const disconnect = [
      lane.area.on('remove-editable', () => this.#close()),
      lane.area.on('edit-rejected', (_renderer, _editor, message) => holder.showProblem(message)),
      // Once its column has been drawn away, the editor could no longer hand the focus back.
      stage.on('preparing', () => {
        if (!stage.lanes.includes(lane)) this.#abandon();
      }),
    ];
    this.#open = { token: state.rows.tokenOf(slot), lane, renderer, holder, disconnect };
    holder.element.addEventListener('keydown', (event) => this.#keyPressed(event));
    holder.element.addEventListener('focusout', (event) => {
      // When the window loses the focus, the editor remains its active element.
      const next = (event.relatedTarget as Node | null) ?? view.root.activeElement;
      if (!holder.element.contains(next) && this.#open?.holder === holder) this.finish();
    });
    view.cursorLane = lane;
    if (stage.focusLane) stage.focusOn(lane);
    stage.pins.set(this, { slot, lane });
    stage.reveal(slot, lane);
    view.flush();
  }

  #place(): void {
    if (!this.#open) return;
    const { stage, state, host } = this.view;
    const { token, lane, renderer, holder } = this.#open;
    const slot = state.rows.slotOf(token);
    const cell = stage.elementOf(slot, lane);
    if (!cell) {
      queueMicrotask(() => this.#abandon());
      return;
    }
    const cellArea = stage.load(slot, lane);
    holder.placeIn(
      cell,
      lane.area.getCellAllocation(lane.context, host, renderer, cellArea) ?? cellArea,
      renderer.xpad,
    );
  }

  #close(): void {
    if (!this.#open) return;
    const { holder, disconnect } = this.#open;
    const { stage, scroller, root } = this.view;
    this.#open = null;
    for (const stop of disconnect) stop();
    stage.pins.delete(this);
    if (holder.element.contains(root.activeElement)) scroller.focus({ preventScroll: true });
    holder.remove();
  }

  /** The cell has left the view. If its row still exists, say below a collapsed one, it gets what was typed. */
  #abandon(): void {
    const open = this.#open;
    if (!open) return;
    const isOwnRow = open.renderer.target?.iter && open.renderer.target.model === this.view.state.rows.model;
    if (!isOwnRow || !this.finish()) open.lane.area.stopEditing(true);
  }

  #keyPressed(event: KeyboardEvent): void {
    const open = this.#open;
    if (!open || event.defaultPrevented || isComposing(event) || !['Escape', 'Tab'].includes(keyOf(event))) return;
    consume(event);
    if (event.key === 'Escape') {
      open.lane.area.stopEditing(true);
      return;
    }
    // Committing may move the row, so the next cell is found first.
    const next = this.#nextEditable(open, event.shiftKey ? -1 : 1);
    if (!this.finish() || !next) return;
    const { rows, cursor } = this.view.state;
    if (next.token !== open.token && rows.slotOf(next.token) !== NONE) cursor.choose(rows.slotOf(next.token));
    this.#activate(next);
  }

  #nextEditable(from: Spot, step: number): Spot | undefined {
    const { stage, state } = this.view;
    const start = state.rows.indexOf(state.rows.slotOf(from.token));
    for (let distance = 0; distance < ROWS_SEARCHED; distance++) {
      const slot = state.rows.slotAt(start + step * distance);
      if (slot === NONE) break;
      // A lane is loaded with the row until the next is, so each renderer's mode is that of this row.
      const spots = this.#spotsIn(slot, stage.lanes).filter(({ renderer }) => renderer.mode === 'editable');
      if (step < 0) spots.reverse();
      const next = spots.at(distance > 0 ? 0 : spots.findIndex(({ renderer }) => renderer === from.renderer) + 1);
      if (next) return next;
    }
    return undefined;
  }

  #announce(type: string, writes: readonly CellWrite[]): boolean {
    if (writes.length === 0) return false;
    const changes = writes.map(({ model, iter, column, after }) => ({
      ...describeRow(model, iter),
      column,
      value: after,
    }));
    this.view.fire(type, { changes });
    return true;
  }
}

declare global {
  interface HTMLElementEventMap {
    'edit-undone': CustomEvent<{ changes: RevertedValue[] }>;
    'edit-redone': CustomEvent<{ changes: RevertedValue[] }>;
  }
}
