import { report } from './errors.js';

type Handler = (...args: never) => void;

/** The base of every plain object that has signals. `Signals` maps each name to the arguments of its handlers. */
export class Emitter<Signals extends Record<keyof Signals, unknown[]>> {
  // A list is replaced, never changed, so that handlers can connect and disconnect during an emission.
  #handlers: Map<keyof Signals, readonly Handler[]> | undefined;

  /** Calls `handler` synchronously on each emission. Returns the function that disconnects it. */
  on<Name extends keyof Signals>(name: Name, handler: (...args: Signals[Name]) => void): () => void {
    if (typeof handler !== 'function') throw new TypeError(`The handler for "${String(name)}" is not a function.`);
    const handlers = (this.#handlers ??= new Map<keyof Signals, readonly Handler[]>());
    let connected = true;
    const connection = (...args: Signals[Name]) => {
      if (connected) handler(...args);
    };
    handlers.set(name, [...(handlers.get(name) ?? []), connection]);
    return () => {
      connected = false;
      const others = (handlers.get(name) ?? []).filter((other) => other !== connection);
      handlers.set(name, others);
    };
  }

  protected hasHandlers(name: keyof Signals): boolean {
    return Boolean(this.#handlers?.get(name)?.length);
  }

  /** A handler that throws is reported, and the others still run. */
  protected emit<Name extends keyof Signals>(name: Name, ...args: Signals[Name]): void {
    for (const handler of this.#handlers?.get(name) ?? []) {
      try {
        (handler as (...args: Signals[Name]) => void)(...args);
      } catch (error) {
        report(error);
      }
    }
  }

  /** Vue wraps only plain objects in a Proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}
