import { invalid } from '../../base/property.js';
import type { RowKey } from '../../model/store/match-rows.js';
import { checkKeys } from '../../model/store/repeated-keys.js';
import { TreeModel, type LoadState } from '../../model/tree-model.js';
import { TreeStore } from '../../model/tree-store.js';
import type { HostElement } from './cell-element.js';
import { Reference } from './reference.js';

/** What a store element offers a view. */
export interface ModelHolder extends HTMLElement {
  readonly model: TreeModel;
  readonly loadState: LoadState;
  readonly loadError: Error | null;
  retry(): void;
}

/** A model, a store element, or the id of one. */
export type ModelLike<R = unknown> = TreeModel<R> | ModelHolder | string | null;

export function modelOf(target: object): TreeModel | undefined {
  if (target instanceof TreeModel) return target;
  const { model } = target as Partial<ModelHolder>;
  return model instanceof TreeModel ? model : undefined;
}

/** Where an element's rows come from: its `model`, its `rows`, or a child with `slot="model"`. The last one set wins. */
export class ModelSource extends Reference<TreeModel> {
  /** Runs when `loadState` or `loadError` is different. */
  onStatus: (() => void) | undefined;

  #status: unknown;
  #rows: readonly object[] | null = null;
  #length = 0;
  /** Whether the rows have been checked for repeated keys. `replaceRows` does that, but a new store's rows skip it. */
  #areKeysChecked = false;
  #store: TreeStore | null = null;

  constructor(
    private readonly element: HostElement & { readonly rowKey?: RowKey },
    changed: (model: TreeModel | null) => void,
  ) {
    super(element, {
      attribute: 'model',
      expected: 'a TreeModel or a store element',
      read: modelOf,
      fallback: () => element.querySelector(':scope > [slot=model]'),
      changed,
    });
  }

  set model(model: ModelLike) {
    if (model && model === this.#store) return;
    this.set(model);
    this.#rows = this.#store = null;
  }

  get rows(): readonly object[] | null {
    return this.#rows;
  }

  set rows(rows: readonly object[] | null | undefined) {
    if (rows && !Array.isArray(rows)) throw invalid(rows, 'an array of row objects');
    if (!rows && !this.#store) return;
    const present = this.#store;
    const first = rows?.at(0) as object | undefined;
    const hasOtherShape =
      first && present?.nColumns && !present.columnNames.some((name) => name in (Object(first) as object));
    // This comes first, since it throws for what is not a row.
    const store = present && !hasOtherShape ? present : TreeStore.from(rows ?? []);
    this.#rows = rows ?? null;
    this.#length = rows?.length ?? 0;
    this.#areKeysChecked =
      store === present && (this.#areKeysChecked || !present.getIterFirst()) && Boolean(this.element.rowKey);
    if (store === present) store.replaceRows(rows ?? [], this.element.rowKey);
    else this.set((this.#store = store));
  }

  /** Notices an array that was pushed to or spliced in place, and first rows whose keys repeat. */
  checkRows(): void {
    const rows = this.#rows;
    if (rows && rows.length !== this.#length) this.rows = rows;
    const [key, store] = [this.element.rowKey, this.#store];
    if (!rows || !key || this.#areKeysChecked) return;
    this.#areKeysChecked = true;
    checkKeys(rows, key, () => this.#store === store);
  }

  /**
   * Call this when the user selects or picks a row. The store then copies the array, so that the row stays the same
   * record even if the page changes the array in place.
   */
  rowsMarked(): void {
    this.#store?.detachFromSource();
  }

  /** A store element announces itself when it starts or stops loading, too. */
  override refresh(): TreeModel | null {
    const model = super.refresh();
    const status = this.loadError ?? this.loadState;
    if (status !== this.#status) this.onStatus?.();
    this.#status = status;
    return model;
  }

  get loadState(): LoadState {
    const state = (this.target as Partial<ModelHolder> | null)?.loadState ?? 'ready';
    return state === 'ready' ? (this.value?.loadStateOf(null) ?? state) : state;
  }

  get loadError(): Error | null {
    return (this.target as ModelHolder | TreeModel | null)?.loadError ?? null;
  }

  retry(): void {
    (this.target as Partial<ModelHolder> | null)?.retry?.();
  }
}
