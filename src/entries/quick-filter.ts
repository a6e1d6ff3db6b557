import { defineFeature } from '../elements/view/features.js';
import { quickFilter } from '../features/quick-filter/quick-filter.js';

defineFeature('quick-filter', quickFilter);
