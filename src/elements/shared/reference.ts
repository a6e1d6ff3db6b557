import type { ReactiveController } from 'lit';
import { quote } from '../../base/errors.js';
import { isElement } from '../../dom/window-of.js';
import type { HostElement } from './cell-element.js';

/** How long an id may stay unknown before that counts as a mistake. Its element may be further down the page. */
const WAIT_FOR_ID_MS = 1500;

const connected = new Set<{ refresh(): void }>();
let isAnnouncing = false;

/** An element that others can refer to has appeared, or has something new to give them. */
export function announceTarget(): void {
  if (isAnnouncing) return;
  isAnnouncing = true;
  queueMicrotask(() => {
    isAnnouncing = false;
    for (const reference of [...connected]) reference.refresh();
  });
}

/** Looks in a node's own root first, which may be a shadow root or a tree that is not in the page yet. */
export function findById(near: Node, id: string): Element | null {
  return (
    (near.getRootNode() as ParentNode).querySelector(`#${CSS.escape(id)}`) ??
    near.ownerDocument?.getElementById(id) ??
    document.getElementById(id)
  );
}

export interface ReferenceOptions<Value> {
  /** The attribute that holds the id, and what it should name, for error messages. */
  readonly attribute: string;
  readonly expected: string;
  /** The value that an object or an element stands for, if it does. */
  read(target: object): Value | undefined;
  /** What to use while nothing is given. */
  fallback?(): object | null;
  changed(value: Value | null): void;
}

/** A property that takes an object, an element that holds one, or the id of such an element, which may come late. */
export class Reference<Value> implements ReactiveController {
  value: Value | null = null;
  /** The element or object that the value comes from. */
  target: object | null = null;

  #given: unknown = null;
  #timer = 0;

  constructor(
    private readonly host: HostElement,
    private readonly options: ReferenceOptions<Value>,
  ) {
    host.addController(this);
  }

  set(given: unknown): void {
    const isValid = typeof given === 'string' || !given || isElement(given) || this.options.read(given);
    if (!isValid) throw new TypeError(`${quote(given)} is not valid. Use ${this.options.expected}, or its id.`);
    this.#given = given;
    this.refresh();
  }

  /** Looks the target up again, and returns its value. */
  refresh(): Value | null {
    const given = this.#given || this.options.fallback?.();
    this.target = typeof given === 'string' ? this.#find(given) : (given ?? null);
    const value = (this.target && this.options.read(this.target)) ?? null;
    if (value || typeof given !== 'string' || !this.host.isConnected) this.#stopWaiting();
    else this.#timer ||= window.setTimeout(() => this.#giveUp(), WAIT_FOR_ID_MS);
    if (value !== this.value) this.options.changed((this.value = value));
    return value;
  }

  hostConnected(): void {
    connected.add(this);
    this.refresh();
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#stopWaiting();
  }

  #find(id: string): object | null {
    // Detaching a view takes it away from its store's id, which is no reason to forget its rows.
    if (!this.host.isConnected && (this.target as Element | null)?.id === id) return this.target;
    return findById(this.host, id);
  }

  #giveUp(): void {
    if (this.refresh() || document.readyState === 'loading') {
      this.#stopWaiting();
      return;
    }
    const { attribute, expected } = this.options;
    const problem = this.target
      ? 'That is the wrong kind of element, or is not defined yet.'
      : 'No element has that id.';
    this.host.complain(`${problem} Use the id of ${expected}.`, `${attribute}=${quote(this.#given)}`);
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
