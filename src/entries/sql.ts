// For servers. It has no DOM and no driver.
export { RequestError } from '../io/http/request-error.js';
export type { SqlDialect, SqlLimits, SqlParameters, SqlQuery, SqlSourceOptions } from '../io/sql/options.js';
export { sqlSource, type SqlSource } from '../io/sql/sql-source.js';
export type { SqlValue } from '../io/sql/sql.js';
export type { SqlColumnType } from '../io/sql/values.js';
