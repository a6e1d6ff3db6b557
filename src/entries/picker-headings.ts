import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { headings } from '../features/picker-headings/headings.js';

definePickerFeature('picker-headings', headings);
