import type { Row } from '../../model/columns.js';

const INDEX = /^\d+$/;

/** An object lists keys such as `2020` first and in rising order. This remembers the order that the file gave them. */
export class KeyOrder {
  readonly #keys = new WeakMap<Row, Set<string>>();
  /** The sets of keys whose order is known from some earlier object. */
  readonly #shapes = new Set<string>();

  keysOf(object: Row): string[] {
    const keys = this.#keys.get(object);
    return keys ? [...keys] : Object.keys(object);
  }

  /** Call it before the key is written. */
  note(object: Row, key: string): void {
    const keys = this.#keys.get(object);
    if (keys) keys.add(key);
    else if (INDEX.test(key)) this.#keys.set(object, new Set([...Object.keys(object), key]));
  }

  putFirst(object: Row, key: string): void {
    this.#keys.set(object, new Set([key, ...this.keysOf(object)]));
  }

  /**
   * Whether `JSON.parse` may have reordered an object's keys, so that it has to be parsed key by key. That is done only
   * for the first object with each set of keys.
   */
  isLost(object: Row): boolean {
    for (const key in object) {
      if (key.charCodeAt(0) > 57 || !INDEX.test(key)) return false;
      const shape = Object.keys(object).join();
      return !this.#shapes.has(shape) && Boolean(this.#shapes.add(shape));
    }
    return false;
  }
}
