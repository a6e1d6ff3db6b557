import { defineFeature } from '../elements/view/features.js';
import { Navigation } from '../features/navigation/navigation.js';

export type { LinkClickDetail } from '../features/navigation/navigation.js';

defineFeature('navigation', (context) => context.table && new Navigation(context, context.table));
