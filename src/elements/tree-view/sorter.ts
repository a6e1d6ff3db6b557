import { messageOf } from '../../base/errors.js';
import type { ColumnRef } from '../../model/columns.js';
import { isSortable, type SortColumn } from '../../model/sort/tree-sortable.js';
import type { ShownRows } from '../../state/shown-rows.js';
import type { CellColumn } from '../column/column.js';
import type { ColumnList } from './column-list.js';

/** Sorts the model from the headers, and has the headers show how the model is sorted. */
export class Sorter {
  #disconnect: (() => void) | undefined;
  /** The columns whose arrow comes from the model, and not from the page. */
  readonly #marked = new WeakSet<CellColumn>();

  constructor(
    private readonly rows: ShownRows,
    private readonly columns: Pick<ColumnList, 'all'>,
    private readonly changed: () => void,
  ) {}

  get sortColumns(): readonly SortColumn[] {
    const { model } = this.rows;
    return isSortable(model) ? model.sortColumns : [];
  }

  /** The model holds a handler only while the view is in a page. */
  followModel(isInPage: boolean): void {
    this.#disconnect?.();
    this.#disconnect = isInPage ? this.rows.model.on('sort-column-changed', () => this.#showSort()) : undefined;
    this.#showSort();
  }

  /** The place of a column among those that are sorted by, or -1. */
  rankOf({ sortColumnId }: CellColumn): number {
    const { columns } = this.rows.model;
    const nameOf = (id: ColumnRef) => columns.find(id)?.name ?? id;
    return this.sortColumns.findIndex((sort) => nameOf(sort.sortColumnId) === nameOf(sortColumnId));
  }

  showSortIn(column: CellColumn): void {
    const follows = column.sortColumnId !== -1 && isSortable(this.rows.model);
    if (follows) this.#marked.add(column);
    else if (!this.#marked.delete(column)) return;
    const rank = this.rankOf(column);
    column.sortIndicator = rank >= 0;
    if (rank >= 0) column.sortOrder = this.sortColumns[rank].order;
  }

  #showSort(): void {
    for (const column of this.columns.all) this.showSortIn(column);
    this.changed();
  }

  /** Goes from ascending to descending to unsorted. With `isAdded`, the other sort columns stay. */
  cycle(column: CellColumn, isAdded: boolean): void {
    const { sortColumnId } = column;
    if (sortColumnId === -1) return;
    const { sortColumns } = this;
    const rank = this.rankOf(column);
    const order = rank < 0 || (!isAdded && sortColumns.length > 1) ? 'ascending' : 'descending';
    const next: SortColumn[] =
      order === 'descending' && sortColumns[rank].order === order ? [] : [{ sortColumnId, order }];
    this.sortBy(column, isAdded ? sortColumns.toSpliced(rank < 0 ? Infinity : rank, 1, ...next) : next);
  }

  /** Sorts for the user, who has acted on `column`. */
  sortBy(column: CellColumn, sortColumns: readonly SortColumn[]): void {
    const { model } = this.rows;
    const complain = (problem: string) => column.complain(problem, `sort-column-id="${column.sortColumnId}"`);
    try {
      if (isSortable(model)) model.sortColumns = sortColumns;
      else complain('The model cannot sort. Put a TreeModelSort on top, or cancel "clicked".');
    } catch (error) {
      complain(messageOf(error));
    }
  }
}
