import { afterEach, beforeEach, mock } from 'node:test';
import { ListStore, readTable } from '../../src/core.js';

export const csv = (text, options) => readTable(text, { name: 'a.csv', ...options });
export const json = (value, options) =>
  readTable(typeof value === 'string' ? value : JSON.stringify(value), { name: 'a.json', ...options });

export const namesOf = ({ columns }) => columns.map(({ name }) => name);
export const cellsOf = ({ columns, rows }) => rows.map((row) => columns.map(({ name }) => row[name]));

/** A column's values in the order in which a store would sort them. */
export function sorted({ columns, rows }, name) {
  const { sortKey = (value) => value } = columns.find((column) => column.name === name);
  const store = ListStore.from(rows.map((row) => ({ value: row[name], key: sortKey(row[name]) })));
  store.setSortColumnId('key');
  return [...store].map(({ value }) => value);
}

/** Collects what each test of a suite logs as a warning. */
export function watchWarnings() {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    mock.method(console, 'warn', (message) => warnings.push(message));
  });
  afterEach(() => mock.restoreAll());
  return warnings;
}
