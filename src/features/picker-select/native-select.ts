import { isElement, windowOf } from '../../dom/window-of.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { toEditableText } from '../../model/value-text.js';

/** The properties that the box takes from its select. */
const MIRRORED = ['multiple', 'required', 'disabled'] as const;

/** Has a box stand for the `<select>` inside it. The select stays the control of the form, and the box only shows it. */
export function nativeSelect(context: PickerContext): void {
  const select = context.host.querySelector('select');
  if (select) new SelectLink(context, select).start();
}

class SelectLink {
  /** The options that were selected when the box and the select were last in step. */
  #synced: HTMLOptionElement[] | null = null;
  /** The box's value at that time. It is another object once the feature for several values has started or ended. */
  #syncedValue: unknown;
  readonly #flags = { multiple: false, required: false, disabled: false };
  /** Options that hold what the user typed, since a select can submit nothing else. */
  readonly #made = new Set<HTMLOptionElement>();
  /** While the box takes in the select's changes, its own value passes through states that must not be written back. */
  #isReading = false;

  constructor(
    private readonly context: PickerContext,
    private readonly select: HTMLSelectElement,
  ) {}

  start(): void {
    const { context, select } = this;
    const { host, face, signal } = context;
    host.standFor(select);
    context.atEnd(() => {
      host.standFor(null);
      for (const name of MIRRORED) if (this.#flags[name]) Reflect.set(host, name, false);
    });
    context.on('reading-children', () => (this.#isReading = true));
    context.on('children-read', () => {
      this.#isReading = false;
      this.#synced = null;
      this.#read();
      host.refresh();
    });
    context.on('catching-up', () => this.#read());
    context.on('value-replaced', () => this.#write());
    context.on('updated', () => this.#write());

    const look = () => {
      host.syncChildren();
      this.#read();
      host.refresh();
    };
    select.addEventListener('change', look, { signal });
    // The select is not drawn, so it can take no focus from its label, and show no message. The box does both.
    const clicked = (event: Event) => {
      const { target } = event;
      const pressed = isElement(target) && !host.contains(target) ? target.closest('label, a, button') : null;
      if (!isElement(pressed, 'label') || pressed.control !== select) return;
      event.preventDefault();
      face.control.focus();
    };
    const invalid = (event: Event) => {
      event.preventDefault();
      look();
    };
    select.addEventListener('invalid', invalid, { signal });
    context.whileConnected((signal) => {
      host.getRootNode().addEventListener('click', clicked, { signal });
      // No event says that a script has set the select's value or validity, or that the browser has restored it.
      windowOf(host).addEventListener('pageshow', () => setTimeout(look), { signal });
      for (const type of ['click', 'focusin'])
        host
          .getRootNode()
          .addEventListener(type, (event) => this.#concerns(event) && look(), { signal, capture: true });
    });
  }

  /** Whether the user has turned to the box, or to a control that may submit its form. */
  #concerns({ target }: Event): boolean {
    const control = isElement(target) ? target.closest<HTMLInputElement>('button, input') : null;
    return target === this.context.host || (control !== null && control.form === this.select.form);
  }

  #read(): void {
    const { context, select } = this;
    const selected = [...select.selectedOptions];
    if (this.#isReading || (this.#syncedValue === context.value && areSame(selected, this.#synced))) return;
    this.#isReading = true;
    try {
      for (const name of MIRRORED) {
        if (select[name] !== this.#flags[name]) Reflect.set(context.host, name, (this.#flags[name] = select[name]));
      }
      this.#synced = selected;
      const { value } = context;
      this.#syncedValue = value;
      const wanted = new Set(selected.map((option) => option.value));
      // Those that stay keep the order in which they were chosen.
      const kept = this.#texts.filter((text) => wanted.has(text));
      if (value.isMultiple) value.values = [...kept, ...wanted];
      else if (selected.length === 0) value.text = null;
      else if (kept.length === 0) value.id = selected[0].value;
    } finally {
      this.#isReading = false;
    }
  }

  #write(): void {
    const { select } = this;
    const { value } = this.context;
    // Without the feature for several values, the box knows only the first.
    if (this.#isReading || value !== this.#syncedValue || select.multiple !== value.isMultiple) return;
    const wanted = new Set(this.#texts);
    const present = [...select.selectedOptions];
    if (present.length === wanted.size && present.every(({ value }) => wanted.has(value))) return;
    for (const option of this.#made) if (!wanted.has(option.value) && this.#made.delete(option)) option.remove();
    const known = new Set(Array.from(select.options, ({ value }) => value));
    for (const text of wanted) {
      if (!known.has(text)) this.#made.add(select.appendChild(Object.assign(new Option(text, text), { hidden: true })));
    }
    if (select.multiple) for (const option of select.options) option.selected = wanted.has(option.value);
    else select.selectedIndex = [...select.options].findIndex(({ value }) => wanted.has(value));
    this.#synced = [...select.selectedOptions];
  }

  /** The box's values as the select would submit them. An entry holds the text of its option, and not the value. */
  get #texts(): string[] {
    const { value } = this.context;
    return (!value.isMultiple && value.iter ? [value.id ?? value.text] : value.values).map(toEditableText);
  }
}

function areSame(a: readonly unknown[], b: readonly unknown[] | null): boolean {
  return a.length === b?.length && a.every((each, at) => each === b[at]);
}
