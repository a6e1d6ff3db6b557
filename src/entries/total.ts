import { define } from '../elements/shared/cell-element.js';
import { CellTotal } from '../features/grouping/total-element.js';

export { CellTotal };

define('cell-total', CellTotal);
