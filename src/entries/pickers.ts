// Both combo boxes, with all their features.
import './picker-clear.js';
import './picker-headings.js';
import './picker-multiple.js';
import './picker-search.js';
import './picker-select.js';
import './picker-tree.js';

export * from './combo-box-text.js';
export * from './combo-box.js';
