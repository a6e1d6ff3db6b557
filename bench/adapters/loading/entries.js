// The files that the package ships for the three entries that the page needs.
import '/dist/autoload/tree-view-core.js';
import '/dist/autoload/renderer-toggle.js';
import '/dist/autoload/renderer-progress.js';

export { mount } from '../cell-elements-markup.js';
