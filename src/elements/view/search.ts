import { attempt } from '../../base/errors.js';
import { words } from '../../base/words.js';
import type { ColumnRef } from '../../model/columns.js';
import { foldText } from '../../model/fold-text.js';
import { textColumnOf } from '../../model/text-column.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { create } from '../../dom/dom.js';
import { seek } from '../../state/view-state.js';
import { isTyping, KeyMap } from '../../dom/key-map.js';
import type { ViewElement } from './view-element.js';

/** Returns false if the row matches the key, as in GTK. */
export type SearchEqualFunc = (model: TreeModel, column: ColumnRef, key: string, iter: TreeIter) => unknown;

/** A search that began by typing ends by itself after this long. */
const PATIENCE_MS = 5000;

/** Moves the cursor to the rows that begin with what the user types. */
export class SearchController {
  readonly #keys = new KeyMap();
  #own: HTMLInputElement | undefined;
  #listening: AbortController | undefined;
  #timer = 0;
  #endsByItself = false;

  constructor(private readonly view: ViewElement) {
    view.keys.bind('Mod+f', () => this.#start(false));
    this.#keys.bind('ArrowDown Mod+g', () => this.#find(1));
    this.#keys.bind('ArrowUp Mod+Shift+g', () => this.#find(-1));
    this.#keys.bind('Mod+f', () => (view.searchEntry ?? this.#own)?.select());
    this.#keys.bind('Escape', () => view.scroller.focus({ preventScroll: true }));
    this.#keys.bind('Enter', () => {
      if (!view.searchEntry) view.scroller.focus({ preventScroll: true });
      if (this.#matcher()?.(view.state.cursor.index)) view.activate(view.state.cursor.slot, view.cursorLane);
    });
    // The bindings come first, as this listener is on an ancestor. The key then lands in the entry that took the focus.
    view.root.addEventListener('keydown', (event) => {
      const isForSearch = event.target === view.scroller && view.enableSearch && isTyping(event as KeyboardEvent);
      if (isForSearch) this.#start(true);
    });
  }

  connected(signal: AbortSignal): void {
    this.entryChanged();
    signal.addEventListener('abort', () => {
      this.#listening?.abort();
      this.#hide();
    });
  }

  entryChanged(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    if (this.view.searchEntry && this.view.isConnected) this.#listenTo(this.view.searchEntry, this.#listening.signal);
  }

  /** The column that is searched. One that the model lacks gives way to the first that holds text. */
  get #column(): ColumnRef | undefined {
    return textColumnOf(this.view.state.rows.model, this.view.searchColumn);
  }

  #start(isTypeAhead: boolean): boolean {
    const { view } = this;
    if (this.#column === undefined || !view.fire('start-interactive-search', null, true)) return false;
    const entry = view.searchEntry ?? (this.#own ??= this.#createEntry());
    if (entry === this.#own) view.root.append(entry);
    this.#endsByItself = isTypeAhead;
    entry.focus({ preventScroll: entry === this.#own });
    entry.select();
    return true;
  }

  #createEntry(): HTMLInputElement {
    const entry = create('input', { part: 'search', class: 'search', 'aria-label': words.search, autocomplete: 'off' });
    entry.placeholder = words.search;
    entry.addEventListener('input', (event) => event.stopPropagation());
    entry.addEventListener('blur', () => queueMicrotask(() => this.view.root.activeElement === entry || this.#hide()));
    this.#listenTo(entry);
    return entry;
  }

  #listenTo(entry: HTMLInputElement, signal?: AbortSignal): void {
    entry.addEventListener('input', () => this.#find(0), { signal });
    entry.addEventListener('keydown', (event) => this.#keys.handle(event), { signal });
  }

  #hide(): void {
    clearTimeout(this.#timer);
    if (!this.#own) return;
    this.#own.value = '';
    this.#own.ariaInvalid = null;
    this.#own.remove();
  }

  /** Goes to the first match (0), the next (1) or the previous (-1). */
  #find(step: number): void {
    const { view } = this;
    const { rows, cursor } = view.state;
    const matches = this.#matcher();
    const index = matches ? seek(step === 0 ? 0 : cursor.index + step, step || 1, rows.count, matches) : -1;
    if (this.#own && step === 0) this.#own.ariaInvalid = matches && index < 0 ? 'true' : null;
    clearTimeout(this.#timer);
    const leave = () => view.root.activeElement === this.#own && view.scroller.focus({ preventScroll: true });
    if (this.#endsByItself) this.#timer = window.setTimeout(leave, PATIENCE_MS);
    if (index < 0) return;
    view.stage.reveal(rows.slotAt(index), null, 0.5);
    cursor.choose(rows.slotAt(index));
  }

  /** Tests the row at an index; `null` while there is nothing to look for. */
  #matcher(): ((index: number) => boolean) | null {
    const { searchEntry, searchEqualFunc, state, stage } = this.view;
    const { rows } = state;
    const key = (searchEntry ?? this.#own)?.value;
    const column = this.#column;
    if (!key || column === undefined) return null;
    const folded = foldText(key);
    const matches = (text: string) => foldText(text).startsWith(folded);
    const isByCells = this.view.searchesCells && !rows.model.columns.find(this.view.searchColumn);
    return (index) => {
      if (index < 0 || !stage.hasCells(rows.slotAt(index))) return false;
      const iter = rows.iterOf(rows.slotAt(index));
      if (searchEqualFunc) return !attempt(searchEqualFunc, true, rows.model, column, key, iter);
      return isByCells ? stage.anyText(iter, matches) : matches(toEditableText(rows.model.getValue(iter, column)));
    };
  }
}

declare global {
  interface HTMLElementEventMap {
    'start-interactive-search': CustomEvent<null>;
  }
}
