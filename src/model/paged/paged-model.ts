import { invalid, toText } from '../../base/property.js';
import { DEFAULT_TIMEOUT } from '../../base/timeout.js';
import { transact } from '../change-queue.js';
import type { Row } from '../columns.js';
import { KeyedMarks, type MarkedRows, type Marks } from './keyed-marks.js';
import { KeyedSelection, type SelectionMarks } from './keyed-selection.js';
import { cancel, outdate, type Page } from './page-table.js';
import { PagedRows, type PagedModelOptions } from './paged-rows.js';
import { fetchPage, type FetchRows } from './protocol.js';
import { watchCall } from './watch-call.js';
import type { RowServer } from '../row-server.js';
import { NONE, ROOT } from '../slots/slots.js';
import { withSorting } from '../sort/sortable-model.js';
import { Sorting } from '../sort/sorting.js';
import { DEFAULT_SORT_COLUMN_ID } from '../sort/tree-sortable.js';
import { toError } from '../to-error.js';
import type { LoadState, TreeIter } from '../tree-model.js';
import { toEditableText } from '../value-text.js';

/** The least time in milliseconds between two rounds of requests, so that a dragged scrollbar does not flood a server. */
const PAUSE = 50;

/** Rows that stay on a server, which also sorts and filters them. Only the pages that views show are fetched. */
export class PagedModel extends withSorting(PagedRows) {
  readonly #fetchRows: FetchRows;
  readonly #cachedPages: number;
  readonly #shown = new Map<object, readonly TreeIter[]>();
  /** @internal */
  protected readonly sorting = new Sorting(
    {
      model: this,
      iterOf: (slot) => this.slots.tokenOf(slot),
      readerOf: () => () => null,
      sortColumnChanged: () => this.sortColumnChanged(),
      // Another order has as many rows, so placeholders can hold the view's place.
      resort: () => this.#restart(this.iterNChildren(null)),
    },
    DEFAULT_SORT_COLUMN_ID,
  );
  #filterText = '';
  /** Stays on, since any page that was fetched before may be in a cache, not only those that the model still has. */
  #avoidsCache = false;
  #isCounted = false;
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
    this.#fetchRows = (request) => {
      const fresh = this.#avoidsCache && { fresh: true };
      return watchCall((control) => fetchRows({ ...request, ...control, ...fresh }), timeout, request.signal);
    };
    this.#cachedPages = cachedPages;
    this.#schedule();
  }

  /** Sent to the server as `filter`. */
  get filterText(): string {
    return this.#filterText;
  }

  set filterText(value: string | null | undefined) {
    const before = this.#filterText.trim();
    this.#filterText = toText(value ?? '');
    if (this.#filterText.trim() !== before) this.#restart(0);
  }

  /** Fetches the rows on screen again, and the others when they next show. The old values show meanwhile. */
  reload(): void {
    this.pages.all.forEach(outdate);
    this.retry();
  }

  /** Resolves once no request is under way or due, whether or not any failed. */
  get loadComplete(): Promise<void> {
    return this.#isIdle ? Promise.resolve() : new Promise((resolve) => this.#waiting.push(resolve));
  }

  // Sorting

  setSortFunc(): void {
    throw new Error('A PagedModel takes no sort func: its server sorts the rows.');
  }

  /** Always true: the default is the server's own order. */
  hasDefaultSortFunc(): boolean {
    return true;
  }

  // Loading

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
  override get server(): RowServer {
    return this;
  }

  /** @internal */
  override get mayHaveRows(): boolean {
    return true;
  }

  /** @internal None: most are placeholders, and the others change as the view scrolls. */
  override get measurableRows(): number {
    return 0;
  }

  /** @internal */
  override *loadedRows(): IterableIterator<TreeIter> {
    const iters = Array.from(this.rows.keys(), (slot) => this.slots.tokenOf(slot));
    const placed = iters.map((iter) => ({ iter, path: this.getPath(iter) }));
    for (const { iter } of placed.sort((a, b) => a.path.compare(b.path))) yield iter;
  }

  /** @internal */
  override valuesToKeep(iter: TreeIter): Row {
    return this.getRow(iter);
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

  /** @internal */
  override keepByKey(rows: MarkedRows, marks: Marks | SelectionMarks): KeyedMarks {
    return 'fill' in marks ? new KeyedSelection(rows, marks) : new KeyedMarks(rows, marks);
  }

  /** @internal Asks the server for the row with a value in a column. One that ignores `find` sends some other row. */
  async findRow(column: string, value: string, signal: AbortSignal): Promise<Row | undefined> {
    const request = { parent: null, parentRow: null, offset: 0, limit: 1, sort: [], filter: '', signal };
    const { rows } = await fetchPage(this.#fetchRows, { ...request, find: { column, value } });
    return rows.find((row) => toEditableText(row[column]) === value);
  }

  get #isIdle(): boolean {
    return !this.#isScheduled && !this.pages.all.some(({ request }) => request);
  }

  #placeOf(slot: number): [parent: number, index: number] {
    return [this.tree.parentOf(slot), this.tree.indexOf(slot)];
  }

  #restart(count: number): void {
    this.#isCounted = count > 0;
    this.#schedule();
    transact(() => {
      this.startOver(count);
      this.loadStateChanged();
    });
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
    const wanted = new Set<Page>();
    // With no row to show, only the first page can tell that there are some.
    if (this.iterNChildren(null) === 0) wanted.add(this.pages.want(ROOT, 0));
    for (const iter of [...this.#shown.values()].flat()) {
      const slot = this.liveSlotOf(iter);
      if (slot === NONE) continue;
      const page = this.pages.want(...this.#placeOf(slot));
      // What was the last page has placeholders once the total has grown.
      if (page.state === 'fresh' && !this.rows.has(slot)) outdate(page);
      wanted.add(page);
    }
    transact(() => this.#dropUnwanted(wanted));
    for (const page of wanted) {
      const isCurrent = this.pages.find(page.parent, page.offset) === page;
      if (isCurrent && page.state !== 'fresh' && !page.request && !page.error) void this.#load(page);
    }
    this.#settle();
  };

  /** A failed page is forgotten too, so that scrolling back to it tries again. */
  #dropUnwanted(wanted: ReadonlySet<Page>): void {
    const unwanted = this.pages.all.filter((page) => !wanted.has(page));
    const anyFailed = unwanted.some(({ error }) => error);
    const cached = unwanted.filter((page) => page.state !== 'missing' && !page.error);
    const kept = new Set(cached.slice(Math.max(0, cached.length - this.#cachedPages)));
    for (const page of unwanted) {
      if (kept.has(page)) cancel(page);
      else this.evict(page);
    }
    if (anyFailed) this.loadStateChanged();
  }

  async #load(page: Page): Promise<void> {
    const request = (page.request = new AbortController());
    const parentRow = this.rows.get(page.parent);
    this.#lastRound = performance.now();
    let finish: () => void;
    try {
      if (parentRow && this.keyIn(parentRow) === undefined) {
        throw new Error('A row with children has no key. Give it an id, or name its key field in rowKey.');
      }
      const { rows, total } = await fetchPage(this.#fetchRows, {
        parent: this.keyIn(parentRow) ?? null,
        parentRow: parentRow ? { ...parentRow } : null,
        offset: page.offset,
        limit: this.pages.pageSize,
        sort: this.sortColumns.map(({ sortColumnId, order }) => ({
          column: this.columns.get(sortColumnId).name,
          order,
        })),
        filter: this.#filterText.trim(),
        ...(this.locale && { locale: this.locale }),
        signal: request.signal,
      });
      finish = () => {
        const wasCounted = this.#isCounted;
        this.#isCounted = true;
        this.receive(page, rows, total);
        if (wasCounted) this.emitLater('load-state-changed');
        else this.loadStateChanged();
      };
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

  #settle(): void {
    if (this.#isIdle) for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
