import { adoptStyles } from '../../dom/dom.js';
import type { KeyHandler } from '../../dom/key-map.js';
import type { ClientPoint } from '../../dom/pointer-drag.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { RowDetail, TreeIter, TreeModel } from '../../model/tree-model.js';
import type { TreePath } from '../../model/tree-path.js';
import type { ChangeCause } from '../../state/changes/change-details.js';
import { ChangePlan } from '../../state/changes/change-plan.js';
import { followIter } from '../../state/changes/moved-rows.js';
import type { ChangeOptions, ChangeResult, UserChanges } from '../../state/changes/user-changes.js';
import type { TreeSelection } from '../../state/tree-selection.js';
import type { StageColumn } from '../../state/view-column.js';
import type { ViewState } from '../../state/view-state.js';
import type { Cell, Stage } from '../../viewport/stage.js';
import type { Table } from '../tree-view/table.js';
import type { Input, Press } from './input.js';
import type { SavedPart, ViewCore, ViewSettings, ViewSignals } from './view-core.js';

/** A behaviour that is plugged into a view. It runs once for each view, and hooks itself in through the context. */
export type ViewFeature = (context: ViewContext) => unknown;

/** What a feature gets in place of the view. Whatever it hooks in here is taken out again when `signal` aborts. */
export class ViewContext {
  readonly #core: ViewCore;
  /** Plain functions, since a listener on `signal` for each would slow the start of every view. */
  readonly #cleanUps: (() => void)[] = [];
  #removal: AbortController | undefined;

  /** @internal */
  constructor(core: ViewCore) {
    this.#core = core;
  }

  /** Aborts when the feature is removed from the view. */
  get signal(): AbortSignal {
    return (this.#removal ??= new AbortController()).signal;
  }

  // State

  /** The model that is shown. It is an empty one while the view has none. */
  get model(): TreeModel {
    this.catchUp();
    return this.state.rows.model;
  }

  get selection(): TreeSelection {
    return this.#core.owner.selection;
  }

  /** The row that the keyboard acts on, or `null`. */
  get cursorRow(): RowDetail | null {
    this.catchUp();
    const { slot, column } = this.state.cursor;
    return slot === NONE || this.state.rows.isGroup(slot) ? null : this.describe(slot, column);
  }

  /** The view's properties. */
  get settings(): ViewSettings {
    return this.#core.owner;
  }

  on<Name extends keyof ViewSignals>(name: Name, handler: (...args: ViewSignals[Name]) => void): void {
    if (name === 'connected') this.#onConnected(handler as (signal: AbortSignal) => void);
    else this.keep(this.#core.on(name, handler));
  }

  // Input. The handler with the lowest `order` is asked first, and the view's own have 100.

  /** `chords` are such as `'Delete Mod+Shift+k'`, where `Mod` is Ctrl or Cmd. Returning false passes the key on. */
  bindKey(chords: string, handler: KeyHandler, order = 0): void {
    this.keep(this.input.keys.bind(chords, handler, order));
  }

  /** Hears of a press before it selects. Returning true takes the drag that may follow, and no later handler is asked. */
  onPress(handler: (press: Press) => boolean, order = 0): void {
    this.keep(this.input.presses.add(handler, order));
  }

  /** Hears of a click on a row, after it has selected. Returning true keeps it from activating the row. */
  onClick(handler: (press: Press) => boolean, order = 0): void {
    this.keep(this.input.clicks.add(handler, order));
  }

  /** Hears of a finger that has rested for half a second. Returning true takes it, and no later handler is asked. */
  onLongPress(handler: (press: Press) => boolean, order = 0): void {
    this.keep(this.input.longPresses.add(handler, order));
  }

  /**
   * Keeps the user on the cursor row, as an open editor does, until the returned function is called. Whatever would
   * leave the row or hide it calls `release` first, and gives up if that returns false.
   */
  holdCursor(release: () => boolean): () => void {
    const removeHold = this.input.cursorHolds.add(() => !release());
    const resume = this.state.rows.model.server?.holdRows();
    const remove = () => {
      removeHold();
      resume?.();
    };
    const { signal } = this;
    signal.addEventListener('abort', remove);
    return () => {
      signal.removeEventListener('abort', remove);
      remove();
    };
  }

  get isCursorHeld(): boolean {
    return !this.input.cursorHolds.isEmpty;
  }

  /** Asks whatever holds the cursor to finish. Returns whether the cursor is free. */
  releaseCursor(): boolean {
    return !this.input.cursorHolds.ask();
  }

  /** Gives the keyboard to the rows. */
  focus(): void {
    this.scroller.focus({ preventScroll: true });
  }

  // Output

  /**
   * Changes the model for the user. `plan` says what to do. It is done wholly or not at all, between `cells-changing` and
   * `rows-changed`, as one step that can be undone.
   */
  change(cause: ChangeCause, plan: (change: ChangePlan) => void, options?: ChangeOptions): ChangeResult {
    const change = new ChangePlan(this.model);
    plan(change);
    return this.changes.commit(cause, change.operations, options);
  }

  /** Dispatches a bubbling event on the view. Returns false if it was cancelled. */
  fire(type: string, detail: unknown = null, cancelable = false): boolean {
    return this.#core.owner.fire(type, detail, cancelable);
  }

  /** Shows a short message over the rows for a few seconds, which screen readers speak too. An empty one takes it away. */
  notify(message: string): void {
    this.#core.status.notify(message);
  }

  /** Adds CSS to the view's shadow root. Adding the same again does nothing. */
  addStyles(styles: string): void {
    adoptStyles(this.root, styles);
  }

  /** Puts an element in the view's shadow root, over the rows. It does not scroll with them. */
  addOverlay<Overlay extends HTMLElement>(element: Overlay): Overlay {
    this.keep(() => element.remove());
    return this.root.appendChild(element);
  }

  /** Asks for a frame, and so for `preparing` and `drawn`. */
  requestFrame(): void {
    this.stage.viewport.requestFrame();
  }

  /** Gives the feature a key of its own in what `saveState()` returns and `restoreState()` takes. */
  keepInState(key: string, part: SavedPart): void {
    this.#core.savedParts.set(key, part);
    this.keep(() => this.#core.savedParts.delete(key));
  }

  // For the library's own features, which know rows by slot

  /** @internal It is up to date in the handlers of keys, presses and `listen`. Elsewhere, call `catchUp` first. */
  get state(): ViewState {
    return this.#core.stage.state;
  }

  /** @internal */
  get stage(): Stage {
    return this.#core.stage;
  }

  /** @internal The columns, header and expansion of a tree view; `null` in an icon view. */
  get table(): Table | null {
    return this.#core.table;
  }

  /** @internal */
  get input(): Input {
    return this.#core.owner.input;
  }

  /** @internal */
  get changes(): UserChanges {
    return this.#core.changes;
  }

  /** @internal */
  get savedParts(): ReadonlyMap<string, SavedPart> {
    return this.#core.savedParts;
  }

  /** @internal */
  get root(): ShadowRoot {
    return this.#core.owner.root;
  }

  /** @internal The element that scrolls and has the focus. */
  get scroller(): HTMLElement {
    return this.stage.viewport.elements.scroller;
  }

  /** @internal The element that holds the rows, and moves with them. */
  get sheet(): HTMLElement {
    return this.stage.viewport.elements.sheet;
  }

  /** @internal Listens to one of the view's own elements. */
  listen<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    handler: (event: HTMLElementEventMap[Type]) => unknown,
    options?: AddEventListenerOptions,
  ): void {
    const listener = (event: Event) => {
      this.catchUp();
      handler(event as HTMLElementEventMap[Type]);
    };
    target.addEventListener(type, listener, options);
    this.keep(() => target.removeEventListener(type, listener, options));
  }

  /** @internal Runs `cleanUp` when the feature is removed. It takes what `on` of any emitter returns. */
  keep(cleanUp: () => void): void {
    this.#cleanUps.push(cleanUp);
  }

  /** @internal Takes in what the page has changed, without drawing. */
  catchUp(): void {
    this.#core.owner.catchUp();
  }

  /** @internal Draws now. */
  flush(): void {
    this.#core.owner.flush();
  }

  /** @internal */
  describe(slot: Slot, column?: StageColumn | null): RowDetail {
    return this.#core.describe(slot, column);
  }

  /** @internal Where the view has a row of the page's model; `null` if it has gone. */
  shownPathOf(iter: TreeIter): TreePath | null {
    const { model } = this.state.rows;
    const given = this.#core.owner.source.value;
    const shown = given?.iterIsValid(iter) ? model.iterFromSource(given, iter) : null;
    return shown ? model.getPath(shown) : null;
  }

  /** @internal The slot of a row of the source model, the one below all layers; `NONE` unless it is shown. */
  slotOfSource(source: TreeModel, iter: TreeIter): Slot {
    const { rows } = this.state;
    const now = followIter(source, iter);
    const shown = now && rows.model.iterFromSource(source, now);
    return shown ? rows.find(rows.model.getPath(shown)) : NONE;
  }

  /** @internal Fires `row-activated` or `item-activated`. */
  activate(slot: Slot, column: StageColumn | null): void {
    this.#core.activate(slot, column);
  }

  /** @internal What is under a pointer. */
  cellAt(point: ClientPoint): Cell | null {
    this.flush();
    const { viewport } = this.stage;
    const { x, y } = viewport.pointOf(point);
    const isInside = y >= viewport.anchor.offset && y < viewport.anchor.offset + viewport.height;
    return isInside && x >= viewport.left && x < viewport.left + viewport.width ? this.stage.cellAt(x, y) : null;
  }

  /** @internal Whether an arrow key points the way that the text runs. */
  isForward({ key }: KeyboardEvent): boolean {
    return (key === 'ArrowRight') !== (this.stage.host.direction === 'rtl');
  }

  /** @internal Takes the feature out of the view. */
  remove(): void {
    (this.#removal ??= new AbortController()).abort();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.requestFrame();
  }

  #onConnected(handler: (signal: AbortSignal) => void): void {
    let own: AbortController | undefined;
    const connect = (connection: AbortSignal) => {
      const controller = (own = new AbortController());
      connection.addEventListener('abort', () => controller.abort(), { signal: controller.signal });
      handler(controller.signal);
    };
    this.keep(this.#core.on('connected', connect));
    this.keep(() => own?.abort());
    if (this.#core.connection) connect(this.#core.connection);
  }
}
