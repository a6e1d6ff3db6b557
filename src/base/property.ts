import { oneOf, quote } from './errors.js';
import { toText } from './to-text.js';

export { toText };

/** Assigns another property of the same object. */
export type AssignProperty = (name: string, value: unknown) => void;

export interface PropertyOptions<Value> {
  /** Whether a change can alter the size request. The default is true. */
  affectsSize?: boolean;
  /** Whether a change advances the owner's `styleRevision`, by which it can cache what it derives. */
  affectsStyle?: boolean;
  /** Whether no text can stand for a value, so that there is no attribute to offer. */
  isForScripts?: boolean;
  /** Assigns the properties that follow from this one. It must name the same ones whatever the value. */
  implies?(value: Value, assign: AssignProperty): void;
}

/** The one declaration of a property. Its attribute, `map-*` attribute, coercion and reference entry derive from it. */
export interface PropertySpec<Value = unknown> extends PropertyOptions<Value> {
  /** The type as the reference shows it. */
  readonly type: string;
  readonly default: Value;
  /** Converts anything but `null` and `undefined`, or throws an error that gives the valid choices. */
  coerce(value: unknown): Value;
}

export type PropertySpecs = Readonly<Record<string, PropertySpec>>;
export type PropertyValues<Specs extends PropertySpecs> = { -readonly [Name in keyof Specs]: Specs[Name]['default'] };

/** `Value`, and `null` too if that is the default. */
type OrNull<Value, Default> = Value | (Default extends null ? null : never);

interface Limits {
  /** A value outside the limits is moved to the nearer one. */
  min?: number;
  max?: number;
}

export function invalid(value: unknown, expected: string): TypeError {
  return new TypeError(`${quote(value)} is not valid. Use ${expected}.`);
}

/** `false`, `no` and `0` are false in any case, so that markup can switch off what is on by default. */
export function toBoolean(value: unknown): boolean {
  return typeof value === 'string' ? !/^\s*(false|no|0)\s*$/i.test(value) : Boolean(value);
}

export function toNumber(value: unknown): number {
  const number = typeof value === 'string' && value.trim() === '' ? NaN : Number(value);
  if (!Number.isFinite(number)) throw invalid(value, 'a number');
  return number;
}

export function toChoice<Choice extends string>(choices: readonly Choice[], value: unknown): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw invalid(value, oneOf(choices.map(quote)));
  return choice;
}

export function clamp(value: number, min = -Infinity, max = Infinity): number {
  return Math.max(min, Math.min(max, value));
}

/** `wrapWidth` to `wrap-width` */
export function toKebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** `wrap-width` or `wrap_width` to `wrapWidth` */
export function toCamelCase(name: string): string {
  return name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** `null` and `undefined` stand for the default. */
export function coerce<Value>(spec: PropertySpec<Value>, value: unknown): Value {
  return value === null || value === undefined ? spec.default : spec.coerce(value);
}

function custom<Value>(
  type: string,
  initial: NoInfer<Value>,
  convert: (value: unknown) => Value,
  options?: PropertyOptions<Value>,
): PropertySpec<Value> {
  return { ...options, type, default: initial, coerce: convert };
}

/** Declares properties, as in `{ value: prop.number(0, { min: 0, max: 5 }) }`. The first argument is the default. */
export const prop = {
  custom,

  boolean: (initial: boolean, options?: PropertyOptions<boolean>) => custom('boolean', initial, toBoolean, options),

  number: (initial: number, options: PropertyOptions<number> & Limits = {}) =>
    custom('number', initial, (value) => clamp(toNumber(value), options.min, options.max), options),

  integer: (initial: number, options: PropertyOptions<number> & Limits = {}) =>
    custom('number', initial, (value) => clamp(Math.round(toNumber(value)), options.min, options.max), options),

  string: <Default extends string | null>(initial: Default, options?: PropertyOptions<OrNull<string, Default>>) =>
    custom<OrNull<string, Default>>('string', initial as OrNull<string, Default>, toText, options),

  /** A number is taken as an index, so a column of GTK's enum values can be mapped. */
  choice: <const Choice extends string>(
    initial: NoInfer<Choice>,
    choices: readonly Choice[],
    options?: PropertyOptions<NoInfer<Choice>>,
  ) =>
    custom(
      choices.map((choice) => `'${choice}'`).join(' | '),
      initial,
      (value) => toChoice(choices, typeof value === 'number' ? (choices[value] ?? value) : value),
      options,
    ),

  /** Any value, taken as it is. The default is `null`. */
  object: <Value>(options?: PropertyOptions<Value | null>) =>
    custom<Value | null>(
      'object',
      null,
      (value) => {
        if (typeof value !== 'object') throw invalid(value, 'an object, assigned by a script');
        return value as Value;
      },
      { ...options, isForScripts: true },
    ),

  /** An object, or the id of an element that stands for one. */
  reference: <Value>(options?: PropertyOptions<Value | null>) =>
    custom<Value | null>('object', null, (value) => value as Value, options),

  /** A function, or `null` for none. */
  callback: <Callback extends (...args: never) => unknown>(options?: PropertyOptions<Callback | null>) =>
    custom<Callback | null>(
      'function',
      null,
      (value) => {
        if (typeof value !== 'function') throw invalid(value, 'a function');
        return value as Callback;
      },
      { ...options, isForScripts: true },
    ),
};

/** The `foregroundSet` kind of flag: assigning the property switches it on, and assigning `null` switches it off. */
export function switchesOn(flag: string): (value: unknown, assign: AssignProperty) => void {
  return (value, assign) => assign(flag, value !== null);
}
