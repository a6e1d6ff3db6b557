// The three entries that the page needs, through the page's own bundler.
import 'cell-elements-entries/tree-view-core.js';
import 'cell-elements-entries/renderer-toggle.js';
import 'cell-elements-entries/renderer-progress.js';

export { mount } from '../cell-elements-markup.js';
