import { TreeModelFilter, TreeRowReference, TreeStore } from '../dist/cell-elements.min.js';

const $ = (selector) => document.querySelector(selector);
const [home, backup, icons, menu] = ['#home', '#backup', '#icons', '#menu'].map($);

const KINDS = { odt: 'text', ods: 'text', png: 'image', jpg: 'image', ogg: 'audio', webm: 'video', tar: 'package' };
let id = 0;
const entry = (name) => ({ id: ++id, name, marked: false, modified: new Date(2026, id % 11, id) });
const folder = (name, ...children) => ({ ...entry(name), kind: 'folder', icon: 'folder', size: null, children });
function file(name, size) {
  const kind = KINDS[name.split('.').at(-1)];
  return { ...entry(name), kind, icon: `${kind}-x-generic`, size };
}

home.model = TreeStore.from([
  folder(
    'Documents',
    file('Quarterly report with a very long name, final version.odt', 1_400_000),
    folder('Invoices', file('2026-10.ods', 150_000), file('2026-11.ods', 160_000)),
    file('Floor plan.png', 16_500_000),
  ),
  folder('Music', file('Morning.ogg', 8_100_000), file('Evening.ogg', 6_700_000)),
  folder('Pictures', file('Harbour.jpg', 3_200_000), file('Summit.jpg', 4_900_000), file('Tide.webm', 88_000_000)),
  file('old-laptop.tar', 2_300_000_000),
]);
backup.model = icons.model = TreeStore.from([folder('2025', file('Notes.odt', 21_000)), file('Garden.jpg', 2_800_000)]);

// Only folders take other rows.
for (const { model } of [home, backup]) {
  const isPossible = model.rowDropPossible.bind(model);
  model.rowDropPossible = (path, data) =>
    isPossible(path, data) && (path.depth === 1 || model.getValue(model.getIter(path.up()), 'kind') === 'folder');
}

const saved = localStorage.getItem('files');
if (saved) home.restoreState(saved);
else home.expandRow(0, true);
addEventListener('pagehide', () => localStorage.setItem('files', JSON.stringify(home.saveState())));

// An icon view has no filter of its own, so it gets a model that has one.
const matching = new TreeModelFilter(backup.model);
$('#filter').addEventListener('input', ({ target: { value } }) => {
  home.filterText = backup.filterText = value;
  matching.setVisibleFunc((model, iter) => model.getValue(iter, 'name').toLowerCase().includes(value.toLowerCase()));
  matching.refilter();
  icons.model = value ? matching : backup.model;
});
$('#as-icons').addEventListener('change', ({ target }) => (icons.hidden = !(backup.hidden = target.checked)));
$('#export').addEventListener('click', () => {
  const href = URL.createObjectURL(new Blob([home.toCSV()], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'home.csv' }).click();
});

const ACTIONS = {
  rename: (view, path) => view.setCursor(path, view === icons ? null : view.expanderColumn, true),
  delete({ model, selection }) {
    const store = model === matching ? backup.model : model;
    const inStore = (path) => (model === store ? path : model.convertPathToChildPath(path));
    const rows = selection.getSelectedRows().map((path) => new TreeRowReference(store, inStore(path)));
    for (const row of rows) if (row.valid()) store.remove(store.getIter(row.path));
  },
};

$('.panes').addEventListener('row-context-menu', (event) => {
  const { target: view, detail } = event;
  if (!detail.path) return;
  event.preventDefault();
  Object.assign(menu.style, { left: `${detail.clientX}px`, top: `${detail.clientY}px` });
  menu.showPopover();
  menu.onkeydown = ({ key }) => {
    if (key === 'Escape') view.focus();
  };
  menu.onclick = ({ target }) => {
    view.focus();
    ACTIONS[target.value]?.(view, detail.path);
  };
});
menu.addEventListener('mousedown', (event) => event.preventDefault());
menu.addEventListener(
  'focusout',
  ({ relatedTarget }) => menu.contains(relatedTarget) || setTimeout(() => menu.hidePopover()),
);
