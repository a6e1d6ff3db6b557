// Lets `loadTable` and the store elements read Arrow and Feather files.
import { addFileFormat } from '../io/file-formats.js';
import { readArrow } from '../io/columnar/read-arrow.js';

addFileFormat({ name: 'arrow', read: readArrow });

export { readArrow };
