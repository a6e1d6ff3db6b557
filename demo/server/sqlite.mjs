import initSqlJs from 'sql.js';

/** An empty SQLite database in memory, with the options that `sqlSource` needs for it. */
export async function openSqlite() {
  const database = new (await initSqlJs()).Database();
  function query(sql, parameters) {
    const statement = database.prepare(sql, parameters);
    try {
      const rows = [];
      while (statement.step()) rows.push(statement.getAsObject());
      return rows;
    } finally {
      statement.free();
    }
  }
  return { dialect: 'sqlite', query, database };
}
