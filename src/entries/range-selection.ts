import { define } from '../elements/shared/cell-element.js';
import { CellRangeSelection } from '../features/range-selection/range-selection.js';
import './editing.js';

export { CellRangeSelection };
export type { CellRange, RangeCorner } from '../features/range-selection/range-selection.js';

define('cell-range-selection', CellRangeSelection);
