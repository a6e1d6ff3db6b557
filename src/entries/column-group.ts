import { define } from '../elements/shared/cell-element.js';
import { defineFeature } from '../elements/view/features.js';
import { CellColumnGroup } from '../features/column-group/column-group-element.js';
import { GroupHeaders } from '../features/column-group/group-headers.js';

export { CellColumnGroup };

defineFeature('column-group', (context) => context.table && new GroupHeaders(context, context.table));
define('cell-column-group', CellColumnGroup);
