import { defineFeature } from '../elements/view/features.js';
import { StickyAncestors } from '../features/sticky-ancestors/sticky-ancestors.js';

defineFeature('sticky-ancestors', (context) => context.table && new StickyAncestors(context, context.table));
