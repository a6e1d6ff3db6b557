// Lets `loadTable` and the store elements read Parquet files.
import { addFileFormat } from '../io/file-formats.js';
import { readParquet, readParquetInParts } from '../io/columnar/read-parquet.js';

addFileFormat({ name: 'parquet', read: readParquet, readInParts: readParquetInParts });

export { readParquet };
