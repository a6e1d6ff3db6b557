import { LitElement } from 'lit';
import { messageOf } from '../../base/errors.js';
import { coerce, toCamelCase, toKebabCase, type PropertySpecs, type PropertyValues } from '../../base/property.js';
import { adoptStyles, readoptStyles } from '../../dom/dom.js';
import { dispatchInOrder } from './quiet.js';

export type ElementClass = (abstract new () => object) & { specs: PropertySpecs };

/** A class that `withProperties` made. */
export type WithProperties<Base extends ElementClass, Values> = Omit<Base, 'prototype'> &
  (new () => InstanceType<Base> & Values);

/**
 * The base of all elements. Each property is declared once, which gives it an attribute and coercion. Changes take
 * effect at once, so a call that follows one in the same task sees it.
 */
export class CellElement extends LitElement {
  /** @internal The properties that have an attribute. */
  static specs: PropertySpecs = {};
  /** @internal Further attributes. One that has a property of its name sets that. */
  static extraAttributes: readonly string[] = [];
  /** @internal The CSS of the shadow root. */
  static sheets: readonly string[] = [];

  /** @internal Makes a subclass that has these properties too. */
  static withProperties<Base extends ElementClass, Specs extends PropertySpecs>(
    this: Base,
    specs: Specs,
  ): WithProperties<Base, PropertyValues<Specs>> {
    const all = { ...this.specs, ...specs };
    const Subclass = class extends (this as unknown as typeof CellElement) {
      static override specs = all;
    };
    for (const name of Object.keys(specs)) {
      Object.defineProperty(Subclass.prototype, name, {
        configurable: true,
        get(this: CellElement) {
          return this.readProperty(name);
        },
        set(this: CellElement, given: unknown) {
          // Frameworks pass markup as properties, so a mistake here is one in markup, and must not stop their render.
          this.guard(name, given, () => this.writeProperty(name, given));
        },
      });
    }
    return Subclass as unknown as WithProperties<Base, PropertyValues<Specs>>;
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.specs).map(toKebabCase), ...this.extraAttributes];
  }

  /** @internal */
  readonly root = this.attachShadow((this.constructor as typeof CellElement).shadowRootOptions);

  readonly #values = new Map<string, unknown>();
  readonly #complaints = new Set<string>();
  #connection: AbortController | null = null;
  #observer: MutationObserver | null = null;
  #hasNewChildren = true;
  /** What was assigned before the element was defined. Those own properties would hide the class's accessors. */
  #early = takeOwnProperties(this);

  override attributeChangedCallback(attribute: string, _old: string | null, value: string | null): void {
    const name = toCamelCase(attribute);
    // A framework that met the element before its definition has written an object as this text.
    if (value?.startsWith('[object ')) return;
    const isOwnProperty = name in this && !(name in HTMLElement.prototype);
    if (isOwnProperty) this.guard(name, value, () => Reflect.set(this, name, value));
    else this.changed(attribute);
  }

  override connectedCallback(): void {
    this.#connection = new AbortController();
    for (const [name, value] of this.#early.splice(0)) Reflect.set(this, name, value);
    super.connectedCallback();
    if (this.parentElement instanceof CellElement) this.parentElement.childrenChanged();
    this.connected(this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#connection = null;
  }

  /** @internal The element has moved to another document, such as a frame's. */
  adoptedCallback(): void {
    readoptStyles(this.root);
  }

  /** @internal The element has entered a page. `signal` aborts when it leaves. */
  protected connected(_signal: AbortSignal): void {
    // Most elements hold on to nothing outside themselves.
  }

  protected override createRenderRoot(): ShadowRoot {
    for (const text of (this.constructor as typeof CellElement).sheets) adoptStyles(this.root, text);
    return this.root;
  }

  protected override willUpdate(): void {
    this.syncChildren();
  }

  // Properties

  /** @internal */
  protected readProperty(name: string): unknown {
    return this.#storedValue(name);
  }

  /** The value as it was given. A subclass's `readProperty` may resolve it further, as from an id to its column. */
  #storedValue(name: string): unknown {
    const value = this.#values.get(name);
    return value === undefined ? (this.constructor as typeof CellElement).specs[name].default : value;
  }

  /** @internal */
  protected writeProperty(name: string, given: unknown): void {
    const value = coerce((this.constructor as typeof CellElement).specs[name], given);
    if (value === this.#storedValue(name)) return;
    this.#values.set(name, value);
    this.changed(name);
  }

  /** @internal A property has a new value, or an attribute that has no property. */
  protected changed(_name: string): void {
    this.requestUpdate();
  }

  /** @internal Reports what `assign` throws as a mistake in the markup. */
  protected guard(name: string, given: unknown, assign: () => void): void {
    try {
      assign();
    } catch (error) {
      const cause = error instanceof Error ? (error.cause ?? error) : error;
      this.complain(
        messageOf(cause),
        typeof given === 'string' ? `${toKebabCase(name)}="${given}"` : toKebabCase(name),
      );
    }
  }

  /** @internal Logs a mistake in the markup, once. */
  complain(problem: string, attribute?: string): void {
    const message = `<${this.localName}${attribute ? ` ${attribute}` : ''}>: ${problem}`;
    if (!this.#complaints.has(message)) console.error(message, this);
    this.#complaints.add(message);
  }

  /** @internal Dispatches a bubbling event. Returns false if it was cancelled. */
  fire(type: string, detail: unknown = null, cancelable = false): boolean {
    return dispatchInOrder(this, new CustomEvent(type, { detail, cancelable, bubbles: true }));
  }

  // Children

  /** @internal Makes `readChildren` run whenever the light DOM changes in one of these ways. */
  protected observeChildren(options: MutationObserverInit): void {
    this.#observer = new MutationObserver(() => {
      this.#hasNewChildren = true;
      this.syncChildren();
    });
    this.#observer.observe(this, options);
  }

  /** @internal A child says that it has changed in a way that the DOM does not show. */
  childrenChanged(): void {
    if (!this.#hasNewChildren) queueMicrotask(() => this.syncChildren());
    this.#hasNewChildren = true;
  }

  /** @internal Catches up with the children now. */
  syncChildren(): void {
    if (!this.#observer?.takeRecords().length && !this.#hasNewChildren) return;
    this.#hasNewChildren = false;
    this.readChildren();
  }

  /** @internal */
  protected readChildren(): void {
    // Most elements have none.
  }
}

/** An element as its controllers see it. */
export type HostElement = Pick<CellElement, keyof CellElement>;

function takeOwnProperties(element: object): [string, unknown][] {
  const prototype = Object.getPrototypeOf(element) as object;
  const early = Object.entries(element).filter(([name]) => name in prototype && !(name in LitElement.prototype));
  for (const [name] of early) Reflect.deleteProperty(element, name);
  return early;
}

/** Registers an element, unless there is no page or another copy of the library has done so. */
export function define(tag: string, type: CustomElementConstructor): void {
  if (typeof document !== 'undefined' && !customElements.get(tag)) customElements.define(tag, type);
}
