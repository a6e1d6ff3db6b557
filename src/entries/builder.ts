import { CellBuilder } from '../elements/builder/builder.js';
import { define } from '../elements/shared/cell-element.js';
import './combo-box-text.js';
import './combo-box.js';
import './entry-completion.js';
import './icon-view.js';
import './renderer-accel.js';
import './renderer-combo.js';
import './renderer-pixbuf.js';
import './renderer-progress.js';
import './renderer-spin.js';
import './renderer-spinner.js';
import './renderer-toggle.js';
import './tree-view.js';

export { CellBuilder };
export { loadUi, type LoadedUi, type LoadUiOptions } from '../elements/builder/ui-builder.js';

define('cell-builder', CellBuilder);
