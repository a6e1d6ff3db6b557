import { defineFeature } from '../elements/view/features.js';
import { pageStyles } from '../features/page-styles/page-styles.js';

defineFeature('page-styles', pageStyles);
