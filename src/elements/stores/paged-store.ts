import { prop } from '../../base/property.js';
import { DEFAULT_TIMEOUT } from '../../base/timeout.js';
import { httpRows, httpSave } from '../../io/http/http-rows.js';
import type { SaveChanges } from '../../model/paged/changes.js';
import { PagedModel } from '../../model/paged/paged-model.js';
import type { LoadState } from '../../model/tree-model.js';
import type { ModelHolder } from '../shared/model-source.js';
import { announceTarget } from '../shared/reference.js';
import { StoreElement } from './store-element.js';

/**
 * Rows that stay on a server, which `src` is the address of. Views fetch only those that they show.
 *
 * @tag cell-paged-store
 * @fires {Event} load - The first rows have come, also after a new filter or a retry. It does not bubble.
 * @fires {ErrorEvent} error - A request failed. It does not bubble.
 * @fires {CustomEvent<{ error: Error | null }>} save-result - Changes were saved, or refused and taken back. It does not bubble.
 */
export class CellPagedStore
  extends StoreElement.withProperties({
    /** The field that is true in a row that has children. */
    hasChildrenKey: prop.string('hasChildren'),
    /** How many rows to ask for at a time. */
    pageSize: prop.integer(100, { min: 1 }),
    /** How many pages to keep besides those on screen. */
    cachedPages: prop.integer(50, { min: 0 }),
    /** How many milliseconds a request may go without progress before it fails. 0 is no limit. */
    timeout: prop.integer(DEFAULT_TIMEOUT, { min: 0 }),
    /** Sent to the server as `filter`. */
    filterText: prop.string(''),
    /** Whether the rows can be changed. The changes are posted to `src`. */
    editable: prop.boolean(false),
    /** Takes changes to the server in your own way. With this, the rows can be changed. */
    save: prop.callback<SaveChanges>(),
    /** Passed on to `fetch`, for headers or credentials. */
    requestInit: prop.object<RequestInit>(),
  })
  implements ModelHolder
{
  #model: PagedModel | undefined;
  #isStale = true;
  #hasHadInit = false;
  /** `src` without its query. */
  #endpoint = '';

  /** The model. Another `src` or other options make a new one. */
  get model(): PagedModel {
    this.catchUp();
    return this.#model as PagedModel;
  }

  /** Whether the first rows have come. */
  get loadState(): LoadState {
    return this.model.loadStateOf(null);
  }

  /** Why a request failed; `null` if none did. */
  get loadError(): Error | null {
    return this.model.loadError;
  }

  /** Resolves once no request is under way or due, whether or not any failed. */
  get loadComplete(): Promise<void> {
    return this.model.loadComplete;
  }

  /** Tries the requests that failed again. */
  retry(): void {
    this.model.retry();
  }

  /** Fetches the rows on screen again, and the others when they next show. */
  reload(): void {
    this.model.reload();
  }

  protected override changed(name: string): void {
    // A framework may give a new function at each render.
    const isSameModel = name === 'save' && this.#model?.isEditable === (this.save !== null || this.editable);
    if (name !== 'filterText' && name !== 'requestInit' && !isSameModel) this.#isStale = true;
    else if (name === 'filterText' && this.#model && !this.#isStale) this.#model.filterText = this.filterText;
    // The first request goes out at once, and so may have gone without the headers that the page's script now sets.
    if (name === 'requestInit' && !this.#hasHadInit) {
      this.#hasHadInit = true;
      this.#model?.reload();
    }
    super.changed(name);
  }

  protected override readChildren(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const { src, hasChildrenKey, pageSize, cachedPages, timeout } = this;
    const [endpoint] = src.split('?');
    const sort = endpoint === this.#endpoint ? this.#model?.sortColumns : null;
    const post: SaveChanges = (changes, control) => httpSave(src, this.requestInit ?? {})(changes, control);
    const own: SaveChanges = (changes, control) => (this.save ?? post)(changes, control);
    const save = this.save || this.editable ? own : null;
    const model = new PagedModel(
      (request) => (src ? httpRows(src, this.requestInit ?? {})(request) : { rows: [], total: 0 }),
      {
        columns: this.columns ?? undefined,
        rowKey: this.idColumn || 'id',
        hasChildrenKey,
        pageSize,
        cachedPages,
        timeout,
        save,
      },
    );
    model.filterText = this.filterText;
    if (sort) model.sortColumns = sort.filter(({ sortColumnId }) => model.columns.find(sortColumnId));
    this.#model = model;
    this.#endpoint = endpoint;

    model.on('save-state-changed', () => {
      this.dispatchEvent(new CustomEvent('save-result', { detail: { error: model.saveError } }));
    });
    let last: unknown;
    model.on('load-state-changed', () => {
      const status = model.loadError ?? model.loadStateOf(null);
      if (model !== this.#model || status === last) return;
      last = status;
      if (status === 'loading' || !src) announceTarget();
      else this.announceResult(model.loadError);
    });
    announceTarget();
  }
}

declare global {
  interface HTMLElementEventMap {
    'save-result': CustomEvent<{ error: Error | null }>;
  }

  interface HTMLElementTagNameMap {
    'cell-paged-store': CellPagedStore;
  }
}
