// A page may move an element into a frame or a popup window. That has its own size, events and classes, and goes on
// drawing while the window that loaded this script is hidden.

/** The window that a node is in now. */
export function windowOf(node: Node): typeof window {
  return node.ownerDocument?.defaultView ?? window;
}

/** Runs `callback` before the next frame of a node's window. Returns the function that cancels it. */
export function atNextFrame(node: Node, callback: () => void): () => void {
  const owner = windowOf(node);
  const request = owner.requestAnimationFrame(callback);
  return () => owner.cancelAnimationFrame(request);
}

/** As `instanceof`, which fails for an element that another window made. */
export function isElement(value: unknown): value is Element;
export function isElement<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag];
export function isElement(value: unknown, tag?: string): boolean {
  const element = value as Partial<Element> | null | undefined;
  return element?.nodeType === 1 && (!tag || element.localName === tag);
}

export function isText(node: Node): node is Text {
  return node.nodeType === 3;
}

/** A `ResizeObserver` that observes each element from the window that it is in. */
export class SizeWatcher {
  readonly #observers = new WeakMap<Window, ResizeObserver>();
  readonly #observerOf = new WeakMap<Element, ResizeObserver>();

  constructor(private readonly resized: (entries: ResizeObserverEntry[]) => void) {}

  observe(element: Element): void {
    const owner = windowOf(element);
    const observer = this.#observers.get(owner) ?? new owner.ResizeObserver(this.resized);
    this.#observers.set(owner, observer);
    this.#observerOf.set(element, observer);
    observer.observe(element);
  }

  unobserve(element: Element): void {
    this.#observerOf.get(element)?.unobserve(element);
  }
}

/**
 * Moves nodes into the document of the element that owns them. One that is not rendered yet stays behind when the
 * element moves to a frame.
 */
export function bringAlong({ ownerDocument }: Element, ...nodes: Node[]): void {
  for (const node of nodes) if (node.ownerDocument !== ownerDocument) ownerDocument.adoptNode(node);
}
