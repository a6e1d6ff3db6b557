// Lets `loadTable` and the store elements read Excel workbooks.
import { addFileFormat } from '../io/file-formats.js';
import { readXlsx } from '../io/xlsx/read-xlsx.js';

addFileFormat({ name: 'xlsx', read: readXlsx });

export { readXlsx };
