import { prop } from '../../base/property.js';
import { loadTable, type LoadProgress } from '../../io/load-table.js';
import { openSource, type TableSource } from '../../io/open-source.js';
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
    /** The line of a CSV or TSV file that names the columns, counted from 1. With 0, it is detected. */
    headerLine: prop.integer(0, { min: 0 }),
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
  #timer = 0;

  constructor(Type: StoreClass<Model>) {
    super();
    this.#feed = new StoreFeed(this, Type);
    this.observeChildren({ childList: true, subtree: true, attributes: true, characterData: true });
  }

  /** The store with the rows. A file with other columns, or with very many rows, gets a new one. */
  get model(): Model {
    this.syncChildren();
    return this.#feed.model;
  }

  /** Whether the latest rows have come. */
  get loadState(): LoadState {
    this.syncChildren();
    return this.#state;
  }

  /** Why the latest load failed; `null` if it did not. */
  get loadError(): Error | null {
    this.syncChildren();
    return this.#error;
  }

  /** The rows above the header of the latest CSV or TSV file, such as a title, as cells. */
  get skipped(): string[][] {
    return this.#skipped;
  }

  /** Resolves once no file is loading, whether or not it failed. */
  get loadComplete(): Promise<void> {
    this.syncChildren();
    const loading = this.#loading;
    return Promise.resolve(loading).then(() => (loading === this.#loading ? undefined : this.loadComplete));
  }

  /**
   * Replaces the rows with those of a JSON, JSON Lines, CSV or TSV file. If that fails it rejects, and the rows stay.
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

  /** Loads the rows again. */
  retry(): void {
    this.changed('');
    this.syncChildren();
  }

  protected override changed(name: string): void {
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
      this.#feed.take(readMarkup(this, this.columns ?? {}), true);
      this.#skipped = [];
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
    return (this.#loading = this.#readFile((this.#request = new AbortController()).signal));
  }

  async #readFile(signal: AbortSignal): Promise<boolean | Error> {
    const onProgress = (detail: LoadProgress) => this.dispatchEvent(new CustomEvent('progress', { detail }));
    let error: Error | null = null;
    try {
      // Declared columns are there from the start, for the views and layers that name them.
      if (!this.#feed.model.nColumns && this.columns) this.#feed.take({ columns: [], rows: [] }, false);
      const { columns, encoding, headerLine } = this;
      const table = await loadTable(this.#source, { columns: columns ?? {}, encoding, headerLine, signal, onProgress });
      this.syncChildren();
      signal.throwIfAborted();
      this.#skipped = table.skipped ?? [];
      this.#feed.take(table, false);
    } catch (thrown) {
      error = toError(thrown);
    }
    if (signal.aborted) return false;
    this.#setState(error ? 'failed' : 'ready', error);
    this.announceResult(error);
    return error ?? true;
  }

  #cancel(): void {
    this.#request?.abort();
    clearTimeout(this.#timer);
  }

  #setState(state: LoadState, error: Error | null = null): void {
    this.#state = state;
    this.#error = error;
    announceTarget();
  }
}
