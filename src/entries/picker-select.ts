import { definePickerFeature } from '../elements/combo-box/picker-features.js';
import { nativeSelect } from '../features/picker-select/native-select.js';

definePickerFeature('picker-select', nativeSelect);
