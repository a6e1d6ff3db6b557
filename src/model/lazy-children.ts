import { attempt } from '../base/errors.js';
import { invalid } from '../base/property.js';
import { afterChange, transact } from './change-queue.js';
import type { Row } from './columns.js';
import { isYes } from './is-yes.js';
import type { ModelChange, ModelObserver } from './model-change.js';
import { toError } from './to-error.js';
import type { RowDragData } from './tree-drag.js';
import type { LoadState, TreeIter } from './tree-model.js';
import { TreePath, type PathLike } from './tree-path.js';
import { TreeStore } from './tree-store.js';

/** Gives the children of a row. `signal` is aborted if the row is removed meanwhile. */
export type LoadChildren = (
  row: Row,
  context: { iter: TreeIter; signal: AbortSignal },
) => readonly object[] | Promise<readonly object[]>;

export interface LazyChildrenOptions {
  /** The field that is true in a row with children to load, or a function that says so. The default is `hasChildren`. */
  hasChildren?: string | ((row: Row) => unknown);
}

interface Load {
  readonly parent: TreeIter;
  readonly request: AbortController;
  error: Error | null;
}

/**
 * Makes a store load a row's children when a view first opens it, with a placeholder child meanwhile. Returns the
 * store. This is a function and no option of the store, so that a page which does not use it does not download it.
 */
export function lazyChildren(store: TreeStore, load: LoadChildren, options: LazyChildrenOptions = {}): TreeStore {
  if (!(store instanceof TreeStore)) throw invalid(store, 'a TreeStore');
  if (typeof load !== 'function') throw invalid(load, 'a function that loads children');
  const { hasChildren = 'hasChildren' } = options;
  const loader = new ChildLoader(
    store,
    load,
    typeof hasChildren === 'string' ? (row) => isYes(row[hasChildren]) : hasChildren,
  );
  const rowDropPossible = store.rowDropPossible.bind(store);

  store.iterHasChild = (iter) => TreeStore.prototype.iterHasChild.call(store, iter) || loader.isUnloaded(iter);
  store.willExpand = (iter) => loader.start(iter);
  store.loadStateOf = (iter) => loader.stateOf(iter);
  store.retry = () => loader.retry();
  store.rowDropPossible = (dest: PathLike, data: RowDragData) =>
    rowDropPossible(dest, data) && loader.takesChildren(store.getIter(TreePath.from(dest).up() ?? dest));
  Object.defineProperty(store, 'loadError', { get: () => loader.error, configurable: true });
  store.observe(loader);
  store.loadStateChanged();
  return store;
}

class ChildLoader implements ModelObserver {
  /** The loads that are under way or have failed, by their placeholders. */
  readonly #loads = new Map<TreeIter, Load>();
  /** The rows that turned out to have no children. */
  readonly #childless = new Set<TreeIter>();

  constructor(
    private readonly store: TreeStore,
    private readonly load: LoadChildren,
    private readonly hasChildren: (row: Row) => unknown,
  ) {}

  get error(): Error | null {
    return [...this.#loads.values()].find(({ error }) => error)?.error ?? null;
  }

  isUnloaded(iter: TreeIter): boolean {
    if (this.#loads.has(iter) || this.#childless.has(iter) || this.store.iterNChildren(iter) > 0) return false;
    return Boolean(attempt(this.hasChildren, false, this.store.getRow(iter)));
  }

  /** A row dropped into a branch before that has loaded would be taken for its children, or be replaced by them. */
  takesChildren(parent: TreeIter | null): boolean {
    if (!parent) return true;
    const first = this.store.iterChildren(parent);
    return !this.isUnloaded(parent) && this.stateOf(parent) === 'ready' && this.stateOf(first) === 'ready';
  }

  stateOf(iter: TreeIter | null): LoadState {
    const load = iter && this.#loads.get(iter);
    if (!load) return 'ready';
    return load.error ? 'failed' : 'loading';
  }

  start(parent: TreeIter): void {
    if (!this.isUnloaded(parent)) return;
    // As one change, so that no handler meets the placeholder before it is known as one.
    transact(() => {
      const placeholder = this.store.append(parent);
      void this.#run(placeholder, parent);
      this.store.rowChanged(this.store.getPath(placeholder), placeholder);
    });
  }

  retry(): void {
    const failed = [...this.#loads].filter(([, { error }]) => error);
    for (const [placeholder, { parent }] of failed) void this.#run(placeholder, parent);
    if (failed.length > 0) this.store.loadStateChanged();
  }

  modelChanged({ type }: ModelChange): void {
    if (type !== 'deleted' && type !== 'remapped') return;
    for (const [placeholder, { request }] of this.#loads) {
      if (this.store.iterIsValid(placeholder)) continue;
      this.#loads.delete(placeholder);
      afterChange(() => request.abort());
    }
  }

  async #run(placeholder: TreeIter, parent: TreeIter): Promise<void> {
    const { store } = this;
    const load: Load = { parent, request: new AbortController(), error: null };
    const isCurrent = () => this.#loads.get(placeholder) === load;
    this.#loads.set(placeholder, load);
    await Promise.resolve(); // The page's function must not run in the middle of a change.
    try {
      if (!isCurrent()) return;
      const rows = await this.load(store.getRow(parent), { iter: parent, signal: load.request.signal });
      if (!isCurrent()) return;
      if (Array.isArray(rows) && rows.length === 0) this.#childless.add(parent);
      store.replaceRows(rows, null, parent);
    } catch (error) {
      if (!isCurrent()) return;
      load.error = toError(error);
    }
    store.loadStateChanged();
  }
}
