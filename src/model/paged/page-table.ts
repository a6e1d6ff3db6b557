/** A run of the children of one slot. A page is in the table while it is wanted or its rows are cached. */
export interface Page {
  readonly parent: number;
  readonly offset: number;
  /** `outdated` rows still show, and are fetched again when they are on screen. */
  state: 'missing' | 'fresh' | 'outdated';
  request: AbortController | null;
  error: Error | null;
}

/** The pages of a paged model, from the least recently wanted to the most. */
export class PageTable {
  readonly #pages = new Map<string, Page>();

  constructor(readonly pageSize: number) {}

  get all(): Page[] {
    return [...this.#pages.values()];
  }

  /** The page that has the child at `index`. */
  find(parent: number, index: number): Page | undefined {
    return this.#pages.get(this.#idOf(parent, index));
  }

  /** Finds or adds that page, and makes it the most recent. */
  want(parent: number, index: number): Page {
    const id = this.#idOf(parent, index);
    const offset = index - (index % this.pageSize);
    const page = this.#pages.get(id) ?? { parent, offset, state: 'missing', request: null, error: null };
    this.#pages.delete(id);
    this.#pages.set(id, page);
    return page;
  }

  delete(page: Page): void {
    cancel(page);
    this.#pages.delete(this.#idOf(page.parent, page.offset));
  }

  #idOf(parent: number, index: number): string {
    return `${parent}:${Math.floor(index / this.pageSize)}`;
  }
}

export function cancel(page: Page): void {
  const { request } = page;
  page.request = null;
  // The signal's listeners are the page's own code, which must not run in the middle of a change.
  if (request) queueMicrotask(() => request.abort());
}

/** Marks a page to be fetched again. Its request is cancelled, since that reply may be out of date too. */
export function outdate(page: Page): void {
  cancel(page);
  page.state = 'outdated';
}
