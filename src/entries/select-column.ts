import { define } from '../elements/shared/cell-element.js';
import { CellSelectColumn } from '../features/select-column/select-column-element.js';

export { CellSelectColumn };

define('cell-select-column', CellSelectColumn);
