import { define } from '../elements/shared/cell-element.js';
import { CellRowDetail } from '../features/row-detail/row-detail-element.js';
import './row-slots.js';

export { CellRowDetail };
export type { DetailShownDetail } from '../features/row-detail/row-detail-element.js';

define('cell-row-detail', CellRowDetail);
