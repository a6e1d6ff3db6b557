import { defineFeature } from '../elements/view/features.js';
import { parts } from '../features/parts/parts.js';

defineFeature('parts', parts);
