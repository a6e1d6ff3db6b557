// Lets `loadTable` and the store elements read Parquet files.
import { addFileFormat } from '../io/file-formats.js';
import { readParquet } from '../io/columnar/read-parquet.js';

addFileFormat({ name: 'parquet', read: readParquet });

export { readParquet };
