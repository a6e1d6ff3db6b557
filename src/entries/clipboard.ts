import { defineFeature } from '../elements/view/features.js';
import { clipboard } from '../features/clipboard/clipboard.js';

defineFeature('clipboard', clipboard);
