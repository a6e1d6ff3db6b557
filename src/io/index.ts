export { httpRows, httpSave } from './http/http-rows.js';
export { addFileFormat, type FileFormat, type FormatOptions } from './file-formats.js';
export { loadTable, type LoadOptions, type LoadProgress } from './load-table.js';
export { ReadError } from './read-error.js';
export { readTable, type ReadOptions } from './read-table.js';
export type { FileOptions, Table, TableColumn, TableOptions } from './table.js';
export { tableFromText } from './text/text-table.js';
