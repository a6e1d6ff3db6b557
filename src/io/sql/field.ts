import type { SortOrder } from '../../model/sort/value-order.js';
import type { Dialect } from './dialects/dialect.js';
import { allOf, anyOf, bind, isAmong, sql, TRUE, type Sql } from './sql.js';
import { checkValue, type SqlColumnType } from './values.js';

export interface Engine {
  readonly dialect: Dialect;
  /** `null` leaves the order of text to each column. */
  readonly collation: string | null;
}

/** A column, or a value worked out from columns, in each form that a statement needs. */
export class Field {
  constructor(
    private readonly engine: Engine,
    readonly name: string,
    readonly type: SqlColumnType,
    /** As it is stored. */
    readonly stored: Sql,
    /** Spares the tests for empty values, which keep an engine from using an index to sort. */
    readonly isNeverEmpty = false,
  ) {}

  /** For a SELECT list. */
  get selected(): Sql {
    const { dialect } = this.engine;
    if (this.type === 'number') return dialect.readNumber(this.stored);
    return this.type === 'date' ? dialect.readDate(this.stored) : this.comparable;
  }

  /** To compare with what `bind` gives. */
  get comparable(): Sql {
    const { dialect } = this.engine;
    if (this.type === 'string') return dialect.text(this.stored);
    return this.type === 'date' ? dialect.instant(this.stored) : this.stored;
  }

  /** Never NULL itself. */
  get isFilled(): Sql {
    const { stored, type } = this;
    const { dialect } = this.engine;
    const tests = [sql`${stored} IS NOT NULL`];
    if (type === 'string') tests.push(sql`${this.comparable} <> ''`);
    if (type === 'number') tests.push(dialect.isNumber(stored));
    if (type === 'date') tests.push(sql`${this.comparable} IS NOT NULL`);
    return this.isNeverEmpty ? TRUE : allOf(tests);
  }

  /** The value, with NULL for any empty one. */
  get orNull(): Sql {
    return this.#unlessEmpty(this.type === 'string' ? this.comparable : this.stored);
  }

  bind(given: unknown, isOneOfMany = false): Sql {
    const { dialect } = this.engine;
    const value = checkValue(this, given);
    if (typeof value === 'boolean') return dialect.bindBoolean(value);
    if (isFraction(value) && !isOneOfMany && dialect.bindLoneFraction)
      return dialect.bindLoneFraction(value, this.stored);
    if (this.type === 'number') return dialect.bindNumber(value);
    return this.type === 'date' ? dialect.bindDate(String(value)) : bind(value);
  }

  /** To compare with what `bind` gives for this value. */
  comparableTo(given: unknown): Sql {
    const { dialect } = this.engine;
    return dialect.widen && this.#needsWidening(given) ? dialect.widen(this.stored, this.type) : this.comparable;
  }

  isAmong(values: readonly unknown[]): Sql {
    const lists = [false, true].map((wide) => values.filter((value) => this.#needsWidening(value) === wide));
    const toTest = (list: unknown[]) =>
      isAmong(
        this.comparableTo(list[0]),
        list.map((value) => this.bind(value, list.length > 1)),
      );
    return anyOf(lists.filter((list) => list.length > 0).map(toTest));
  }

  /** Makes a value of this field compare as it sorts, as far as the engine can. */
  rank(value: Sql): Sql {
    return this.engine.dialect.comparesByCollation ? this.#collate(value) : value;
  }

  /** For ORDER BY, with empty values last unless the whole order is to be turned round. */
  sorted(order: SortOrder, isReversed = false): Sql {
    const { dialect, collation } = this.engine;
    const direction = (order === 'ascending') === isReversed ? sql`DESC` : sql`ASC`;
    const empties = this.isNeverEmpty ? sql`` : isReversed ? sql` NULLS FIRST` : sql` NULLS LAST`;
    const value = this.#unlessEmpty(this.comparable);
    return dialect.comparesByCollation || collation === null
      ? sql`${this.#collate(value)} ${direction}${empties}`
      : this.#collate(sql`${value} ${direction}${empties}`);
  }

  /** Another field of the same name. */
  with(stored: Sql, type = this.type): Field {
    return new Field(this.engine, this.name, type, stored);
  }

  #needsWidening(given: unknown): boolean {
    const value = checkValue(this, given);
    return this.type === 'date' ? String(value).includes('T') : isFraction(value);
  }

  #unlessEmpty(value: Sql): Sql {
    return this.isNeverEmpty ? value : sql`CASE WHEN ${this.isFilled} THEN ${value} END`;
  }

  #collate(value: Sql): Sql {
    const { dialect, collation } = this.engine;
    return this.type === 'string' && collation !== null ? dialect.collate(value, collation) : value;
  }
}

function isFraction(value: unknown): value is number {
  return typeof value === 'number' && !Number.isInteger(value);
}
