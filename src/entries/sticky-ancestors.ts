import { defineFeature } from '../elements/view/features.js';
import { stickyAncestors } from '../features/sticky-ancestors/sticky-ancestors.js';

defineFeature('sticky-ancestors', (context) => context.table && stickyAncestors(context, context.table));
