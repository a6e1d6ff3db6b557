import { bind, identifier, sql } from '../sql.js';
import type { Dialect } from './dialect.js';

const START = { year: sql`'start of year'`, month: sql`'start of month'`, day: sql`'start of day'` };

export const sqlite: Dialect = {
  // Drivers bind every number as a float, and a column of text would take 7 for '7.0'. The plus undoes the cast's affinity.
  mark: ({ value }) => (Number.isSafeInteger(value) ? '+CAST(? AS INTEGER)' : '?'),
  pack: (values) => values,

  bindNumber: (value) => (typeof value === 'number' ? bind(value) : sql`CAST(${bind(value)} AS NUMERIC)`),
  bindBoolean: (value) => bind(Number(value)),
  bindDate: (value) => sql`julianday(${bind(value)})`,

  // Only integers are read as text. A float would keep just 15 digits that way.
  readNumber: (value) => sql`CASE typeof(${value}) WHEN 'integer' THEN CAST(${value} AS TEXT) ELSE ${value} END`,
  readDate: (value) => value,

  text: (value) => value,
  instant: (value) => sql`julianday(${value})`,
  startOf: (period, value) => sql`date(${value}, ${START[period]})`,
  // The shell's `.import` leaves empty text in a column of numbers.
  isNumber: (value) => sql`${value} <> ''`,

  collation: 'NOCASE',
  collate: (text, collation) => sql`${text} COLLATE ${identifier(collation)}`,
  byCode: (text) => sql`${text} COLLATE BINARY`,
  comparesByCollation: true,
  // Unlike LIKE, GLOB has classes of characters, and they reach beyond ASCII.
  matches: (text, choices, isAtStart) =>
    sql`${text} GLOB ${bind(`${isAtStart ? '' : '*'}${choices.map(toGlobClass).join('')}*`)}`,
  searchAscii: (text, folded, isAtStart, otherwise) => sql`CASE WHEN length(${text}) = length(CAST(${text} AS BLOB))
    THEN ${text} LIKE ${bind(`${isAtStart ? '' : '%'}${folded.replace(/[!%_]/g, '!$&')}%`)} ESCAPE '!' ELSE ${otherwise} END`,

  union: sql`UNION`,
  lock: sql``,
};

/** GLOB has no escapes. In a class, `]` and `-` are plain only at the start, and `^` only elsewhere. */
function toGlobClass(characters: string): string {
  if (characters === '^') return characters;
  return `[${characters.startsWith('^') ? `${characters.slice(1)}^` : characters}]`;
}
