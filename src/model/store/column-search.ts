import { describeColumn, isEmptyValue, type Column, type Columns, type ColumnType } from '../columns.js';
import { isObject } from '../nested-fields.js';
import type { Field } from './fields-to-write.js';

/** A column's type; `null` if it has only empty values, and `undefined` if no row has it. */
type Finding = ColumnType | null | undefined;

/** Answers what a store's first rows could not tell about its columns. Each answer is kept for as long as it holds. */
export class ColumnSearch {
  readonly #found = new Map<string, Finding>();

  constructor(
    private readonly columns: Columns,
    private readonly searchRows: (column: Column) => Finding,
  ) {}

  /** Adds a column of this name, if any row has it. */
  discover(name: string): void {
    const type = this.#find(describeColumn(name, null, -1));
    if (type !== undefined) this.columns.add(name, type);
  }

  /**
   * A nested name that no row has, such as `owner.nmae`, is a mistake only if the columns are inferred and some row has
   * an `owner`. Otherwise it counts as an empty column.
   */
  typeOf(column: Column, areInferred: boolean): Finding {
    const type = this.#find(column);
    const holder = column.path && this.columns.find(column.path[0]);
    return type === undefined && holder && !(areInferred && this.#find(holder)) ? null : type;
  }

  /** A column that gets a value may have a type now, and so may the paths into that value. */
  noteWritten(fields: readonly Field[]): void {
    if (this.#found.size === 0) return;
    for (const [name, type] of this.#found) {
      const isFilled = (field: Field) =>
        !isEmptyValue(field.value) && (name === field.name || (name.includes('.') && isObject(field.value)));
      if (!type && fields.some(isFilled)) this.#found.delete(name);
    }
  }

  /** Rows have come. */
  forgetEmpty(): void {
    for (const [name, type] of this.#found) if (!type) this.#found.delete(name);
  }

  /** The rows have been replaced. */
  forget(): void {
    this.#found.clear();
  }

  #find(column: Column): Finding {
    if (!this.#found.has(column.name)) this.#found.set(column.name, this.searchRows(column));
    return this.#found.get(column.name);
  }
}
