import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { tree } from '../features/picker-tree/tree.js';

definePickerFeature('picker-tree', tree);
