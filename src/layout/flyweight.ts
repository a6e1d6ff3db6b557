import { Emitter } from '../base/emitter.js';
import { messageOf, oneOf, quote } from '../base/errors.js';
import { coerce, toCamelCase } from '../base/property.js';
import type { PropertySpec, PropertySpecs, PropertyValues } from '../base/property.js';

export interface FlyweightSignals {
  /** A property was assigned, other than for a row. */
  notify: [name: string];
}

/** A class that `withProperties` made. */
export interface FlyweightClass<Instance, Values> extends Pick<typeof Flyweight, 'properties' | 'withProperties'> {
  new (properties?: Partial<Values>): Instance;
  readonly prototype: Instance;
  readonly styles?: string;
}

type Extended<Base, Specs extends PropertySpecs> =
  Base extends FlyweightClass<infer Instance, infer Values>
    ? FlyweightClass<Instance & PropertyValues<Specs>, Values & PropertyValues<Specs>>
    : never;

/**
 * One object that stands for a cell in every row. Each property has a declared value, which the page gave it, and a
 * current one, which a row may override. A row that has no value for a property gets the declared one.
 */
export class Flyweight<Signals extends FlyweightSignals & Record<keyof Signals, unknown[]>> extends Emitter<Signals> {
  /** Every property of the class, in the order in which a row's values are applied. */
  static readonly properties: PropertySpecs = {};
  /** @internal The place of each property among the values. A cell reads dozens, and an array is quicker than names. */
  static readonly positions: ReadonlyMap<string, number> = new Map();

  /** Makes a subclass that has these properties too. Declaring an inherited one again replaces its default. */
  static withProperties<Base extends Pick<typeof Flyweight, 'properties'>, Specs extends PropertySpecs>(
    this: Base,
    specs: Specs,
  ): Extended<Base, Specs> {
    const properties = { ...this.properties, ...specs };
    const positions = new Map(Object.keys(properties).map((name, position) => [name, position]));
    const Subclass = class extends (this as unknown as typeof Flyweight)<FlyweightSignals> {
      static override readonly properties = properties;
      static override readonly positions = positions;
    };
    for (const [name, position] of positions) {
      if (!Object.hasOwn(specs, name)) continue;
      Object.defineProperty(Subclass.prototype, name, {
        configurable: true,
        get(this: Flyweight<FlyweightSignals>) {
          return this.#current[position];
        },
        set(this: Flyweight<FlyweightSignals>, value: unknown) {
          this.#assign(name, value);
        },
      });
    }
    return Subclass as unknown as Extended<Base, Specs>;
  }

  /** Advances whenever a property declared with `affectsStyle` changes. */
  protected styleRevision = 0;
  /** @internal True while an area applies a row. Assignments then leave the declared values alone and tell nobody. */
  applyingRow = false;

  readonly #specs = (this.constructor as typeof Flyweight).properties;
  readonly #positions = (this.constructor as typeof Flyweight).positions;
  readonly #specList = Object.values(this.#specs);
  readonly #declared = this.#specList.map((spec) => spec.default);
  readonly #current = [...this.#declared];
  /** The current values before coercion. */
  readonly #given = [...this.#declared];

  constructor(properties: object = {}) {
    super();
    const given = new Map(Object.entries(properties).map(([name, value]) => [this.propertyName(name), value]));
    if (given.size === 0) return;
    for (const name of this.#positions.keys()) if (given.has(name)) this.#assign(name, given.get(name));
  }

  /** @internal */
  get specs(): PropertySpecs {
    return this.#specs;
  }

  /** @internal The declared name for either spelling of a property. Throws if there is none. */
  propertyName(spelling: string): string {
    const name = spelling === 'style' ? 'fontStyle' : toCamelCase(spelling);
    if (Object.hasOwn(this.#specs, name)) return name;
    const choices = oneOf(Object.keys(this.#specs).sort().map(quote));
    throw new RangeError(`The renderer has no property ${quote(spelling)}. Use ${choices}.`);
  }

  /** @internal A property as the page gave it, whatever the current row has made of it. */
  declaredValue(name: string): unknown {
    return this.#declared[this.#positionOf(name)];
  }

  /** @internal A property's current value as it was given: a `Date`, say, where the property holds its text. */
  protected givenValue(name: string): unknown {
    return this.#given[this.#positionOf(name)];
  }

  /** @internal Takes a row's value. An empty one gives the property its declared value. */
  applyValue(name: string, spec: PropertySpec, value: unknown): void {
    if (value === null || value === undefined || (value === '' && spec.type !== 'string') || Number.isNaN(value)) {
      this.#restore(name);
      spec.implies?.(this.declaredValue(name), this.#restore);
    } else {
      const coerced = spec.coerce(value);
      this.#setCurrent(name, coerced, value);
      spec.implies?.(coerced, this.#setCurrent);
    }
  }

  #assign(name: string, given: unknown): void {
    const spec = this.#specs[name];
    let value: unknown;
    try {
      value = coerce(spec, given);
    } catch (cause) {
      throw new TypeError(`${name}: ${messageOf(cause)}`, { cause });
    }
    const store = this.applyingRow ? this.#setCurrent : this.#declare;
    store(name, value, given);
    spec.implies?.(given === null || given === undefined ? null : value, store);
  }

  #positionOf(name: string): number {
    return this.#positions.get(name) as number;
  }

  readonly #setCurrent = (name: string, value: unknown, given = value): void => {
    const position = this.#positionOf(name);
    this.#given[position] = given;
    if (this.#current[position] === value) return;
    this.#current[position] = value;
    if (this.#specList[position].affectsStyle) this.styleRevision++;
  };

  readonly #restore = (name: string): void => this.#setCurrent(name, this.declaredValue(name));

  readonly #declare = (name: string, value: unknown, given = value): void => {
    this.#setCurrent(name, value, given);
    if (this.declaredValue(name) === value) return;
    this.#declared[this.#positionOf(name)] = value;
    (this as Flyweight<FlyweightSignals>).emit('notify', name);
  };
}
