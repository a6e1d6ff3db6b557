import { define } from '../elements/shared/cell-element.js';
import { CellToolbar } from '../features/toolbar/toolbar-element.js';
import './csv-export.js';
import './quick-filter.js';

export { CellToolbar };

define('cell-toolbar', CellToolbar);
