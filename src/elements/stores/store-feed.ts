import { messageOf } from '../../base/errors.js';
import { Columns, type ColumnType, type Row } from '../../model/columns.js';
import { nestFlatRows } from '../../model/store/nesting.js';
import type { Store } from '../../model/store/store.js';
import { EarlySort } from './early-sort.js';
import { MarkupState } from './markup-merge.js';
import type { MarkupTable } from './markup-rows.js';
import { ORIGIN, type StoreClass } from './origins.js';
import type { StoreElement } from './store-element.js';

/** Putting more rows than this into a present store would hold up the page. A new store reads them in place. */
const MANY_ROWS = 200_000;

/** Puts each new table into an element's store, which stays the same object wherever it can. */
export class StoreFeed<Model extends Store> {
  model: Model;

  readonly #earlySort = new EarlySort();
  #childrenKey = 'children';
  /** Whether the model is a Parquet or Arrow file's own store, which cannot take another file's rows. */
  #isAdopted = false;
  #beforePreview: Model | null = null;
  /** `null` while the rows are from a file. */
  #markup: MarkupState | null = new MarkupState([], null, null, String);

  constructor(
    private readonly element: Pick<StoreElement, 'columns' | 'idColumn' | 'complain'> & {
      readonly parentColumn?: string;
    },
    private readonly Type: StoreClass<Model>,
  ) {
    this.model = Type.from([]);
  }

  /** A file is on its way, whose columns the model may not have yet. */
  expectRows(): void {
    this.#earlySort.start(this.model);
  }

  /** Gives the model the stated columns, for the views and layers that name them before the rows have come. */
  declareColumns(): void {
    if (!this.model.nColumns && this.element.columns) this.#fill({ columns: [], rows: [] }, false);
  }

  take(table: MarkupTable, isMarkup: boolean): void {
    const { store } = table;
    const wasPreviewed = store !== undefined && this.model === (store as Store);
    if (wasPreviewed) this.#beforePreview = null;
    this.endPreview();
    if (store && (wasPreviewed || this.#takesWhole(store))) this.#adopt(store);
    else this.#fill(table, isMarkup);
    const unknown = this.#earlySort.finish(this.model);
    if (unknown) this.element.complain(`The rows cannot be sorted. ${unknown}`);
  }

  /** Shows the first rows of a packed file while the rest is read, unless there are rows to show already. */
  preview(store: Store): boolean {
    // Stated types are given to the values only at the end.
    if (this.#beforePreview || this.model.getIterFirst() || this.element.columns || !this.#takesWhole(store))
      return false;
    this.#beforePreview = this.model;
    this.model = store as Model;
    return true;
  }

  /** Goes back to the model from before a preview, whose file has failed or been cancelled. */
  endPreview(): void {
    this.model = this.#beforePreview ?? this.model;
    this.#beforePreview = null;
  }

  /**
   * Whether a file's column store can become the model as it is. It has no row objects, which are needed to build a
   * tree, and to match the new rows with the present ones by id.
   */
  #takesWhole(store: Store): boolean {
    const isMatched = this.element.idColumn && store.iterNChildren(null) <= MANY_ROWS;
    return this.model.isList === true && !isMatched;
  }

  #adopt(store: Store): void {
    const sort = this.model.sortColumns.filter(({ sortColumnId }) => store.columns.find(sortColumnId));
    if (sort.length > 0) store.sortColumns = sort;
    this.model = store as Model;
    this.#isAdopted = true;
    this.#markup = null;
  }

  #fill(table: MarkupTable, isMarkup: boolean): void {
    const { element, model } = this;
    const { rows, elements } = table;
    const columns = columnsOf(table, element.columns ?? {});
    const lost = model.columns.all.filter(({ name }) => !columns.has(name));
    const key = table.childrenKey ?? 'children';
    const childrenKey = columns.has(key) && !model.isList ? '$children' : key;

    const find = (attribute: string, name?: string) => {
      try {
        return name && rows.length > 0 ? columns.get(name).name : null;
      } catch (error) {
        element.complain(messageOf(error), `${attribute}="${name ?? ''}"`);
        return null;
      }
    };
    const parentColumn = find('parent-column', element.parentColumn);
    const idColumn = find('id-column', element.idColumn || (parentColumn ? 'id' : ''));
    const isFlatTree = idColumn !== null && parentColumn !== null;
    const complain = (problem: string) => element.complain(problem);

    let top = rows;
    elements?.forEach((source, index) => (rows[index][ORIGIN] = source));
    if (isFlatTree) {
      // As numbers, the parents 1.1 and 1.10 of an outline are the same.
      const isDecimal = ({ [parentColumn]: id }: Row) => typeof id === 'number' && id % 1 !== 0;
      if (columns.get(idColumn).type === 'string' && rows.some(isDecimal)) {
        complain(`The ids are text, but the parents are numbers. Add "${parentColumn}:string" to columns.`);
      }
      const flat = nestFlatRows(rows, { idColumn, parentColumn, childrenKey, complain });
      for (const row of rows) row[childrenKey] = flat.nesting.childrenOf(row);
      top = flat.top;
    } else if (elements && !model.isList) top = nestAsElements(rows, childrenKey);
    // Nesting flat rows has reported their repeated ids already.
    const markup = isMarkup
      ? new MarkupState(top, model.isList ? null : childrenKey, idColumn, isFlatTree ? String : complain)
      : null;

    const isEmpty = !model.getIterFirst();
    // Data without rows may not say what its columns are.
    const isTelling = rows.length > 0 || table.columns.some(({ name }) => !model.columns.has(name));
    const isOtherData = lost.length > 0 && isTelling && !(elements && this.#markup);
    const isTooLong = top.length > MANY_ROWS && (isEmpty || !idColumn);
    if (isOtherData || isTooLong || this.#isAdopted || childrenKey !== this.#childrenKey) {
      this.model = this.Type.from(top, { childrenKey, columns: element.columns ?? undefined });
      this.model.columns.replaceWith(columns);
    } else {
      // Stated types are checked on each write, as in a store that was given them by a script.
      if (isEmpty && element.columns) model.setColumnTypes(element.columns);
      for (const { name, type } of lost) columns.add(name, type);
      model.columns.replaceWith(columns);
      model.batch(() => {
        if (markup) markup.applyTo(model, this.#markup);
        else model.replaceRows(top, isFlatTree && isEmpty ? null : idColumn);
        // A list has just inferred a column from any nested rows.
        model.columns.replaceWith(columns);
        model.loadStateChanged();
      });
    }
    this.#childrenKey = childrenKey;
    this.#isAdopted = false;
    this.#markup = markup;
  }
}

/** The stated columns, and then the table's others. */
function columnsOf(table: MarkupTable, stated: Readonly<Record<string, ColumnType>>): Columns {
  const columns = new Columns();
  const sortKeys = new Map(table.columns.map(({ name, sortKey }) => [name, sortKey]));
  for (const [name, type] of Object.entries(stated)) columns.add(name, type, sortKeys.get(name));
  for (const { name, type, sortKey } of table.columns) if (!columns.has(name)) columns.add(name, type, sortKey);
  return columns;
}

/** Nests rows as their `<cell-row>` elements are nested, and returns those at the top. */
function nestAsElements(rows: readonly Row[], childrenKey: string): Row[] {
  const byElement = new Map(rows.map((row) => [row[ORIGIN], row]));
  return rows.filter((row) => {
    const parent = byElement.get((row[ORIGIN] as Element).parentElement?.closest('cell-row'));
    if (parent) ((parent[childrenKey] ??= []) as Row[]).push(row);
    return !parent;
  });
}
