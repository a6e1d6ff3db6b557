import { defineFeature } from '../elements/view/features.js';
import { ColumnResize } from '../features/column-resize/column-resize.js';

defineFeature('column-resize', (context) => context.table && new ColumnResize(context, context.table));
