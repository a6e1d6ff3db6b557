import { consume, isComposing } from '../../base/platform.js';
import { isTyping, KeyMap } from '../../dom/key-map.js';
import { NONE } from '../../model/slots/slots.js';
import { TypeAhead } from '../../state/type-ahead.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboFace } from './combo-face.js';
import type { ComboPopup } from './combo-popup.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboValue } from './combo-value.js';
import { submitImplicitly } from './form-value.js';
import type { ComboHost } from './settings.js';

/** A pause this long begins a new type-ahead. */
const PAUSE_MS = 800;

/** For each key: GTK's name for the movement, its unit and its direction. */
const MOVES = {
  ArrowUp: ['step-up', 'line', -1],
  ArrowDown: ['step-down', 'line', 1],
  PageUp: ['page-up', 'page', -1],
  PageDown: ['page-down', 'page', 1],
  Home: ['start', 'end', -1],
  End: ['end', 'end', 1],
} as const;

export interface KeyParts {
  readonly host: ComboHost<'hasEntry' | 'wrapWidth'> & { readonly form: HTMLFormElement | null; popup(): void };
  readonly frame: HTMLElement;
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  readonly face: Pick<ComboFace, 'control'>;
  readonly popup: ComboPopup;
  readonly value: ComboValue;
  /** Whether the box is the editor of a cell. */
  readonly isEditor: boolean;
  endEditing(isCanceled: boolean): void;
  /** Fires `change` if the user has typed since the last one. */
  settle(): void;
}

/** The keys of the WAI-ARIA combobox pattern. */
export class ComboKeys {
  readonly map = new KeyMap();
  readonly #typed = new TypeAhead(PAUSE_MS);
  /** Whether what was typed is waiting for the rows to load. */
  #awaitsRows = false;

  constructor(private readonly parts: KeyParts) {
    const { host, frame, entry, popup } = parts;
    const { map } = this;
    map.bind(Object.keys(MOVES).join(' '), ({ key }) => this.#move(key as keyof typeof MOVES));
    map.bind('ArrowLeft ArrowRight', ({ key }) =>
      this.#moveSideways((key === 'ArrowRight') !== (popup.cellHost.direction === 'rtl')),
    );
    map.bind('Alt+ArrowDown F4', () => (popup.isOpen ? this.#close() : this.#open()));
    map.bind('Alt+ArrowUp', () => popup.isOpen && host.fire('popdown', null, true) && this.#acceptAndClose());
    map.bind('Enter', () => this.#enter());
    map.bind('Space', () => {
      const isForText = entry.takesText || (host.hasEntry && (!popup.isOpen || popup.list.highlighted === NONE));
      return !isForText && !this.#isTypingAhead && this.#enter();
    });
    map.bind('Escape', () => this.#escape());
    map.bind('Tab Shift+Tab', () => this.#tab());
    frame.addEventListener('keydown', (event) => {
      const { control } = parts.face;
      if (event.target !== control || host.matches(':disabled') || map.handle(event) || isComposing(event)) return;
      if (control !== entry.input && isTyping(event) && event.key.length <= 2) this.#typeAhead(event);
    });
    popup.on('drawn', () => this.#awaitsRows && this.#findTyped());
  }

  /** Returns whether the popup is open afterwards. */
  #open(): boolean {
    const { host, rows, popup } = this.parts;
    rows.checkArray();
    if (!popup.isOpen && rows.mayOpen && host.fire('popup', null, true)) host.popup();
    return popup.isOpen;
  }

  #close(): void {
    if (this.parts.host.fire('popdown', null, true)) this.parts.popup.close();
  }

  #acceptAndClose(): void {
    const { popup, value } = this.parts;
    if (value.isMultiple || !popup.list.isAnswer(popup.list.highlighted)) popup.close();
    else popup.list.accept();
  }

  #move(key: keyof typeof MOVES): boolean {
    const { host, entry, popup } = this.parts;
    const [scrollType, unit, step] = MOVES[key];
    const wasOpen = popup.isOpen;
    if (unit === 'end' && entry.takesText) return false;
    if (!host.fire('move-active', { scrollType }, true) || !this.#open()) return true;
    // The key that opens the list shows the active row, if there is one.
    if (wasOpen || unit === 'end' || popup.list.highlighted === NONE) popup.list.move(unit, step);
    return true;
  }

  #moveSideways(isForward: boolean): boolean {
    const { host, popup } = this.parts;
    if (!popup.isOpen || popup.list.highlighted === NONE) return false;
    if (isForward ? popup.list.enterSubmenu() : popup.list.leaveSubmenu()) return true;
    if (host.wrapWidth > 1) popup.list.move('item', isForward ? 1 : -1);
    return host.wrapWidth > 1;
  }

  #enter(): boolean {
    const { host, entry, popup, value, isEditor } = this.parts;
    const list = popup.isOpen ? popup.list : null;
    if (list && list.highlighted !== NONE) {
      if (list.isChoosable(list.highlighted) || !popup.retry()) list.accept();
    } else if (host.hasEntry || (isEditor && value.isMultiple && !entry.isSearching)) {
      this.#finishTyping();
    } else if (list) {
      const isAsking = entry.isSearching || this.#awaitsRows;
      if (!popup.retry() && !(isAsking && popup.chooseWhenFound()) && !list.notice) this.#close();
    } else if (host.fire('activate', null, true)) {
      this.#open();
    }
    return true;
  }

  #finishTyping(): void {
    const { parts } = this;
    const { host, popup } = parts;
    const wasOpen = popup.isOpen;
    popup.close();
    parts.settle();
    if (parts.isEditor) parts.endEditing(false);
    else if (!wasOpen && host.form) submitImplicitly(host.form);
  }

  #escape(): boolean {
    const { host, popup, value, isEditor } = this.parts;
    const wasOpen = popup.isOpen;
    if (wasOpen) this.#close();
    // In an editor with a text field or chips, the first Escape only closes the popup. The next cancels the edit.
    if (isEditor && !(wasOpen && (host.hasEntry || value.isMultiple))) this.parts.endEditing(true);
    return wasOpen || isEditor;
  }

  /** The key goes on to move the focus, or to edit the next cell. */
  #tab(): false {
    const { popup, value } = this.parts;
    const list = popup.isOpen && !value.isMultiple ? popup.list : null;
    if (list?.isHighlightMeant && list.isAnswer(list.highlighted))
      value.choose(list.state.rows.iterOf(list.highlighted), false);
    return false;
  }

  get #isTypingAhead(): boolean {
    return this.#typed.text !== '' && this.parts.popup.isOpen;
  }

  #typeAhead(event: KeyboardEvent): void {
    consume(event);
    const text = (this.#isTypingAhead ? this.#typed.text : '') + event.key;
    if (!this.#open()) return;
    this.#awaitsRows = this.parts.rows.source.loadState !== 'ready' && this.parts.popup.list.state.rows.count === 0;
    this.#typed.pauseMs = this.#awaitsRows ? Infinity : PAUSE_MS;
    this.#typed.text = text;
    if (!this.#awaitsRows) this.#findTyped();
  }

  #findTyped(): void {
    const { popup, rows } = this.parts;
    const { list } = popup;
    const { items } = list.menu.stage;
    if (popup.isOpen && items.count === 0 && rows.source.loadState !== 'ready') return;
    // Of a paged model, only the rows that have slots can have texts.
    const seen = list.state.rows.sparse?.lines.seen().filter((slot) => items.indexOf(slot) >= 0);
    const slotAt = (at: number) => (seen ? seen[at] : items.slotAt(at));
    const index = this.#typed.findFrom(
      (seen ?? items).indexOf(list.highlighted),
      popup.isOpen ? (seen?.length ?? items.count) : 0,
      (at, begins) => begins(list.textOf(slotAt(at))) && list.isChoosable(slotAt(at)),
    );
    if (index >= 0) list.goTo(slotAt(index));
    if (this.#awaitsRows) this.#typed.end();
    this.#awaitsRows = false;
  }
}
