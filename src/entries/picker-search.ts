import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { search } from '../features/picker-search/search.js';

definePickerFeature('picker-search', search);
