import { messageOf } from '../../base/errors.js';
import { checkWhere, type Where } from '../../model/conditions/condition.js';
import type { DatePeriod } from '../../model/groups/group-by.js';
import { CONFIRMED_PARTS, SERVER_TOTALS } from '../../model/paged/protocol.js';
import type { ConfirmedPart, RowsRequest, ServerTotal } from '../../model/paged/protocol.js';
import type { SortOrder } from '../../model/sort/value-order.js';
import { badPart, checkChoice, checkList, checkObject, RequestError } from '../http/request-error.js';
import type { Field } from './field.js';
import type { Table } from './table.js';

const TOTALS_BY_TYPE = {
  number: SERVER_TOTALS,
  string: ['min', 'max', 'count', 'distinct'],
  date: ['min', 'max', 'count', 'distinct'],
  boolean: ['count', 'distinct'],
} as const;

export interface SortKey {
  readonly field: Field;
  readonly order: SortOrder;
}

export interface Grouping {
  readonly field: Field;
  readonly period?: DatePeriod;
}

export interface Total {
  readonly field: Field;
  readonly func: ServerTotal;
}

/** A request for rows, checked against a table and its limits. It may have come from anyone. */
export class Question {
  readonly offset: number;
  readonly limit: number;
  readonly parent: unknown;
  readonly sort: readonly SortKey[];
  readonly filter: string;
  readonly find: { field: Field; value: unknown } | null;
  readonly where: Where;
  readonly groupBy: readonly Grouping[];
  readonly groupKeys: readonly unknown[];
  readonly totals: readonly Total[];
  /** The column with each row's parent, unless the table is flat or is to be taken as flat. */
  readonly parentField: Field | null;
  readonly applied: readonly ConfirmedPart[];

  constructor(
    private readonly table: Table,
    request: Partial<RowsRequest>,
  ) {
    const given = checkObject('The request', request);
    const { length } = table.fields;
    this.offset = checkWhole('The offset', given.offset ?? 0);
    this.limit = Math.min(checkWhole('The limit', given.limit ?? 100), table.limits.rows);
    this.parent = given.parent ?? null;
    this.sort = checkList('The sort', given.sort ?? [], length).map((key) => this.#toSortKey(key));
    this.filter = this.#checkSearch('The filter', given.filter ?? '');
    const find = given.find ? checkObject('The find', given.find) : null;
    this.find = find && { field: table.field(find.column), value: find.value };
    this.where = this.#checkWhere(given.where ?? []);
    this.groupBy = checkList('The groupBy', given.groupBy ?? [], length + 2).map((level) => this.#toGrouping(level));
    this.groupKeys = checkList('The groupKeys', given.groupKeys ?? [], this.groupBy.length);
    this.totals = Object.entries(checkObject('The totals', given.totals ?? {})).map((entry) => this.#toTotal(...entry));
    const flat = given.flat ?? false;
    if (typeof flat !== 'boolean') throw badPart('The flat', flat, 'true or false');
    this.parentField = flat ? null : table.parent;
    this.applied = CONFIRMED_PARTS.filter((part) => this[part].length > 0);
  }

  #toSortKey(given: unknown): SortKey {
    const { column, order = 'ascending' } = checkObject('A sort', given);
    return { field: this.table.field(column), order: checkChoice('The order', order, ['ascending', 'descending']) };
  }

  #toGrouping(given: unknown): Grouping {
    const { table } = this;
    const [, column, period] = /^(.*):(year|month|day)$/s.exec(typeof given === 'string' ? given : '') ?? [];
    if (!period || table.fields.some(({ name }) => name === given)) return { field: table.field(given) };
    const field = table.field(column);
    if (field.type !== 'date') throw new RequestError(`"${field.name}" has no dates to group by ${period}.`);
    return { field, period: period as DatePeriod };
  }

  #toTotal(column: string, func: unknown): Total {
    const field = this.table.field(column);
    return { field, func: checkChoice(`The total of "${column}"`, func, TOTALS_BY_TYPE[field.type]) };
  }

  #checkWhere(given: unknown): Where {
    const { limits } = this.table;
    checkList('The where', given, limits.conditions);
    let where;
    try {
      where = checkWhere(given, (column) => this.table.field(column));
    } catch (error) {
      throw error instanceof RequestError ? error : new RequestError(`A condition is wrong: ${messageOf(error)}`);
    }
    const values = where.flatMap(({ op, value }) => (op === 'in' || op === 'not-in' ? value : []));
    checkList('The list of values', values, limits.values);
    for (const { op, value } of where)
      if (op === 'contains' || op === 'starts-with') this.#checkSearch('A text', value);
    return where;
  }

  #checkSearch(part: string, text: unknown): string {
    const { searchLength } = this.table.limits;
    if (typeof text === 'string' && text.length <= searchLength) return text;
    throw badPart(part, text, `text of up to ${searchLength} characters`);
  }
}

function checkWhole(part: string, value: unknown): number {
  if (!Number.isSafeInteger(value) || (value as number) < 0) throw badPart(part, value, 'a whole number from 0');
  return value as number;
}
