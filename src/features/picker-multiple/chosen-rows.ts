import type { ColumnRef, Row } from '../../model/columns.js';
import type { ModelChange, ModelObserver } from '../../model/model-change.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';

/** One of several values. */
export interface Chosen {
  /** The id as text, by which values are told apart. */
  readonly key: string;
  /** The id in the type of its row, or as it was given while there is none. */
  value: unknown;
  iter: TreeIter | null;
  /** What its row held when last seen. The value shows as this while a search or a server has taken the row away. */
  row: Row | null;
}

/** What `ChosenRows` needs to know of its box. */
export interface ChosenSource {
  readonly model: TreeModel | null;
  /** The columns to read an id from: the first that has a value in the row counts. */
  idColumns(): readonly ColumnRef[];
  /** Whether a value is dropped whenever its row goes. Otherwise it outlasts a replacement of all rows. */
  followsRowsStrictly(): boolean;
  /** The model has changed. Call `catchUp` soon. */
  outdated(): void;
}

/** Ids in the order of choosing, each with its row once the model has that. Nothing here grows with the rows that are not chosen. */
export class ChosenRows implements ModelObserver {
  /** Advances with every change to the values or their rows. */
  revision = 0;

  #all = new Map<string, Chosen>();
  #stopObserving: (() => void) | undefined;
  #isOutdated = false;
  /** How rows have left the model since the last look. */
  #sawRemoval = false;
  #sawReplacement = false;

  constructor(private readonly source: ChosenSource) {}

  get size(): number {
    return this.#all.size;
  }

  get all(): Chosen[] {
    return [...this.#all.values()];
  }

  has(key: string): boolean {
    return this.#all.has(key);
  }

  /** Call this when the source has another model, or other id columns. */
  follow(): void {
    this.stop();
    this.#stopObserving = this.source.model?.observe(this);
    for (const chosen of this.#all.values()) chosen.iter = null;
    this.#outdate();
  }

  stop(): void {
    this.#stopObserving?.();
  }

  /** Gives the function that reads a row's id. Getting it once for many rows spares looking the columns up for each. */
  idReader(): (iter: TreeIter) => unknown {
    const { model } = this.source;
    const names = this.source.idColumns().flatMap((column) => model?.columns.find(column)?.name ?? []);
    return (iter) => {
      for (const name of names) {
        const id = model?.getValue(iter, name);
        if (id !== null && id !== undefined) return id;
      }
      return null;
    };
  }

  /** The values that these rows would be. A row without an id is none. */
  describe(iters: readonly TreeIter[]): Chosen[] {
    const idOf = this.idReader();
    return iters.flatMap((iter) => {
      const value = idOf(iter);
      return value === null ? [] : { key: toEditableText(value), value, iter, row: null };
    });
  }

  /** Returns whether the values are different. Their rows are looked for at the next `catchUp`. */
  assign(values: readonly unknown[]): boolean {
    const before = this.#all;
    this.#all = new Map();
    for (const value of values) {
      const key = toEditableText(value);
      if (value !== null && value !== undefined)
        this.#all.set(key, before.get(key) ?? { key, value, iter: null, row: null });
    }
    const keys = [...before.keys()];
    const isSame = keys.length === this.#all.size && [...this.#all.keys()].every((key, at) => key === keys[at]);
    if (!isSame) this.#outdate();
    return !isSame;
  }

  change(added: readonly Chosen[], removed: readonly Chosen[]): void {
    for (const { key } of removed) this.#all.delete(key);
    for (const chosen of added) {
      if (chosen.iter) chosen.row = this.source.model?.getRow(chosen.iter) ?? null;
      this.#all.set(chosen.key, chosen);
    }
    this.revision++;
  }

  modelChanged({ type }: ModelChange): void {
    this.#sawRemoval ||= type === 'deleted';
    this.#sawReplacement ||= type === 'remapped' || type === 'refreshed';
    this.#outdate();
  }

  /** Finds the rows of the values again. Returns false if nothing had changed. */
  catchUp(): boolean {
    if (!this.#isOutdated) return false;
    const { model } = this.source;
    // Only a deleted row takes its value along. If all rows were replaced, or are a server's, they may be a search
    // result.
    const isRemoval =
      this.source.followsRowsStrictly() || (this.#sawRemoval && !this.#sawReplacement && !model?.server);
    this.#isOutdated = this.#sawRemoval = this.#sawReplacement = false;
    const idOf = this.idReader();
    const isStillThere = ({ iter, key }: Chosen) =>
      iter && model?.iterIsValid(iter) && model.loadStateOf(iter) === 'ready' && toEditableText(idOf(iter)) === key;
    const lost = this.all.filter((chosen) => chosen.iter && !isStillThere(chosen));
    for (const chosen of lost) chosen.iter = null;
    if (model) this.#findRows(model, idOf);
    for (const { key, iter } of isRemoval ? lost : []) if (!iter) this.#all.delete(key);
    this.revision++;
    return true;
  }

  #outdate(): void {
    this.revision++;
    if (!this.#isOutdated) this.source.outdated();
    this.#isOutdated = true;
  }

  /** One pass serves all values that lack a row, and ends with the last of them. */
  #findRows(model: TreeModel, idOf: (iter: TreeIter) => unknown): void {
    const missing = new Map(this.all.flatMap((chosen) => (chosen.iter ? [] : [[chosen.key, chosen] as const])));
    if (missing.size === 0) return;
    visitLoadedRows(model, (iter) => {
      const value = idOf(iter);
      const chosen = value === null ? undefined : missing.get(toEditableText(value));
      if (!chosen) return false;
      Object.assign(chosen, { iter, value, row: model.getRow(iter) });
      missing.delete(chosen.key);
      return missing.size === 0;
    });
  }
}

/** Calls `visit` for each row that has its values until it returns true. Unlike `walk`, it makes no path for each. */
export function visitLoadedRows(model: TreeModel, visit: (iter: TreeIter) => boolean): void {
  if (model.server) {
    for (const iter of model.loadedRows()) if (visit(iter)) return;
    return;
  }
  const parents: (TreeIter | null)[] = [null];
  for (const parent of parents) {
    for (let n = 0, iter; (iter = model.iterNthChild(parent, n)); n++) {
      if (model.loadStateOf(iter) === 'ready' && visit(iter)) return;
      if (!model.isList && model.iterHasChild(iter)) parents.push(iter);
    }
  }
}
