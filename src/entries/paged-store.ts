import { define } from '../elements/shared/cell-element.js';
import { CellPagedStore } from '../elements/stores/paged-store.js';

export { CellPagedStore };

define('cell-paged-store', CellPagedStore);
