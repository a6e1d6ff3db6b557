import { report } from './errors.js';

/** `handler` is `null` once it has been disconnected. */
export interface Connection {
  handler: ((...args: never) => void) | null;
}

const NO_CONNECTIONS: readonly Connection[] = [];

/** Calls a handler that is still connected, and reports what it throws. */
export function callHandler({ handler }: Connection, args: unknown[]): void {
  try {
    (handler as ((...args: unknown[]) => void) | null)?.(...args);
  } catch (error) {
    report(error);
  }
}

/** The base of every plain object that has signals. `Signals` maps each name to the arguments of its handlers. */
export class Emitter<Signals extends Record<keyof Signals, unknown[]>> {
  // A list is replaced, never changed, so that handlers can connect and disconnect during an emission.
  #connections: Map<keyof Signals, readonly Connection[]> | undefined;

  /** Calls `handler` synchronously on each emission. Returns the function that disconnects it. */
  on<Name extends keyof Signals>(name: Name, handler: (...args: Signals[Name]) => void): () => void {
    if (typeof handler !== 'function') throw new TypeError(`The handler for "${String(name)}" is not a function.`);
    const connections = (this.#connections ??= new Map<keyof Signals, readonly Connection[]>());
    const connection: Connection = { handler };
    connections.set(name, [...(connections.get(name) ?? []), connection]);
    return () => {
      connection.handler = null;
      connections.set(name, connections.get(name)?.filter(({ handler }) => handler) ?? []);
    };
  }

  protected hasHandlers(name: keyof Signals): boolean {
    return Boolean(this.#connections?.get(name)?.length);
  }

  /** A handler that throws is reported, and the others still run. */
  protected emit<Name extends keyof Signals>(name: Name, ...args: Signals[Name]): void {
    for (const connection of this.connectionsTo(name)) callHandler(connection, args);
  }

  /** @internal For a subclass that calls the handlers later, with `callHandler`. */
  protected connectionsTo(name: keyof Signals): readonly Connection[] {
    return this.#connections?.get(name) ?? NO_CONNECTIONS;
  }

  /** Vue wraps only plain objects in a Proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}
