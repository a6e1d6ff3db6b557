import { CellIconView } from '../elements/icon-view/icon-view.js';
import { define } from '../elements/shared/cell-element.js';
import './area-box.js';
import './clipboard.js';
import './context-menu.js';
import './drag.js';
import './editing.js';
import './renderer-pixbuf.js';
import './renderer-text.js';
import './row-commands.js';
import './rubber-band.js';
import './search.js';
import './tooltips.js';

export { CellIconView };

define('cell-icon-view', CellIconView);
