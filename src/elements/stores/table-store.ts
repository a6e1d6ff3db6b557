import { invalid, prop } from '../../base/property.js';
import { DEFAULT_TIMEOUT } from '../../base/timeout.js';
import { localeOf } from '../../dom/dom-host.js';
import { loadTable, type LoadProgress } from '../../io/load-table.js';
import { openSource, type TableSource } from '../../io/open-source.js';
import { toLocale, type FileOptions, type Table } from '../../io/table.js';
import type { Store } from '../../model/store/store.js';
import { toError } from '../../model/to-error.js';
import type { LoadState } from '../../model/tree-model.js';
import type { ModelHolder } from '../shared/model-source.js';
import { announceTarget } from '../shared/reference.js';
import { readMarkup } from './markup-rows.js';
import type { StoreClass } from './origins.js';
import { StoreElement } from './store-element.js';
import { StoreFeed } from './store-feed.js';

/** A store element that holds all its rows, which come from its children or from a file. */
export abstract class TableStoreElement<Model extends Store>
  extends StoreElement.withProperties({
    /** The file's encoding, such as `windows-1250` or `shift_jis`. Without one, it is detected. */
    encoding: prop.string(''),
    /** The line of a CSV or TSV file that names the columns, counted from 1, or 0 if none does. Else it is detected. */
    headerLine: prop.custom<number | null>('number', null, toLineNumber),
    /** The language whose notation settles what `1.234` and `01/02/2024` mean, such as `de` or `en-GB`. */
    locale: prop.custom('string', '', toLocale),
    /** Where the rows are in JSON, as in `data.items`. Without it, they are looked for. */
    rowsPath: prop.string(''),
    /** The sheet of a workbook, by its name or its number from 1. Without it, the first that has cells. */
    sheet: prop.string(''),
    /** How many milliseconds the server may stay silent before the load fails. 0 is no limit. */
    timeout: prop.integer(DEFAULT_TIMEOUT, { min: 0 }),
    /** Passed on to `fetch`, for headers or credentials. */
    requestInit: prop.object<RequestInit>(),
  })
  implements ModelHolder
{
  readonly #feed: StoreFeed<Model>;
  /** `src`, or what `load` was given since. */
  #source: TableSource = '';
  #isStale = true;
  #request: AbortController | undefined;
  #loading: Promise<unknown> | undefined;
  #state: LoadState = 'ready';
  #error: Error | null = null;
  #skipped: string[][] = [];
  #notices: string[] = [];
  #sheets: string[] = [];
  /** Whether the next load is to go past the browser's cache. */
  #wantsFresh = false;
  #hasHadInit = false;
  #timer = 0;

  constructor(Type: StoreClass<Model>) {
    super();
    this.#feed = new StoreFeed(this, Type);
    this.observeChildren({ childList: true, subtree: true, attributes: true, characterData: true });
  }

  /** The store with the rows. A file with other columns, or with very many rows, gets a new one. */
  get model(): Model {
    this.catchUp();
    return this.#feed.model;
  }

  /** Whether the latest rows have come. */
  get loadState(): LoadState {
    this.catchUp();
    return this.#state;
  }

  /** Why the latest load failed; `null` if it did not. */
  get loadError(): Error | null {
    this.catchUp();
    return this.#error;
  }

  /** The rows above the header of the latest CSV or TSV file, such as a title, as cells. */
  get skipped(): string[][] {
    return this.#skipped;
  }

  /** The names of the sheets, if the latest file is a workbook. */
  get sheets(): string[] {
    return this.#sheets;
  }

  /** What was skipped or guessed in reading the rows, and how to settle it. Each is in the console too. */
  get notices(): string[] {
    this.catchUp();
    return this.#notices;
  }

  /** Resolves once no file is loading, whether or not it failed. */
  get loadComplete(): Promise<void> {
    this.catchUp();
    const loading = this.#loading;
    return Promise.resolve(loading).then(() => (loading === this.#loading ? undefined : this.loadComplete));
  }

  /**
   * Replaces the rows with those of a file. If that fails it rejects, and the rows stay.
   * It resolves to false if a newer load has taken its place.
   */
  async load(source: TableSource): Promise<boolean> {
    openSource(source); // A wrong argument must not end a load that is under way.
    this.#source = source;
    this.#isStale = false;
    const result = await this.#start();
    if (result instanceof Error) throw result;
    return result;
  }

  /** Loads the rows again, from the server and not from the browser's cache. */
  reload(): void {
    this.#wantsFresh = true;
    this.changed('');
    this.syncChildren();
  }

  /** The same as `reload`. A view's Retry button calls it. */
  retry(): void {
    this.reload();
  }

  /** @internal How to read a file or the children. */
  protected readOptions(): FileOptions {
    const { columns, encoding, headerLine, locale, rowsPath, sheet } = this;
    return { columns: columns ?? {}, encoding, headerLine, locale, rowsPath, sheet };
  }

  protected override changed(name: string): void {
    // A framework makes a new object at each render, so only the first, which a request may have missed, loads again.
    if (name === 'timeout' || (name === 'requestInit' && this.#hasHadInit)) return;
    if (name === 'requestInit') this.#hasHadInit = true;
    if (name === 'src') this.#source = this.src;
    this.#isStale = true;
    super.changed(name);
  }

  protected override readChildren(): void {
    const isStale = this.#isStale;
    this.#isStale = false;
    if (!this.#source) this.#readMarkup();
    else if (isStale) void this.#start();
  }

  #readMarkup(): void {
    this.#cancel();
    let error: Error | null = null;
    try {
      // The children are read again at each change, and what was told before is no news.
      const warn = (notice: string) => !this.#notices.includes(notice) && console.warn(notice, this);
      this.#take(readMarkup(this, { ...this.readOptions(), columns: this.columns ?? {}, warn }), true);
    } catch (thrown) {
      error = toError(thrown);
    }
    // The parser may be anywhere among the children, such as halfway through the JSON.
    if (document.readyState === 'loading') {
      document.addEventListener('readystatechange', this.#afterParsing, { once: true });
      this.#setState('loading');
      return;
    }
    if (error) this.complain(error.message);
    this.#setState(error ? 'failed' : 'ready', error);
    // In a task of its own, so that the script which made the element can still add its listeners.
    this.#timer = window.setTimeout(() => this.announceResult(error));
  }

  readonly #afterParsing = () => this.childrenChanged();

  #start(): Promise<boolean | Error> {
    this.#cancel();
    this.#setState('loading');
    this.#feed.expectRows();
    return (this.#loading = this.#readFile((this.#request = new AbortController()).signal));
  }

  async #readFile(signal: AbortSignal): Promise<boolean | Error> {
    const onProgress = (detail: LoadProgress) => this.dispatchEvent(new CustomEvent('progress', { detail }));
    let error: Error | null = null;
    try {
      this.#feed.declareColumns();
      const { requestInit, timeout } = this;
      const onRows = ({ store }: { store: Store }) => {
        if (!signal.aborted && this.#feed.preview(store)) announceTarget();
      };
      const request = { signal, onProgress, onRows, requestInit, timeout, fresh: this.#wantsFresh };
      this.#wantsFresh = false;
      const options = { ...this.readOptions(), language: localeOf(this), refusesEmpty: true };
      const table = await loadTable(this.#source, { ...options, ...request });
      this.syncChildren();
      signal.throwIfAborted();
      this.#take(table, false);
    } catch (thrown) {
      error = toError(thrown);
    }
    if (signal.aborted) return false;
    this.#feed.endPreview();
    this.#setState(error ? 'failed' : 'ready', error);
    this.announceResult(error);
    return error ?? true;
  }

  #take(table: Table, isMarkup: boolean): void {
    this.#skipped = table.skipped ?? [];
    this.#notices = table.notices ?? [];
    this.#sheets = table.sheets ?? [];
    this.#feed.take(table, isMarkup);
  }

  #cancel(): void {
    this.#request?.abort();
    this.#feed.endPreview();
    clearTimeout(this.#timer);
  }

  #setState(state: LoadState, error: Error | null = null): void {
    this.#state = state;
    this.#error = error;
    announceTarget();
  }
}

function toLineNumber(given: unknown): number | null {
  if (given === '') return null;
  const line = Number(given);
  if (Number.isInteger(line) && line >= 0) return line;
  throw invalid(given, 'a line number, or 0 for no header');
}
