import { CellAreaBoxElement } from '../elements/layout/area-element.js';
import { define } from '../elements/shared/cell-element.js';

export { CellAreaBoxElement, CellAreaElement, defineAreaElement } from '../elements/layout/area-element.js';

define('cell-area-box', CellAreaBoxElement);
