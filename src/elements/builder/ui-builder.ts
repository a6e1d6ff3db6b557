import { messageOf, quote } from '../../base/errors.js';
import { isComposing } from '../../base/platform.js';
import type { UiDescription, UiObject, UiProperty, UiText } from '../../io/ui/description.js';
import { readUi } from '../../io/ui/read-ui.js';
import { bindProperty } from './bind-property.js';
import type { BuildContext } from './build-context.js';
import { buildElement } from './build-element.js';
import { buildModel } from './build-model.js';
import { classOf, kindOf } from './ui-kinds.js';

export interface LoadUiOptions {
  /** The functions that `<signal>` names. One gets an element's event, or another object and its signal's arguments. */
  handlers?: object | null;
  /** Gets each text that is marked as translatable. */
  translate?: ((text: string, context?: string, domain?: string) => string | null | undefined) | null;
}

export interface LoadedUi {
  /** Models, elements, selections and adjustments by their ids. */
  objects: Map<string, object>;
  /** What could not be built as the file says. Each begins with its line. */
  warnings: string[];
}

/** Builds the models and cell layouts of a GtkBuilder file. Broken XML throws a `ReadError`. */
export function loadUi(xml: string | Uint8Array, options: LoadUiOptions = {}): LoadedUi {
  const { objects, warnings } = new UiBuilder(readUi(xml), options);
  return { objects, warnings };
}

/** Builds each object once, when it is first needed, since a file may name an object before it declares it. */
export class UiBuilder implements LoadedUi, BuildContext {
  readonly objects = new Map<string, object>();
  readonly warnings: string[];
  readonly built = new Map<UiObject, object | null>();

  readonly #byId = new Map<string, UiObject>();

  constructor(
    readonly file: UiDescription,
    private readonly options: LoadUiOptions,
  ) {
    this.warnings = file.warnings;
    const all = file.objects.flatMap(withDescendants);
    for (const object of all) if (object.id !== null && !this.#byId.has(object.id)) this.#byId.set(object.id, object);
    for (const object of all) this.build(object);
    for (const [id, object] of this.#byId) {
      const built = this.built.get(object);
      if (built) this.objects.set(id, built);
    }
    for (const object of all) this.#bind(object);
    // Last, so that no handler hears of the building.
    if (options.handlers) for (const object of all) this.#connect(object, options.handlers);
  }

  build(object: UiObject): object | null {
    if (!this.built.has(object)) {
      const kind = kindOf(object);
      this.built.set(object, null);
      if (!kind) return null;
      const name = classOf(object);
      if (kind !== 'Entry' && !name.startsWith('Gtk')) this.warn(object.line, `${name} is built as a Gtk${kind}.`);
      const buildKind = /Store|Model|Adjustment/.test(kind) ? buildModel : buildElement;
      this.attempt(object.line, name, () => this.built.set(object, buildKind(this, object, kind)));
    }
    return this.built.get(object) ?? null;
  }

  resolve({ object, text }: Pick<UiProperty, 'object' | 'text'>): object {
    const target = object ?? this.#byId.get(text.trim());
    const built = target && this.build(target);
    if (built) return built;
    throw new Error(target ? `The ${target.class} cannot be used here.` : `No object has the id ${quote(text)}.`);
  }

  has(id: string): boolean {
    return this.#byId.has(id);
  }

  textOf({ text, translatable, context }: UiText): string {
    return (translatable && text ? this.options.translate?.(text, context, this.file.domain) : null) ?? text;
  }

  attempt(line: number, subject: string, step: () => unknown): void {
    try {
      step();
    } catch (error) {
      this.warn(line, `${subject}: ${messageOf(error)}`);
    }
  }

  warn(line: number, message: string): void {
    this.warnings.push(`Line ${line}: ${message}`);
  }

  #bind(object: UiObject): void {
    const owner = this.built.get(object);
    for (const property of object.properties) {
      if (owner && property.bind) this.attempt(property.line, property.name, () => bindProperty(this, owner, property));
    }
  }

  #connect(object: UiObject, handlers: object): void {
    const source = this.built.get(object) as Element | { on?(name: string, handler: unknown): void } | null;
    if (!source) return;
    for (const { name, handler, object: dataId } of object.signals) {
      this.attempt(object.line, name, () => {
        // The file chooses the name, and must not reach `constructor` or `__defineSetter__` by it.
        const func: unknown = handler in Object.prototype ? null : Reflect.get(handlers, handler);
        if (typeof func !== 'function') throw new Error(`There is no handler ${quote(handler)}.`);
        const data = dataId === undefined ? [] : [this.objects.get(dataId)];
        const call = (...args: unknown[]): unknown => func.call(handlers, ...args, ...data);
        const isElement = source instanceof Element;
        if (/^notify|-event$/.test(name) || !(isElement || source.on)) throw new Error('There is no such signal here.');
        if (isElement) listen(source, name, call);
        else source.on?.(name, (...args: unknown[]) => call(source, ...args));
      });
    }
  }
}

function listen(element: Element, signal: string, call: (event: Event) => unknown): void {
  const isEntry = element instanceof HTMLInputElement;
  if (isEntry && signal === 'activate') {
    const activate = (event: KeyboardEvent) =>
      event.key === 'Enter' && !event.defaultPrevented && !isComposing(event) && call(event);
    element.addEventListener('keydown', activate);
  } else {
    const type = isEntry && signal === 'changed' ? 'input' : signal;
    element.addEventListener(type, (event) => event.target === element && call(event));
  }
}

function withDescendants(object: UiObject): UiObject[] {
  const inner = [...object.properties, ...object.children].flatMap((part) => part.object ?? []);
  return [object, ...inner.flatMap(withDescendants)];
}
