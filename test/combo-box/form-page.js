// The script of the pages that tests open in a frame. Loading less than the whole library keeps each visit quick.
import '../../src/entries/combo-box.js';
import '../../src/entries/combo-box-text.js';
import '../../src/entries/picker-multiple.js';
