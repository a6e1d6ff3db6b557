import { afterChange } from '../model/change-queue.js';
import type { ColumnRef, Row } from '../model/columns.js';
import type { ModelObserver } from '../model/model-change.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { TreeRowReference } from '../model/tree-row-reference.js';
import { toEditableText } from '../model/value-text.js';
import { RowLookup } from './row-lookup.js';

/** A row that is wanted, but that the model may not have yet: its id, or a function that looks for it. */
type Wanted = string | (() => TreeIter | null | undefined);

/** The chosen row of a combo box. It stays with its row, and can wait for one that has yet to arrive. */
export class ActiveRow implements ModelObserver {
  /** The values of the chosen row while a paged model does not hold it: it has been dropped, or was fetched by its id. */
  unloaded: Row | null = null;

  #idColumn: ColumnRef = -1;
  #lookup: RowLookup | null = null;
  #model: TreeModel | null = null;
  #reference: TreeRowReference | null = null;
  #lastValues: Row | null = null;
  #wanted: Wanted | null = null;
  #isSearchDue = false;
  #stopObserving: (() => void) | undefined;

  /** `replaced` runs when another row, or none, is active. `touched` runs after any change to the model. */
  constructor(
    private readonly replaced: () => void,
    private readonly touched: () => void,
  ) {}

  set model(model: TreeModel | null) {
    const hadRow = this.#reference !== null;
    this.#stopWaiting();
    this.#stopObserving?.();
    this.#stopObserving = model?.observe(this);
    this.#model = model;
    this.#reference = this.unloaded = null;
    if (!this.findWanted() && hadRow) this.replaced();
  }

  set idColumn(column: ColumnRef) {
    if (column !== this.#idColumn) this.#stopWaiting();
    this.#idColumn = column;
  }

  /** Whether a server is being asked for the row that is waited for. */
  get isSought(): boolean {
    return this.#lookup?.state === 'pending';
  }

  get path(): TreePath | null {
    return this.#reference?.path ?? null;
  }

  get iter(): TreeIter | null {
    return this.path && (this.#model?.getIter(this.path) ?? null);
  }

  set iter(iter: TreeIter | null) {
    const path = iter && this.#model?.getPath(iter);
    const isSame = path ? path.equals(this.path) : !this.#reference && !this.unloaded;
    const wasUnloaded = this.unloaded && iter && this.#idOf(iter) === this.#wanted;
    this.#wanted = this.unloaded = null;
    this.#stopWaiting();
    if (isSame) return;
    this.#reference = path && this.#model ? new TreeRowReference(this.#model, path) : null;
    this.#lastValues = iter && this.#model ? this.#model.valuesToKeep(iter) : null;
    if (wasUnloaded) this.touched();
    else this.replaced();
  }

  /** The active row's value in the id column, or `null`. */
  get id(): unknown {
    const { iter } = this;
    const column = this.#model?.columns.find(this.#idColumn);
    if (!column) return null;
    return (iter ? this.#model?.getValue(iter, column.name) : this.unloaded?.[column.name]) ?? null;
  }

  /** The id that is waiting for its row. */
  get awaitedId(): string | null {
    return typeof this.#wanted === 'string' ? this.#wanted : null;
  }

  /** Makes a row active now if the model has it, and otherwise none until it does. */
  want(wanted: Wanted): void {
    const iter = this.#find(wanted);
    if (!iter && wanted === this.#wanted) return;
    this.iter = iter && this.#isLoaded(iter) ? iter : null;
    if (this.#reference) return;
    this.#wanted = wanted;
    this.#seek(iter);
  }

  /** Returns whether a row that was waited for is there now. */
  findWanted(): boolean {
    const iter = this.#wanted === null ? null : this.#find(this.#wanted);
    const isThere = iter !== null && this.#isLoaded(iter);
    if (isThere) this.iter = iter;
    else this.#seek(iter);
    return isThere;
  }

  withId(id: unknown): TreeIter | null {
    return this.search(this.#idColumn, toEditableText(id));
  }

  /** Stops following the row, before a change whose signals would lose track of it. `resume` says where it went. */
  suspend(): void {
    this.#reference = null;
  }

  resume(iter: TreeIter | null): void {
    const model = this.#model;
    this.#reference = iter && model ? new TreeRowReference(model, model.getPath(iter)) : null;
    if (iter) this.touched();
    else this.replaced();
  }

  /** The first row whose value in a column reads as this text, and that passes a test. */
  search(column: ColumnRef, text: string, passes: (iter: TreeIter) => boolean = () => true): TreeIter | null {
    const model = this.#model;
    if (!model?.columns.find(column)) return null;
    for (const iter of model.loadedRows()) {
      const value = model.getValue(iter, column);
      if (value !== null && value !== undefined && toEditableText(value) === text && passes(iter)) return iter;
    }
    return null;
  }

  modelChanged(): void {
    afterChange(() => {
      const { iter } = this;
      if (this.#reference && (!iter || !this.#isLoaded(iter))) this.#lose();
      // Searching once for a run of insertions keeps filling a model from taking quadratic time.
      if (this.#wanted !== null && !this.#isSearchDue) queueMicrotask(() => this.catchUp());
      this.#isSearchDue ||= this.#wanted !== null;
      this.touched();
    });
  }

  /** Looks for the row that is waited for, if the model has changed since the last look. */
  catchUp(): void {
    if (!this.#isSearchDue) return;
    this.#isSearchDue = false;
    this.findWanted();
  }

  #isLoaded(iter: TreeIter): boolean {
    return this.#model?.loadStateOf(iter) === 'ready';
  }

  /** Has the model load the placeholder that is waited for, or else ask its server for the id. */
  #seek(placeholder: TreeIter | null): void {
    const [model, id] = [this.#model, this.awaitedId];
    if (placeholder) model?.showRows(this, [placeholder]);
    if (!id || this.unloaded || !model?.server || (this.#lookup && this.#lookup.state !== 'failed')) return;
    const column = () => model.columns.find(this.#idColumn)?.name;
    this.#lookup = new RowLookup(model.server, column, id, (row) => {
      this.unloaded = row ?? null;
      if (row) this.replaced();
      else this.touched();
    });
  }

  #stopWaiting(): void {
    this.#lookup?.cancel();
    this.#lookup = null;
    this.#model?.showRows(this, []);
  }

  #lose(): void {
    this.#reference = null;
    this.unloaded = this.#lastValues;
    if (this.unloaded) this.#wanted = this.id === null ? null : toEditableText(this.id);
    else this.replaced();
  }

  #idOf(iter: TreeIter): string {
    return toEditableText(this.#model?.getValue(iter, this.#idColumn));
  }

  #find(wanted: Wanted): TreeIter | null {
    return typeof wanted === 'string' ? this.withId(wanted) : (wanted() ?? null);
  }
}
