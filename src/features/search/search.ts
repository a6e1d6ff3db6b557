import { css } from '../../base/css.js';
import { attempt } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { isTyping, KeyMap } from '../../dom/key-map.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { ColumnRef } from '../../model/columns.js';
import { textColumnOf } from '../../model/text-column.js';
import { toEditableText } from '../../model/value-text.js';
import { beginningWith, TypeAhead, type TypeAheadTest } from '../../state/type-ahead.js';

/** A search that began by typing ends by itself after this long. */
const TYPE_AHEAD_MS = 5000;
/** Keys that mean nothing in a line of text. They end the search, and act on the row that it found. */
const KEYS_FOR_ROWS =
  'any+PageUp any+PageDown Shift+ArrowUp Shift+ArrowDown Mod+ArrowUp Mod+ArrowDown Mod+Shift+ArrowUp ' +
  'Mod+Shift+ArrowDown Alt+ArrowUp Alt+ArrowDown Mod+Space F2 F6 ContextMenu Shift+F10';

const styles = css`
  .search {
    position: absolute;
    inset-block-end: 10px;
    inset-inline-end: 24px;
    width: min(14em, 70%);
    height: 2.2em;
    border-radius: var(--_radius);
    box-shadow: 0 2px 8px #0003;
  }
`;

/** Moves the cursor to the rows that begin with what the user types. */
export class Search {
  #keys: KeyMap | undefined;
  #ownEntry: HTMLInputElement | undefined;
  #listening: AbortController | undefined;
  readonly #typed = new TypeAhead(
    Infinity,
    () => this.context.root.activeElement === this.#ownEntry && this.context.focus(),
  );

  constructor(private readonly context: ViewContext) {
    context.bindKey('Mod+f', () => this.#start(false));
    // This listens on an ancestor, so key bindings get the key first. The focus moves in time for the character to land
    // in the entry.
    context.listen(context.root, 'keydown', (event) => {
      if (event.target === context.scroller && context.settings.enableSearch && isTyping(event)) this.#start(true);
    });
    context.on('setting-changed', (name) => name === 'searchEntry' && this.#followPageEntry());
    context.on('connected', (signal) => {
      this.#followPageEntry();
      signal.addEventListener('abort', () => {
        this.#listening?.abort();
        this.#hide();
      });
    });
  }

  get #entry(): HTMLInputElement | undefined {
    return this.context.settings.searchEntry ?? this.#ownEntry;
  }

  /** The column that is searched. One that the model lacks gives way to the first that holds text. */
  get #column(): ColumnRef | undefined {
    return textColumnOf(this.context.state.rows.model, this.context.settings.searchColumn);
  }

  #followPageEntry(): void {
    const { settings, root } = this.context;
    this.#listening?.abort();
    if (!settings.searchEntry || !root.isConnected) return;
    this.#listening = new AbortController();
    this.#listenTo(settings.searchEntry, this.#listening.signal);
  }

  #start(isTypeAhead: boolean): boolean {
    const { context } = this;
    if (this.#column === undefined || !context.fire('start-interactive-search', null, true)) return false;
    const entry = context.settings.searchEntry ?? (this.#ownEntry ??= this.#createEntry());
    if (entry === this.#ownEntry) context.root.append(entry);
    this.#typed.pauseMs = isTypeAhead ? TYPE_AHEAD_MS : Infinity;
    entry.focus({ preventScroll: entry === this.#ownEntry });
    entry.select();
    return true;
  }

  #createEntry(): HTMLInputElement {
    const { context } = this;
    const entry = create('input', { part: 'search', class: 'field search', autocomplete: 'off' });
    entry.placeholder = entry.ariaLabel = words.search;
    entry.addEventListener('input', (event) => event.stopPropagation());
    entry.addEventListener('blur', () => queueMicrotask(() => context.root.activeElement === entry || this.#hide()));
    this.#listenTo(entry);
    context.addStyles(styles);
    return entry;
  }

  #listenTo(entry: HTMLInputElement, signal?: AbortSignal): void {
    entry.addEventListener('input', () => this.#find(0), { signal });
    entry.addEventListener('keydown', (event) => (this.#keys ??= this.#bindKeys()).handle(event), { signal });
  }

  #bindKeys(): KeyMap {
    const { context } = this;
    const { cursor } = context.state;
    const keys = new KeyMap();
    const isOwn = ({ target }: KeyboardEvent) => target === this.#ownEntry;
    keys.bind('ArrowDown Mod+g', () => this.#find(1));
    keys.bind('ArrowUp Mod+Shift+g', () => this.#find(-1));
    keys.bind('Mod+f', () => this.#entry?.select());
    keys.bind('Escape', () => context.focus());
    keys.bind('Enter', (event) => {
      this.#typed.text = this.#entry?.value ?? '';
      const isFound = this.#typed.find(cursor.index, 1, cursor.index + 1, this.#matcher()) >= 0;
      if (isOwn(event)) context.focus();
      if (isFound) context.activate(cursor.slot, cursor.column);
    });
    const passToRows = (event: KeyboardEvent) => {
      context.focus();
      return context.input.keys.handle(event);
    };
    keys.bind(KEYS_FOR_ROWS, (event) => isOwn(event) && passToRows(event));
    keys.bind('Mod+c Mod+x', (event) => {
      const hasSelectedText = this.#ownEntry?.selectionStart !== this.#ownEntry?.selectionEnd;
      return isOwn(event) && !hasSelectedText && passToRows(event);
    });
    return keys;
  }

  #hide(): void {
    this.#typed.end();
    if (!this.#ownEntry) return;
    this.#ownEntry.value = '';
    this.#ownEntry.ariaInvalid = null;
    this.#ownEntry.remove();
  }

  /** Goes to the first match (0), the next (1) or the previous (-1). */
  #find(step: number): void {
    const { context } = this;
    const { rows, cursor } = context.state;
    context.catchUp();
    this.#typed.text = this.#entry?.value ?? '';
    const [matches, begins] = [this.#matcher(), beginningWith(this.#typed.text)];
    const start = step === 0 ? 0 : cursor.index + step;
    const index = this.#typed.text ? rows.seekSeen(start, step || 1, (line) => matches(line, begins)) : -1;
    if (this.#ownEntry && step === 0) this.#ownEntry.ariaInvalid = this.#typed.text && index < 0 ? 'true' : null;
    if (index < 0 || context.isCursorHeld) return;
    context.stage.reveal(rows.slotAt(index), null, 0.5);
    cursor.choose(rows.slotAt(index));
  }

  #matcher(): TypeAheadTest {
    const { settings, state, stage, table } = this.context;
    const { searchEqualFunc, searchColumn } = settings;
    const { rows } = state;
    const { model } = rows;
    const column = this.#column;
    // Without a column of its own, an icon view searches what its items show.
    const isByCells = !table && !model.columns.find(searchColumn);
    return (index, begins) => {
      if (column === undefined || !stage.hasCells(rows.slotAt(index))) return false;
      const iter = rows.iterOf(rows.slotAt(index));
      if (searchEqualFunc) return !attempt(searchEqualFunc, true, model, column, this.#typed.text, iter);
      return isByCells ? stage.anyText(iter, begins) : begins(toEditableText(model.getValue(iter, column)));
    };
  }
}

declare global {
  interface HTMLElementEventMap {
    'start-interactive-search': CustomEvent<null>;
  }
}
