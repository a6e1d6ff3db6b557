import { CellComboBoxText } from '../elements/combo-box/combo-box-text.js';
import { define } from '../elements/shared/cell-element.js';
import './view.js';

export { CellComboBoxText };

define('cell-combo-box-text', CellComboBoxText);
