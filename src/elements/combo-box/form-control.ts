import { prop, toBoolean } from '../../base/property.js';
import { words } from '../../base/words.js';
import { LayoutElement } from '../layout/layout-element.js';
import { accessibleNameOf, describeInner, NAMING_ATTRIBUTES } from '../shared/accessible-name.js';
import { listInState, type FormValue } from './form-value.js';

/** The part of a combo box that makes it a control of a form. */
export abstract class FormControl extends LayoutElement.withProperties({
  /** Whether the form needs a value here. */
  required: prop.boolean(false),
  /** Shown while there is no value. */
  placeholder: prop.string(''),
}) {
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override extraAttributes = [
    ...LayoutElement.extraAttributes,
    ...NAMING_ATTRIBUTES,
    'name',
    'value',
    'disabled',
  ];

  readonly #internals = this.attachInternals();
  #customError = '';
  #select: HTMLSelectElement | null = null;
  /** What the form was last given. A long list is not given again unless it is different. */
  #submitted: { value: FormValue; name: string } | undefined;

  constructor() {
    super();
    // No event says that a label has changed, so the name is read again when the focus arrives, which is when it is
    // spoken.
    this.root.addEventListener('focusin', () => this.describeControl());
  }

  /** What the form submits. */
  abstract get value(): string;
  abstract set value(value: unknown);

  /** The name that the form submits the value under. */
  get name(): string {
    return this.#select?.name ?? this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    (this.#select ?? this).setAttribute('name', name);
  }

  /** Whether the user is kept from changing it. A disabled control is not submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    // The browser goes by the attribute's presence, so `disabled="false"` has to go.
    this.toggleAttribute('disabled', toBoolean(disabled));
    this.requestUpdate();
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The labels that name it. */
  get labels(): NodeList {
    return this.#select?.labels.length ? this.#select.labels : this.#internals.labels;
  }

  /** What is wrong with the value, as on an input. */
  get validity(): ValidityState {
    return this.#synced.validity;
  }

  /** What the browser says about a value that is not valid. */
  get validationMessage(): string {
    return this.willValidate ? this.#synced.validationMessage : '';
  }

  /** Whether the form checks it. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** Whether the value is valid. If not, `invalid` fires. */
  checkValidity(): boolean {
    return this.#synced.checkValidity();
  }

  /** As `checkValidity`, and tells the user. */
  reportValidity(): boolean {
    return this.#synced.reportValidity();
  }

  /** Makes the value invalid with a message, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.syncForm();
    this.describeControl();
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    // The setter of `name` writes this attribute.
    if (attribute === 'name') this.refresh();
    else super.attributeChangedCallback(attribute, old, value);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.changed('disabled');
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string' && !this.#select) this.restore(listInState(state));
  }

  /** @internal Its accessible name. */
  get label(): string | null {
    return accessibleNameOf(this, this.labels, this.#select);
  }

  /** @internal */
  standFor(select: HTMLSelectElement | null): void {
    this.#select = select;
    this.#submitted = undefined;
    this.#internals.setFormValue(null);
  }

  /** @internal */
  protected get standsFor(): HTMLSelectElement | null {
    return this.#select;
  }

  /** @internal Has the form and the screen show the value again. */
  refresh(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.syncForm();
  }

  /** @internal Fires an event as a native control does. */
  tell(type: 'input' | 'change'): void {
    (this.#select ?? this).dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /** @internal */
  protected abstract get formValue(): FormValue;
  /** @internal The element that has the focus. */
  protected abstract get control(): HTMLElement;
  /** @internal Takes in the page's changes, which a reader of the validity must see. */
  protected abstract catchUp(): void;
  /** @internal Goes back to the value in the markup. */
  protected abstract reset(): void;
  /** @internal Goes back to the value that the user left when they went to another page. */
  protected abstract restore(values: readonly string[]): void;

  /** @internal */
  protected syncForm(): void {
    const { formValue: value, name, control } = this;
    const select = this.#select;
    if (!select && (value !== this.#submitted?.value || name !== this.#submitted.name))
      this.#internals.setFormValue(toSubmission(name, value.entries), value.state);
    this.#submitted = { value, name };
    const customError = this.#customError || (select?.validity.customError ? select.validationMessage : '');
    const flags = {
      valueMissing: select ? select.validity.valueMissing : this.required && !value.isGiven,
      rangeOverflow: value.overflow !== undefined,
      customError: customError !== '',
    };
    const message = customError || (value.overflow ?? (select?.validationMessage || words.chooseOne));
    this.#internals.setValidity(flags, message, this.root.contains(control) ? control : undefined);
  }

  /** @internal */
  protected describeControl(): void {
    const { control, labels } = this;
    const { valid, valueMissing, customError } = this.#internals.validity;
    // Browsers do not call a text field invalid just for being empty, as they do a list.
    const isOnlyEmpty = valueMissing && !customError && control instanceof HTMLInputElement;
    describeInner(this, control, {
      labels,
      standsFor: this.#select,
      isInvalid: this.willValidate && !valid && !isOnlyEmpty,
    });
  }

  get #synced(): ElementInternals {
    this.catchUp();
    this.syncForm();
    return this.#internals;
  }
}

function toSubmission(name: string, entries: readonly string[]): string | FormData | null {
  if (entries.length <= 1 || !name) return entries.at(0) ?? null;
  const data = new FormData();
  for (const entry of entries) data.append(name, entry);
  return data;
}
