import { defineApiFeature } from '../elements/view/features.js';
import { SavedState } from '../features/saved-state/saved-state.js';

defineApiFeature('saved-state', (context) => context.table && new SavedState(context, context.table));
