import { CellComboBox } from '../elements/combo-box/combo-box.js';
import { define } from '../elements/shared/cell-element.js';
import './view.js';

export { CellComboBox };
export type { TagDetail } from '../elements/combo-box/combo-box.js';
export type { FormatEntryTextDetail } from '../elements/combo-box/single-value.js';

define('cell-combo-box', CellComboBox);
