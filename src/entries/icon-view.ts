import { CellIconView } from '../elements/icon-view/icon-view.js';
import { define } from '../elements/shared/cell-element.js';
import './area-box.js';
import './renderer-pixbuf.js';
import './renderer-text.js';

export { CellIconView };

define('cell-icon-view', CellIconView);
