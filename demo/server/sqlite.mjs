import { DatabaseSync } from 'node:sqlite';

/** An empty SQLite database in memory, with the options that `sqlSource` needs for it. */
export function openSqlite() {
  const database = new DatabaseSync(':memory:');
  const query = (sql, parameters = []) => database.prepare(sql).all(...parameters);
  return { dialect: 'sqlite', query, database };
}
