import { consume, isComposing } from '../../base/platform.js';
import { isTyping, KeyMap } from '../../dom/key-map.js';
import { endEditing } from '../../layout/cell-editable.js';
import { NONE } from '../../model/slots/slots.js';
import { TypeAhead } from '../../state/type-ahead.js';
import type { CellComboBox } from './combo-box.js';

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

/** Does what Enter does in any text field: it presses the form's default button, which may be disabled. */
function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find((control) => (control as HTMLButtonElement).type === 'submit');
  if (button instanceof HTMLElement) button.click();
  else form.requestSubmit();
}

/** The keys of the WAI-ARIA combobox pattern. */
export class ComboKeys {
  readonly #typed = new TypeAhead(PAUSE_MS);

  constructor(private readonly combo: CellComboBox) {
    const { choices } = combo;
    const keys = new KeyMap();
    keys.bind(Object.keys(MOVES).join(' '), ({ key }) => this.#move(key as keyof typeof MOVES));
    keys.bind('ArrowLeft ArrowRight', ({ key }) =>
      this.#moveSideways((key === 'ArrowRight') !== (choices.host.direction === 'rtl')),
    );
    keys.bind('Alt+ArrowDown F4', () => (choices.isOpen ? this.#close() : this.#open()));
    keys.bind('Alt+ArrowUp', () => choices.isOpen && combo.fire('popdown', null, true) && this.#accept());
    keys.bind('Enter', () => this.#enter());
    keys.bind('Space', () => !this.#takesText && !this.#isTypingAhead && this.#enter());
    keys.bind('Escape', () => this.#escape());
    keys.bind('Tab Shift+Tab', () => {
      // The key goes on to move the focus, or to edit the next cell.
      if (choices.isOpen && choices.list.isChoosable(choices.list.highlighted)) {
        combo.choose(choices.list.state.rows.iterOf(choices.list.highlighted));
      }
      return false;
    });
    combo.frame.addEventListener('keydown', (event) => {
      if (combo.matches(':disabled') || keys.handle(event) || isComposing(event)) return;
      if (combo.control !== combo.entry.input && isTyping(event) && event.key.length <= 2) this.#typeAhead(event);
    });
  }

  get #takesText(): boolean {
    return this.combo.hasEntry || this.combo.entry.isSearching;
  }

  /** Returns whether the popup is open afterwards. */
  #open(): boolean {
    const { combo } = this;
    if (!combo.popupShown && combo.mayOpen && combo.fire('popup', null, true)) combo.popup();
    return combo.popupShown;
  }

  #close(): void {
    if (this.combo.fire('popdown', null, true)) this.combo.popdown();
  }

  #accept(): void {
    const { choices } = this.combo;
    if (choices.list.highlighted === NONE) choices.close();
    else choices.choose(choices.list.highlighted);
  }

  #move(key: keyof typeof MOVES): boolean {
    const { combo } = this;
    const [scrollType, unit, step] = MOVES[key];
    const wasOpen = combo.popupShown;
    if (unit === 'end' && this.#takesText) return false;
    if (!combo.fire('move-active', { scrollType }, true) || !this.#open()) return true;
    const { list } = combo.choices;
    // The key that opens the list shows the active row, if there is one.
    if (wasOpen || unit === 'end' || list.highlighted === NONE) list.move(unit, step);
    return true;
  }

  #moveSideways(isForward: boolean): boolean {
    const { combo } = this;
    const { list } = combo.popupShown ? combo.choices : { list: null };
    if (!list || list.highlighted === NONE) return false;
    if (isForward ? list.enterSubmenu() : list.leaveSubmenu()) return true;
    if (combo.wrapWidth > 1) list.move('item', isForward ? 1 : -1);
    return combo.wrapWidth > 1;
  }

  #enter(): boolean {
    const { combo } = this;
    const { choices } = combo;
    if (choices.isOpen && choices.list.highlighted !== NONE) {
      this.#accept();
    } else if (combo.hasEntry) {
      const wasOpen = choices.isOpen;
      choices.close();
      if (combo.entry.isEdited) combo.entry.settle();
      if (combo.isEditor) endEditing(combo, false);
      else if (!wasOpen && combo.form) submitImplicitly(combo.form);
    } else if (choices.isOpen) {
      if (!choices.chooseWhenFound()) this.#close();
    } else if (combo.fire('activate', null, true)) {
      this.#open();
    }
    return true;
  }

  #escape(): boolean {
    const { combo } = this;
    const wasOpen = combo.popupShown;
    if (wasOpen) this.#close();
    if (combo.isEditor && !(wasOpen && combo.hasEntry)) endEditing(combo, true);
    return wasOpen || combo.isEditor;
  }

  get #isTypingAhead(): boolean {
    return this.#typed.text !== '' && this.combo.popupShown;
  }

  #typeAhead(event: KeyboardEvent): void {
    consume(event);
    this.#typed.text = (this.#isTypingAhead ? this.#typed.text : '') + event.key;
    if (!this.#open()) return;
    const { list } = this.combo.choices;
    const { stage } = list.menu;
    const { items } = stage;
    const index = this.#typed.findFrom(items.indexOf(list.highlighted), items.count, (at, begins) => {
      const slot = items.slotAt(at);
      return begins(stage.textOf(slot, stage.columns[0])) && list.isChoosable(slot);
    });
    if (index >= 0) list.highlight(items.slotAt(index));
  }
}
