import { bind, identifier, raw, sql } from '../sql.js';
import { isInt64, toRegExp, type Dialect } from './dialect.js';

export const postgres: Dialect = {
  mark: ({ type }, index) => `$${index + 1}${type ? `::${type}` : ''}`,
  pack: (values) => values,

  // An index on a column of integers is of no use in a comparison with a numeric.
  bindNumber: (value) => bind(String(value), isInt64(value) ? 'bigint' : 'numeric'),
  // The planner drops the column from this expression, so an index can still be used.
  bindLoneFraction: (value, column) => sql`CASE pg_typeof(CASE WHEN false THEN ${column} END) WHEN 'real'::regtype
    THEN ${bind(String(Math.fround(value)), 'numeric')} ELSE ${bind(String(value), 'numeric')} END`,
  bindBoolean: (value) => bind(value, 'boolean'),
  // As text first, since some drivers would otherwise pass the value through a Date.
  bindDate: (value) => bind(value, /T.*[Z+-]/.test(value) ? 'text::timestamptz' : 'text::timestamp'),

  readNumber: (value) => sql`(${value})::text`,
  readDate: (value) => sql`to_json(${value}) #>> '{}'`,

  text: (value) => sql`(${value})::text`,
  instant: (value) => value,
  startOf: (period, value) => sql`date_trunc('${raw(period)}', ${value})::date`,
  isNumber: (value) => sql`${value} <> 'NaN'::numeric`,

  collation: 'und-x-icu',
  collate: (text, collation) => sql`${text} COLLATE ${identifier(collation)}`,
  byCode: (text) => sql`${text} COLLATE "C"`,
  comparesByCollation: true,
  matches: (text, choices, isAtStart) => sql`${text} ~ ${bind(toRegExp(choices, isAtStart))}`,

  union: sql`UNION`,
  lock: sql`FOR UPDATE`,
};
