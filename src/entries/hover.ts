import { defineFeature } from '../elements/view/features.js';
import { hover } from '../features/hover/hover.js';

defineFeature('hover', hover);
