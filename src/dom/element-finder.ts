type Root = Document | DocumentFragment | Element;

/** Tells when a page first uses each of some tags, in markup or later, in the document or in an open shadow root. */
export class ElementFinder {
  readonly #tags: ReadonlySet<string>;
  readonly #found = new Set<string>();
  readonly #observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) this.#search(node as Element);
    }
  });

  constructor(
    tags: Iterable<string>,
    private readonly onFound: (tag: string) => void,
  ) {
    this.#tags = new Set(tags);
  }

  watch(root: Root): void {
    this.#observer.observe(root, { childList: true, subtree: true });
    this.#search(root);
  }

  #search(root: Root): void {
    if ('localName' in root) this.#look(root);
    for (const element of root.querySelectorAll('*')) this.#look(element);
  }

  #look(element: Element): void {
    const tag = element.localName;
    // The shadow roots of our own elements are left alone: they change on every frame of scrolling.
    if (this.#tags.has(tag)) this.#report(tag);
    else if (element.shadowRoot) this.watch(element.shadowRoot);
    else if (tag === 'template') this.#lookInTemplate(element as HTMLTemplateElement);
    else if (tag.includes('-') && !customElements.get(tag)) this.#lookOnceDefined(element);
  }

  #report(tag: string): void {
    if (this.#found.has(tag)) return;
    this.#found.add(tag);
    this.onFound(tag);
  }

  /** A template inside one of our elements is copied into that one's shadow root, which is not watched. */
  #lookInTemplate(template: HTMLTemplateElement): void {
    if (this.#tags.has(template.parentElement?.localName ?? '')) this.#search(template.content);
  }

  /** An element gets its shadow root when it is defined. It may never be, so it is held weakly in the meantime. */
  #lookOnceDefined(element: Element): void {
    if (!element.matches(':not(:defined, cell-row, cell-attribute)')) return;
    const reference = new WeakRef(element);
    void customElements.whenDefined(element.localName).then(() => {
      const root = reference.deref()?.shadowRoot;
      if (root) this.watch(root);
    });
  }
}
