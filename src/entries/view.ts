import { CellView } from '../elements/cell-view/cell-view.js';
import { define } from '../elements/shared/cell-element.js';
import './area-box.js';
import './renderer-text.js';

export { CellView };

define('cell-view', CellView);
