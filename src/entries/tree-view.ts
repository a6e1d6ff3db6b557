// The tree view with all that GTK's has. The features come first, so that a view that is in the page starts with them.
import './clipboard.js';
import './column-menu.js';
import './column-reorder.js';
import './column-resize.js';
import './context-menu.js';
import './csv-export.js';
import './drag.js';
import './editing.js';
import './hover.js';
import './quick-filter.js';
import './row-commands.js';
import './rubber-band.js';
import './saved-state.js';
import './search.js';
import './tooltips.js';

export * from './tree-view-core.js';
