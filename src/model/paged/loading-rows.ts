import { invalid } from '../../base/property.js';
import { DEFAULT_TIMEOUT } from '../../base/timeout.js';
import { transact } from '../change-queue.js';
import type { Row } from '../columns.js';
import { NONE, ROOT, type Slot } from '../slots/slots.js';
import { toError } from '../to-error.js';
import type { LoadState, TreeIter } from '../tree-model.js';
import { fetchPage, type Bookmark, type FetchedPage } from './fetch-page.js';
import { cancel, outdate, type Page } from './page-table.js';
import { PagedRows, type PagedModelOptions } from './paged-rows.js';
import type { FetchRows, RowsRequest } from './protocol.js';
import type { SparseList } from './sparse-list.js';
import { watchCall } from './watch-call.js';

/** The least time in milliseconds between two rounds of requests, so that a dragged scrollbar does not flood a server. */
const PAUSE = 50;

/** The part of a paged model that fetches the pages which views show, and drops the others. */
export abstract class LoadingRows<R = unknown> extends PagedRows<R> {
  /** @internal */
  protected readonly fetchRows: FetchRows;
  /** @internal */
  protected readonly timeout: number;
  /** @internal The totals in the latest reply for the top level. */
  protected grandTotals: Row = {};
  /** @internal How often all rows have been dropped. */
  restarts = 0;

  readonly #cachedPages: number;
  readonly #shown = new Map<object, readonly TreeIter[]>();
  readonly #holds = new Set<object>();
  /** The levels whose end has not been seen. Each ends in one placeholder, which fetches more when it shows. */
  readonly #endless = new WeakSet<SparseList>();
  /** For the levels that are paged by cursor, where each page begins. */
  #bookmarks = new WeakMap<SparseList, Map<number, Bookmark>>();
  /** Set for good by a reload or a retry: the browser's cache may have any page that was fetched before. */
  #avoidsCache = false;
  #isCounted = false;
  #isTopDue = false;
  #isScheduled = false;
  #lastRound = -Infinity;
  readonly #waiting: (() => void)[] = [];

  constructor(fetchRows: FetchRows, options: PagedModelOptions = {}) {
    const { pageSize = 100, cachedPages = 50, timeout = DEFAULT_TIMEOUT } = options;
    if (typeof fetchRows !== 'function') throw invalid(fetchRows, 'a function that fetches rows');
    if (!Number.isInteger(pageSize) || pageSize < 1) throw invalid(pageSize, 'a whole number from 1 as the pageSize');
    if (!(cachedPages >= 0)) throw invalid(cachedPages, 'a number from 0 as cachedPages');
    if (!(timeout >= 0)) throw invalid(timeout, 'a number of milliseconds as the timeout');
    super(options, pageSize);
    this.fetchRows = (request) => {
      const fresh = this.#avoidsCache && { fresh: true };
      return watchCall((control) => fetchRows({ ...request, ...control, ...fresh }), timeout, request.signal);
    };
    this.timeout = timeout;
    this.#cachedPages = cachedPages;
    this.#schedule();
  }

  /** How many top-level rows there are; `null` until that is known. */
  get total(): number | null {
    const top = this.childrenOf(ROOT);
    return this.#isCounted && !this.#endless.has(top) ? top.length : null;
  }

  /** Fetches the rows on screen again, and the others when they next show. The old values show meanwhile. */
  reload(): void {
    this.pages.all.forEach(outdate);
    this.retry();
  }

  /** Resolves once no request for rows is under way or due, whether or not any failed. */
  get loadComplete(): Promise<void> {
    return this.#isIdle ? Promise.resolve() : new Promise((resolve) => this.#waiting.push(resolve));
  }

  override loadStateOf(iter: TreeIter | null): LoadState {
    const slot = this.parentSlotOf(iter);
    if (slot === ROOT ? this.#isCounted : this.rows.has(slot)) return 'ready';
    const page = slot === ROOT ? this.pages.find(ROOT, 0) : this.pages.find(...this.#placeOf(slot));
    return page?.error ? 'failed' : 'loading';
  }

  override get loadError(): Error | null {
    return this.pages.all.find(({ error }) => error)?.error ?? null;
  }

  override retry(): void {
    this.#avoidsCache = true;
    const failed = this.pages.all.filter(({ error }) => error);
    for (const page of failed) page.error = null;
    this.#schedule();
    if (failed.length > 0) this.loadStateChanged();
  }

  /** @internal */
  override showRows(viewer: object, iters: Iterable<TreeIter>): void {
    const shown = [...iters];
    if (shown.length > 0) this.#shown.set(viewer, shown);
    else this.#shown.delete(viewer);
    this.#schedule();
  }

  /** @internal */
  override willExpand(iter: TreeIter): void {
    const slot = this.slotOf(iter);
    if (this.tree.level(slot) || !this.iterHasChild(iter)) return;
    transact(() => this.attach(this.childrenOf(slot), 0, this.slots.take()));
  }

  /** @internal Pages that are outdated meanwhile are fetched again only afterwards. */
  holdRows(): () => void {
    const hold = {};
    this.#holds.add(hold);
    for (const page of this.pages.all) if (page.state === 'outdated') cancel(page);
    return () => this.#holds.delete(hold) && this.#schedule();
  }

  /** @internal The order that requests ask for. */
  protected abstract get order(): Pick<RowsRequest, 'sort' | 'locale'>;

  /** @internal True while unsaved inserts or deletes shift the rows from the server's offsets. `reload` resumes loading. */
  protected abstract get isPaused(): boolean;

  /** @internal Drops all rows. With `isReordered` there are as many as before, so placeholders hold the view's place. */
  protected restart(isReordered: boolean): void {
    const top = this.childrenOf(ROOT);
    const isReadInTurn = this.#endless.has(top) || this.#bookmarks.has(top);
    const count = isReordered ? Math.min(top.length, isReadInTurn ? 1 : Infinity) : 0;
    if (isReadInTurn) this.#endless.add(top);
    if (!isReordered) this.grandTotals = {};
    this.restarts++;
    this.#bookmarks = new WeakMap();
    this.#isCounted = count > 0;
    this.#schedule();
    transact(() => {
      this.startOver(count);
      this.loadStateChanged();
    });
  }

  /** @internal Fetches the pages on screen again, and at least one of the top level, for its totals and its count. */
  protected refresh(): void {
    this.reload();
    this.#isTopDue = true;
  }

  get #isIdle(): boolean {
    return !this.#isScheduled && !this.isPaused && !this.pages.all.some(({ request }) => request);
  }

  #placeOf(slot: Slot): [parent: Slot, index: number] {
    return [this.tree.parentOf(slot), this.tree.indexOf(slot)];
  }

  /** Waits for a microtask at least, so that a sort and a filter that are set together make one request. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const wait = this.#lastRound + PAUSE - performance.now();
    if (wait > 0) setTimeout(this.#update, wait);
    else queueMicrotask(this.#update);
  }

  /** Brings the requests and the cache into line with what is on screen. */
  readonly #update = (): void => {
    this.#isScheduled = false;
    if (this.isPaused) return;
    const [wanted, gappy] = [new Set<Page>(), new Set<Page>()];
    for (const iter of [...this.#shown.values()].flat()) {
      const slot = this.liveSlotOf(iter);
      if (slot === NONE) continue;
      const page = this.pages.want(...this.#placeOf(slot));
      // What was the last page has placeholders once the total has grown.
      if (page.state === 'fresh' && !this.rows.has(slot)) outdate(page);
      if (!this.rows.has(slot)) gappy.add(page);
      wanted.add(page);
    }
    // While no row shows, the first page is fetched anyway, to learn whether there are any.
    const needsTop = this.#isTopDue && ![...wanted].some(({ parent }) => parent === ROOT);
    if (needsTop || this.iterNChildren(null) === 0) wanted.add(this.pages.want(ROOT, 0));
    transact(() => this.#dropUnwanted(wanted, this.#holds.size > 0 ? Infinity : this.#cachedPages));
    for (const page of wanted) {
      const isCurrent = this.pages.find(page.parent, page.offset) === page;
      const isDue =
        page.state === 'missing' || (page.state === 'outdated' && (this.#holds.size === 0 || gappy.has(page)));
      if (isCurrent && isDue && !page.request && !page.error) void this.#load(page);
    }
    if (this.#isIdle) for (const resolve of this.#waiting.splice(0)) resolve();
  };

  /** A failed page is forgotten too, so that scrolling back to it tries again. */
  #dropUnwanted(wanted: ReadonlySet<Page>, room: number): void {
    const unwanted = this.pages.all.filter((page) => !wanted.has(page));
    const anyFailed = unwanted.some(({ error }) => error);
    const cached = unwanted.filter((page) => page.state !== 'missing' && !page.error);
    const kept = new Set(cached.slice(Math.max(0, cached.length - room)));
    for (const page of unwanted) {
      if (kept.has(page)) cancel(page);
      else this.evict(page);
    }
    if (anyFailed) this.loadStateChanged();
  }

  async #load(page: Page): Promise<void> {
    const request = (page.request = new AbortController());
    this.#lastRound = performance.now();
    let finish: () => void;
    try {
      const fetched = await fetchPage(this.fetchRows, this.#requestFor(page, request.signal), this.#bookmarkFor(page));
      finish = () => this.#take(page, fetched);
    } catch (error) {
      finish = () => {
        page.error = toError(error);
        this.loadStateChanged();
      };
    }
    if (page.request !== request) return;
    page.request = null;
    this.#schedule();
    transact(finish);
  }

  /** The last reply may have held several pages, of which only the first has a bookmark. */
  #bookmarkFor({ parent, offset }: Page): Bookmark | undefined {
    const bookmarks = [...(this.#bookmarks.get(this.childrenOf(parent)) ?? [])];
    return bookmarks.sort(([a], [b]) => a - b).findLast(([start]) => start <= offset)?.[1];
  }

  #requestFor({ parent, offset }: Page, signal: AbortSignal): RowsRequest {
    const ancestors: Row[] = [];
    for (let slot = parent; slot !== ROOT; slot = this.tree.parentOf(slot)) ancestors.push(this.rows.get(slot) ?? {});
    const parentRow = parent === ROOT || this.isGroupSlot(parent) ? null : { ...ancestors[0] };
    const key = parentRow?.[this.rowKey] ?? null;
    if (parentRow && key === null) {
      throw new Error('A row with children has no key. Give it an id, or name its key field in rowKey.');
    }
    const limit = this.pages.pageSize;
    return { parent: key, parentRow, offset, limit, ...this.order, ...this.query.below(ancestors.reverse()), signal };
  }

  #take(page: Page, { rows, total, totals, next }: FetchedPage): void {
    const level = this.childrenOf(page.parent);
    const end = page.offset + this.pages.pageSize;
    const count = total ?? Math.max(level.length, end + 1);
    const isCountExpected = count === level.length || this.#endless.has(level);
    if (total !== null) this.#endless.delete(level);
    else if (count > level.length) this.#endless.add(level);
    if (next) {
      this.#bookmarks.set(level, (this.#bookmarks.get(level) ?? new Map<number, Bookmark>()).set(end, next));
    }
    if (page.parent === ROOT) {
      this.grandTotals = totals ?? {};
      this.#isTopDue = false;
    }

    const wasCounted = this.#isCounted;
    this.#isCounted = true;
    // As in a local model, a group has the values of the groups around it too.
    const isGroups = level.depth <= this.query.groupBy.length;
    const outer = isGroups && this.query.valuesOfGroup(this.rows.get(page.parent), level.depth - 1);
    this.receive(page, outer ? rows.map((row) => ({ ...row, ...outer })) : rows, count, isCountExpected);
    if (wasCounted) this.emitLater('load-state-changed');
    else this.loadStateChanged();
  }
}
