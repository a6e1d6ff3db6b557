// The all-in-one file, as it is shipped.
import '/dist/cell-elements.min.js';

export { mount } from '../cell-elements-markup.js';
