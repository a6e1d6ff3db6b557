import { defineFeature } from '../elements/view/features.js';
import { ColumnReorder } from '../features/column-reorder/column-reorder.js';

defineFeature('column-reorder', (context) => context.table && new ColumnReorder(context, context.table));
