import { prop, toBoolean } from '../../base/property.js';
import { words } from '../../base/words.js';
import { LayoutElement } from '../layout/layout-element.js';
import { describeInner, NAMING_ATTRIBUTES } from '../shared/accessible-name.js';

/** The part of a combo box that makes it a control of a form. */
export abstract class FormControl extends LayoutElement.withProperties({
  /** Whether the form needs a value here. */
  required: prop.boolean(false),
  /** Shown while there is no value. */
  placeholder: prop.string(''),
}) {
  static readonly formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override extraAttributes = [...LayoutElement.extraAttributes, ...NAMING_ATTRIBUTES, 'value', 'disabled'];

  readonly #internals = this.attachInternals();
  #customError = '';

  /** What the form submits. */
  abstract get value(): string;
  abstract set value(value: unknown);

  /** The name that the form submits the value under. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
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
    return this.#internals.labels;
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

  /** @internal */
  describeControl(): void {
    describeInner(this, this.control, { labels: this.labels, isInvalid: this.#customError !== '' });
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
    if (typeof state === 'string') this.value = state;
  }

  /** @internal Whether the value counts as given, which an empty id does. */
  protected abstract get hasValue(): boolean;
  /** @internal The element that has the focus. */
  protected abstract get control(): HTMLElement;
  /** @internal Goes back to the value in the markup. */
  protected abstract reset(): void;

  /** @internal */
  protected syncForm(): void {
    const { value, hasValue, control } = this;
    const flags = { valueMissing: this.required && !hasValue, customError: this.#customError !== '' };
    this.#internals.setFormValue(value, hasValue ? value : null);
    this.#internals.setValidity(
      flags,
      this.#customError || words.chooseOne,
      this.root.contains(control) ? control : undefined,
    );
  }

  get #synced(): ElementInternals {
    this.syncForm();
    return this.#internals;
  }
}
