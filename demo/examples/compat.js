const $ = (selector) => document.querySelector(selector);
const view = $('#features');

const COLOURS = {
  deprecated: 'light-dark(#b0222b, #ff8f87)',
  experimental: 'light-dark(#8a5a00, #f5c86b)',
  'non-standard': 'light-dark(#613583, #d3a5f0)',
};
// A phone needs the room for the names.
const SHORT = { deprecated: 'dep.', experimental: 'exp.', 'non-standard': 'n-s.' };
const isNarrow = matchMedia('(width < 600px)').matches;

$('#name').setCellDataFunc($('#icon'), (column, cell) => {
  cell.iconName = cell.isExpanded ? 'folder-open' : cell.isExpander ? 'folder' : 'text-x-generic';
});
$('#name').setCellDataFunc($('#status'), (column, cell) => {
  cell.foreground = COLOURS[cell.text];
  if (isNarrow && cell.text) cell.text = SHORT[cell.text];
});

$('#filter').addEventListener('input', ({ target }) => (view.filterText = target.value));
$('#expand').addEventListener('click', () => view.expandAll({ quiet: true }));
$('#collapse').addEventListener('click', () => view.collapseAll({ quiet: true }));
$('#compat').addEventListener('load', () => view.expandToPath('0:0'));
