// The autoloader, which fetches the tree view with all of GTK's features.
import '/dist/autoload.js';

export { mount } from '../cell-elements-markup.js';
