import { define } from '../elements/shared/cell-element.js';
import { defineFeature } from '../elements/view/features.js';
import { ColumnFilters } from '../features/filter/column-filters.js';
import { CellFilter } from '../features/filter/filter-element.js';
import './column-menu.js';
// A list of values is a tree view.
import './tree-view-core.js';

export { CellFilter };

defineFeature('filter', (context) => context.table && new ColumnFilters(context, context.table));
define('cell-filter', CellFilter);
