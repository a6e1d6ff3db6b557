import type { KeyMap } from '../../dom/key-map.js';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

export interface EntryHandlers {
  readonly keys: KeyMap;
  /** `isAddition` says that the user has just finished typing something, as against deleting or composing. */
  typed(isAddition: boolean): void;
  left(): void;
}

/** Connects a completion to a text field of the page. `release` leaves the field as it was found. */
export class EntryLink {
  readonly #listening = new AbortController();
  readonly #attributes = new Map<string, string | null>();
  /** Whether an `input` event is on its way to the page's listeners. */
  #isInInput = false;
  /**
   * Whether we have fired `change` for a chosen row, and whether the text was edited since. The browser's own `change`
   * would repeat ours, or fail to come for that edit.
   */
  #choice: 'none' | 'reported' | 'edited' = 'none';
  /** The text before a `write` that no `change` has told of yet. The browser fires none unless the user also typed. */
  #beforeWrite: string | null = null;
  /** What the user had typed, and its completion in the spelling of the rows. */
  #suggestion: { typed: string; completed: string } | null = null;

  constructor(
    readonly field: TextField,
    handlers: EntryHandlers,
  ) {
    // Capturing puts these before the page's own listeners, which then see the completed text.
    const options = { signal: this.#listening.signal, capture: true };
    const element: HTMLElement = field;
    element.addEventListener('keydown', (event) => field.readOnly || handlers.keys.handle(event), options);
    element.addEventListener('compositionend', () => handlers.typed(true), options);
    const typed = (event: Partial<InputEvent>) => {
      if (this.#isInInput) return;
      this.#suggestion = null;
      this.#edited();
      this.#duringInput(() => handlers.typed(!event.isComposing && Boolean(event.inputType?.startsWith('insert'))));
    };
    element.addEventListener('input', typed, options);
    const changed = (event: Event) => {
      this.takeSuggestion();
      this.#beforeWrite = null;
      if (!event.isTrusted) return;
      if (this.#choice === 'reported') event.stopImmediatePropagation();
      else this.#choice = 'none';
    };
    element.addEventListener('change', changed, options);
    const left = () => {
      this.takeSuggestion();
      if (this.#choice === 'edited' || (this.#beforeWrite ?? field.value) !== field.value) this.#reportChange();
      this.#choice = 'none';
      this.#beforeWrite = null;
      handlers.left();
    };
    element.addEventListener('blur', left, options);
  }

  /** Puts a text in the field, selected from a position on, and lets the page know as if the user had typed it. */
  write(text: string, selectedFrom = text.length): void {
    const { field } = this;
    this.#edited();
    this.#beforeWrite ??= field.value;
    // Frameworks wrap the field's own `value` in order to pass over changes that they made, so this goes around it.
    Reflect.set(Object.getPrototypeOf(field) as object, 'value', text, field);
    // Some kinds of input, such as that for e-mail, have no selection.
    if (field.selectionStart !== null) field.setSelectionRange(selectedFrom, text.length);
    if (this.#isInInput) return;
    const event = new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' });
    this.#duringInput(() => field.dispatchEvent(event));
  }

  /** Adds the rest of a completion to what the user has typed, selected so that typing on replaces it. */
  suggest(completed: string): void {
    const typed = this.field.value;
    this.write(typed + completed.slice(typed.length), typed.length);
    this.#suggestion = { typed, completed };
  }

  /** The user has accepted the completion, so all of it gets the spelling of the rows. */
  takeSuggestion(): void {
    const completed = this.#endSuggestion()?.completed;
    if (completed !== undefined && completed !== this.field.value) this.write(completed);
  }

  /** Goes back to what the user typed. Returns false if the field held no more than that. */
  dropSuggestion(): boolean {
    const typed = this.#endSuggestion()?.typed;
    if (typed !== undefined) this.write(typed);
    return typed !== undefined;
  }

  /** Writes a text that the user has settled on. */
  commit(text: string): void {
    this.write(text);
    this.#reportChange();
  }

  describe(attributes: Readonly<Record<string, string | null>>): void {
    for (const [name, value] of Object.entries(attributes)) {
      if (!this.#attributes.has(name)) this.#attributes.set(name, this.field.getAttribute(name));
      if (value === null) this.field.removeAttribute(name);
      else this.field.setAttribute(name, value);
    }
  }

  release(): void {
    this.#listening.abort();
    this.describe(Object.fromEntries(this.#attributes));
  }

  /** Returns the suggestion, if the field still holds it. */
  #endSuggestion(): { typed: string; completed: string } | null {
    const suggestion = this.#suggestion;
    this.#suggestion = null;
    const shown = suggestion && suggestion.typed + suggestion.completed.slice(suggestion.typed.length);
    return shown === this.field.value ? suggestion : null;
  }

  #edited(): void {
    if (this.#choice === 'reported') this.#choice = 'edited';
  }

  #reportChange(): void {
    this.#choice = 'reported';
    this.field.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #duringInput(work: () => void): void {
    this.#isInInput = true;
    try {
      work();
    } finally {
      this.#isInInput = false;
    }
  }
}
