import { isComposing } from '../../base/platform.js';
import type { KeyMap } from '../shared/key-map.js';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

export interface EntryHandlers {
  readonly keys: KeyMap;
  /** `isAddition` says that the user has just finished typing something, as against deleting or composing. */
  typed(isAddition: boolean): void;
  left(): void;
}

/** A completion's hold on a text field of the page. It leaves the field as it found it. */
export class EntryLink {
  readonly #listening = new AbortController();
  readonly #attributes = new Map<string, string | null>();
  #isAnnouncing = false;

  constructor(
    readonly field: TextField,
    handlers: EntryHandlers,
  ) {
    // Capturing puts these before the page's own listeners, which then see the completed text.
    const options = { signal: this.#listening.signal, capture: true };
    const element: HTMLElement = field;
    element.addEventListener('keydown', (event) => isComposing(event) || handlers.keys.handle(event), options);
    element.addEventListener('compositionend', () => handlers.typed(true), options);
    element.addEventListener('blur', () => handlers.left(), options);
    const typed = (event: Partial<InputEvent>) => {
      if (!this.#isAnnouncing) handlers.typed(!event.isComposing && Boolean(event.inputType?.startsWith('insert')));
    };
    element.addEventListener('input', typed, options);
  }

  /** Frameworks wrap the field's own `value` in order to pass over changes that they made, so this goes around it. */
  set text(text: string) {
    Reflect.set(Object.getPrototypeOf(this.field) as object, 'value', text, this.field);
  }

  /** Fires the field's own events, as if the user had typed its text. */
  announce(): void {
    this.#isAnnouncing = true;
    this.field.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertReplacementText' }),
    );
    this.field.dispatchEvent(new Event('change', { bubbles: true }));
    this.#isAnnouncing = false;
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
}
