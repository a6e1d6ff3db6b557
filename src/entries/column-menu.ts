import { defineFeature } from '../elements/view/features.js';
import { ColumnMenu } from '../features/column-menu/column-menu.js';

defineFeature('column-menu', (context) => context.table && new ColumnMenu(context, context.table));
