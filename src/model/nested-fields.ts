// Fields of a row object, and of the objects in it: `owner.name` is the path ['owner', 'name'].
import { quote } from '../base/errors.js';

type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** Plain assignment would take `__proto__` for the prototype. */
export function writeField(row: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') row[name] = value;
  else defineField(row, name, value);
}

/** The value that `path`, from its step `from` on, leads to; `undefined` if it leads nowhere. */
export function readPath(top: unknown, path: readonly string[], from = 0): unknown {
  let value = top;
  for (let step = from; step < path.length; step++) {
    const name = path[step];
    if (!isObject(value) || (name in Object.prototype && !Object.hasOwn(value, name))) return undefined;
    value = value[name];
  }
  return value;
}

/** A copy of `holder` in which `path` leads to `value`. Only the objects along the path are copied. */
export function withPath(holder: unknown, path: readonly string[], value: unknown): unknown {
  if (path.length === 0) return value;
  const [name, ...rest] = path;
  if (!isObject(holder) && holder !== null && holder !== undefined) {
    throw new TypeError(`${quote(holder)} is not an object, and cannot be given a field ${quote(name)}.`);
  }
  const copy = isObject(holder) ? copyOf(holder) : {};
  defineField(copy, name, withPath(readPath(holder, [name]), rest, value));
  return copy;
}

/** An instance keeps its class. Its getters become values, since they may read private fields that a copy lacks. */
function copyOf(original: Fields): object {
  if (Array.isArray(original)) return [...(original as unknown[])];
  const prototypeOf = (object: object) => Object.getPrototypeOf(object) as object | null;
  const copy = { ...original };
  for (let type = prototypeOf(original); type && type !== Object.prototype; type = prototypeOf(type)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
      if ('get' in member) defineField(copy, name, original[name]);
    }
  }
  return Object.setPrototypeOf(copy, prototypeOf(original)) as object;
}

function defineField(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, enumerable: true, writable: true, configurable: true });
}
