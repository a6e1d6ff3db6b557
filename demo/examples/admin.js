// The screen needs no script. This add-on puts Excel beside CSV in the toolbar's export menu.
import '../dist/cell-elements.xlsx.min.js';
