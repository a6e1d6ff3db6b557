import { bind, raw, sql } from '../sql.js';
import { isInt64, toRegExp, type Dialect } from './dialect.js';

const START = { year: sql`'%Y-01-01'`, month: sql`'%Y-%m-01'`, day: sql`'%Y-%m-%d'` };

export const clickhouse: Dialect = {
  mark: ({ type = 'String' }, index) => `{p${index}:${type}}`,
  pack: (values) => Object.fromEntries(values.map((value, index) => [`p${index}`, value])),

  // Digits that are bound as text take the type of the column that they are compared with.
  bindNumber: (value) =>
    bind(String(value), isInt64(value) ? 'Int64' : typeof value === 'number' ? 'Float64' : 'String'),
  // Only by way of its digits does a decimal or a float of 32 bits become the double that a request has.
  widen: (column, type) =>
    type === 'date'
      ? sql`toDateTime64(${column}, 6)`
      : sql`if(match(toTypeName(${column}), 'Float32|Decimal'), toFloat64(toString(${column})), toFloat64(${column}))`,
  bindBoolean: (value) => bind(Number(value), 'UInt8'),
  bindDate: (value) =>
    value.includes('T') ? sql`parseDateTime64BestEffort(${bind(value)}, 6)` : sql`toDate32(${bind(value)})`,

  readNumber: (value) => sql`toString(${value})`,
  readDate: (value) => sql`if(toTypeName(${value}) LIKE '%DateTime%',
    replaceRegexpOne(formatDateTime(toDateTime64(${value}, 6), '%Y-%m-%dT%H:%i:%S.%fZ', 'UTC'), '000Z$', 'Z'),
    toString(${value}))`,

  text: (value) => sql`toString(${value})`,
  instant: (value) => value,
  startOf: (period, value) => sql`toDate32(formatDateTime(${value}, ${START[period]}))`,
  isNumber: (value) => sql`${value} = ${value}`,

  collation: 'en-u-kn-true',
  collate: (text, collation) => sql`${text} COLLATE '${raw(collation.replace(/['\\]/g, '\\$&'))}'`,
  byCode: (text) => text,
  comparesByCollation: false,
  sortsInMemory: true,
  matches: (text, choices, isAtStart) => sql`match(${text}, ${bind(toRegExp(choices, isAtStart))})`,

  union: sql`UNION ALL`,
  lock: null,
};
