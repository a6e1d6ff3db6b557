import { define } from '../elements/shared/cell-element.js';
import { defineFeature } from '../elements/view/features.js';
import { CellGrouping } from '../features/grouping/grouping-element.js';
import { showServerGroups } from '../features/grouping/summaries.js';
import './column-menu.js';

export { CellGrouping };

defineFeature('grouping', (context) => context.table && showServerGroups(context, context.table));
define('cell-grouping', CellGrouping);
