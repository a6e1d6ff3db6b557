import { define } from '../elements/shared/cell-element.js';
import { CellGrouping } from '../features/grouping/grouping-element.js';
import './column-menu.js';

export { CellGrouping };

define('cell-grouping', CellGrouping);
