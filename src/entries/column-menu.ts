import { defineFeature } from '../elements/view/features.js';
import { columnMenu } from '../features/column-menu/column-menu.js';

defineFeature('column-menu', columnMenu);
