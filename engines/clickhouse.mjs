import { Session } from 'chdb';

/** Starts ClickHouse inside this process, with its data in a folder, or in a temporary one. */
export function openClickHouse(folder) {
  const session = new Session(folder);
  return {
    dialect: 'clickhouse',
    async query(sql, parameters = {}, { signal } = {}) {
      const result = await session.queryBindAsync(sql, parameters, { format: 'JSONEachRow', signal });
      return result
        .text()
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));
    },
    close: () => (folder ? session.close() : session.cleanup()),
  };
}
