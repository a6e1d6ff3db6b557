import { oneOf, quote } from '../base/errors.js';
import { invalid, toChoice } from '../base/property.js';
import { readPath } from './nested-fields.js';

export { writeField } from './nested-fields.js';

const COLUMN_TYPES = ['string', 'number', 'boolean', 'date', 'object'] as const;

/** `object` takes any value. */
export type ColumnType = (typeof COLUMN_TYPES)[number];
/** A column's name or index. */
export type ColumnRef = string | number;
/** Types by name, or a list of types for columns that are known by index alone. */
export type ColumnTypes = Readonly<Record<string, ColumnType>> | readonly ColumnType[];
/** A row's values by column name. */
export type Row = Record<string, unknown>;

export interface Column {
  readonly name: string;
  /** -1 for a path into another column's objects, such as `owner.name`, which is not among `Columns.all`. */
  readonly index: number;
  /** Only a guess if `isGuess`. `Columns.typeOf` then looks further. */
  readonly type: ColumnType;
  /** Whether no value had been seen when the column was added. */
  readonly isGuess: boolean;
  /** The parts of a name with dots, by which a row that has no field of that name is read. */
  readonly path: readonly string[] | null;
  /** True for names such as `constructor`, which every object seems to have. */
  readonly isInherited: boolean;
  /** Gives what a value sorts by, if that is not the value itself. */
  readonly sortKey?: (value: unknown) => unknown;
}

/** The columns of a model, by name and by index. */
export class Columns {
  readonly all: Column[] = [];
  /** Asked about an unknown name before it counts as a mistake. It may add the column. */
  discover: ((name: string) => void) | null = null;
  /** Looks through the rows for a column's type: `null` if it has only empty values, `undefined` if no row has it. */
  search: ((column: Column) => ColumnType | null | undefined) | null = null;

  readonly #byName = new Map<ColumnRef, Column>();

  constructor(types: ColumnTypes = {}) {
    if (typeof types !== 'object') throw invalid(types, "column types such as { name: 'string', size: 'number' }");
    for (const [name, type] of Object.entries(types)) this.add(name, toChoice(COLUMN_TYPES, type));
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Without a type, the column counts as text until its rows say otherwise. */
  add(name: string, type: ColumnType | null, sortKey?: Column['sortKey']): void {
    const column = { ...describeColumn(name, type, this.all.length), sortKey };
    this.all.push(column);
    this.#byName.set(name, column);
  }

  /** Changes this object, which the layers above a model share. */
  replaceWith(other: Columns): void {
    this.all.length = 0;
    this.#byName.clear();
    this.discover = other.discover;
    for (const { name, type, isGuess, sortKey } of other.all) this.add(name, isGuess ? null : type, sortKey);
  }

  /** A string is a name first, and an index only if no column has that name. */
  find(ref: ColumnRef): Column | undefined {
    if (typeof ref === 'number') return this.all[ref];
    const named = this.#byName.get(ref);
    if (named || typeof ref !== 'string') return named;
    if (/^\d+$/.test(ref) && Number(ref) < this.all.length) return this.all[Number(ref)];
    const nested = this.#findNested(ref);
    if (!nested) this.discover?.(ref);
    return nested ?? this.#byName.get(ref);
  }

  /** The type of a column's values. This may have to look through all rows, so ask only when it matters. */
  typeOf(ref: ColumnRef): ColumnType {
    const column = this.get(ref);
    return (column.isGuess && this.search?.(column)) || column.type;
  }

  get(ref: ColumnRef): Column {
    const column = this.find(ref);
    if (column) return column;
    const choices = [...this.all.map(({ name }) => quote(name)), `an index from 0 to ${this.all.length - 1}`];
    const advice = this.all.length ? `Use ${oneOf(choices)}.` : 'It has no columns.';
    throw new RangeError(`The model has no column ${quote(ref)}. ${advice}`);
  }

  #findNested(name: string): Column | undefined {
    const column = describeColumn(name, null, -1);
    // Without `search`, `discover` may accept any name. It would make up `owner` for `owner.name`, so it is not asked.
    const holder = column.path && (this.search ? this.find(column.path[0]) : this.#byName.get(column.path[0]));
    if (!holder || holder.name !== column.path[0] || (holder.type !== 'object' && !holder.isGuess)) return undefined;
    if (this.search && this.search(column) === undefined) return undefined;
    this.#byName.set(name, column);
    return column;
  }
}

export function describeColumn(name: string, type: ColumnType | null, index: number): Column {
  const path = name.includes('.') ? name.split('.') : null;
  const guess = index < 0 ? 'object' : 'string';
  return { name, index, type: type ?? guess, isGuess: !type, path, isInherited: name in Object.prototype };
}

export function readField(row: Row, column: Column): unknown {
  if (column.path && !(column.name in row)) return readPath(row, column.path);
  return column.isInherited && !Object.hasOwn(row, column.name) ? undefined : row[column.name];
}

export function isEmptyValue(value: unknown): boolean {
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

/** The type that a value suggests for its column; `null` if it suggests none. */
export function typeOfValue(value: unknown): ColumnType | null {
  if (value === null || value === undefined) return null;
  if (value instanceof Date) return 'date';
  const type = typeof value;
  if (type === 'bigint') return 'number';
  return type === 'string' || type === 'number' || type === 'boolean' ? type : 'object';
}
