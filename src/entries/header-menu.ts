import { define } from '../elements/shared/cell-element.js';
import { CellHeaderMenu } from '../features/column-menu/header-menu-element.js';
import './column-menu.js';

export { CellHeaderMenu };

define('cell-header-menu', CellHeaderMenu);
