import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { clear } from '../features/picker-clear/clear.js';

definePickerFeature('picker-clear', clear);
