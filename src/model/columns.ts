import { oneOf, quote } from '../base/errors.js';
import { invalid, toChoice } from '../base/property.js';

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
  readonly index: number;
  readonly type: ColumnType;
  /** True for names such as `constructor`, which every object seems to have. */
  readonly isInherited: boolean;
}

/** The columns of a model, by name and by index. */
export class Columns {
  readonly all: Column[] = [];
  /** Asked about an unknown name before it counts as a mistake. It may add the column. */
  discover: ((name: string) => void) | null = null;

  readonly #byName = new Map<ColumnRef, Column>();

  constructor(types: ColumnTypes = {}) {
    if (typeof types !== 'object') throw invalid(types, "column types such as { name: 'string', size: 'number' }");
    for (const [name, type] of Object.entries(types)) this.add(name, toChoice(COLUMN_TYPES, type));
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  add(name: string, type: ColumnType): void {
    const column = { name, type, index: this.all.length, isInherited: name in Object.prototype };
    this.all.push(column);
    this.#byName.set(name, column);
  }

  /** Changes this object, which the layers above a model share. */
  replaceWith(other: Columns): void {
    this.all.length = 0;
    this.#byName.clear();
    this.discover = other.discover;
    for (const { name, type } of other.all) this.add(name, type);
  }

  /** A string is a name first, and an index only if no column has that name. */
  find(ref: ColumnRef): Column | undefined {
    if (typeof ref === 'number') return this.all[ref];
    const named = this.#byName.get(ref);
    if (named || typeof ref !== 'string') return named;
    if (/^\d+$/.test(ref) && Number(ref) < this.all.length) return this.all[Number(ref)];
    this.discover?.(ref);
    return this.#byName.get(ref);
  }

  get(ref: ColumnRef): Column {
    const column = this.find(ref);
    if (column) return column;
    const choices = [...this.all.map(({ name }) => quote(name)), `an index from 0 to ${this.all.length - 1}`];
    const advice = this.all.length ? `Use ${oneOf(choices)}.` : 'It has no columns.';
    throw new RangeError(`The model has no column ${quote(ref)}. ${advice}`);
  }
}

export function readField(row: Row, column: Column): unknown {
  return column.isInherited && !Object.hasOwn(row, column.name) ? undefined : row[column.name];
}

/** Plain assignment would take `__proto__` for the prototype. */
export function writeField(row: Row, name: string, value: unknown): void {
  if (name !== '__proto__') row[name] = value;
  else Object.defineProperty(row, name, { value, enumerable: true, writable: true, configurable: true });
}

/** The type that a value suggests for its column; `null` if it suggests none. */
export function typeOfValue(value: unknown): ColumnType | null {
  if (value === null || value === undefined) return null;
  if (value instanceof Date) return 'date';
  const type = typeof value;
  if (type === 'bigint') return 'number';
  return type === 'string' || type === 'number' || type === 'boolean' ? type : 'object';
}
