import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { multiple } from '../features/picker-multiple/multiple.js';

definePickerFeature('picker-multiple', multiple);
