import { defineFeature } from '../elements/view/features.js';
import { printAll } from '../features/print-all/print-all.js';

defineFeature('print-all', printAll);
