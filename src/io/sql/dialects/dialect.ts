import type { DatePeriod } from '../../../model/groups/group-by.js';
import type { Parameter, Sql, SqlValue } from '../sql.js';
import type { SqlColumnType } from '../values.js';

/** All that differs between engines. Text that is compared or sorted has been through `text` first. */
export interface Dialect {
  /** The mark for a parameter, counted from 0. */
  mark(parameter: Parameter, index: number): string;
  /** The parameters as the engine's drivers take them. */
  pack(values: SqlValue[]): SqlValue[] | Record<string, SqlValue>;

  /** A number, or the digits of one that a double cannot hold. */
  bindNumber(value: number | string): Sql;
  /** For an engine in which a column of 32-bit floats finds its own 0.1 only in a list of several values. */
  bindLoneFraction?(value: number, column: Sql): Sql;
  /** A column as it must be to compare with a fraction or a time of day, whatever its own precision. */
  widen?(column: Sql, type: SqlColumnType): Sql;
  bindBoolean(value: boolean): Sql;
  /** ISO text, to compare with what `instant` gives. */
  bindDate(value: string): Sql;

  /** A number in a form that no driver rounds. */
  readNumber(value: Sql): Sql;
  /** A date as ISO text. */
  readDate(value: Sql): Sql;

  text(value: Sql): Sql;
  /** A date in a form that compares and sorts by time. */
  instant(value: Sql): Sql;
  /** The first day of a date's year, month or day. */
  startOf(period: DatePeriod, value: Sql): Sql;
  /** False for what, besides NULL, stands for an empty cell among numbers. */
  isNumber(value: Sql): Sql;

  /** The nearest that the engine has to the order of local models. */
  readonly collation: string;
  collate(text: Sql, collation: string): Sql;
  /** Text that compares by its characters' codes, as in conditions. */
  byCode(text: Sql): Sql;
  /** False if only ORDER BY takes a collation. */
  readonly comparesByCollation: boolean;
  /** Whether a sort holds in memory all the rows that come before a page. */
  readonly sortsInMemory?: boolean;
  /** Whether a text has a run of characters, each one of those in its string of `choices`. */
  matches(text: Sql, choices: readonly string[], isAtStart: boolean): Sql;
  /** A quicker search that is right for ASCII text, if the engine has one. Other text gets the test `otherwise`. */
  searchAscii?(text: Sql, folded: string, isAtStart: boolean, otherwise: Sql): Sql;

  /** What joins the halves of a recursive query. */
  readonly union: Sql;
  /** What makes a SELECT hold its rows until the transaction ends; `null` if the engine has no transactions. */
  readonly lock: Sql | null;
}

/** `Dialect.matches` as a regular expression, which also passes over accents that are characters of their own. */
export function toRegExp(choices: readonly string[], isAtStart: boolean): string {
  const classes = choices.map((characters) => `[${characters.replace(/[\\\][^-]/g, '\\$&')}]`);
  return (isAtStart ? '^' : '') + classes.join('[\u0300-\u036f]*');
}

/** Whether a number or its digits fit a signed 64-bit integer. */
export function isInt64(value: number | string): boolean {
  return /^-?\d+$/.test(String(value)) && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
}
