import { attempt } from './errors.js';

/** Handlers that are called in turn until one returns true: the lowest `order` first, and among equals the latest. */
export class Handlers<Args extends unknown[]> {
  #entries: readonly { readonly handler: (...args: Args) => boolean; readonly order: number }[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  /** Returns the function that removes the handler. */
  add(handler: (...args: Args) => boolean, order = 0): () => void {
    const entry = { handler, order };
    this.#entries = [entry, ...this.#entries].sort((a, b) => a.order - b.order);
    return () => (this.#entries = this.#entries.filter((other) => other !== entry));
  }

  /** Returns whether a handler returned true. One that throws is reported, and the next is asked. */
  ask(...args: Args): boolean {
    return this.#entries.some(({ handler }) => attempt(handler, false, ...args));
  }
}
