import { TreeModelFilter, TreeRowReference } from '../dist/cell-elements.min.js';
import { BACKUP, HOME, folder } from './files-data.js';
import { contextMenu } from './files-menu.js';
import { countWithin, faultOfName, fileStore, namesIn, outermost } from './files-rules.js';

const $ = (selector) => document.querySelector(selector);
const [home, backup, icons, panes] = ['#home', '#backup', '#icons', '.panes'].map($);
const say = (text) => ($('#outcome').value = text);
const items = (count) => (count === 1 ? '1 item' : `${count} items`);

const withDates = (key, value) => (key === 'modified' ? new Date(value) : value);
const saved = JSON.parse(localStorage.getItem('file-manager'), withDates) ?? {};
home.model = fileStore(saved.home?.rows ?? HOME);
backup.model = fileStore(saved.backup?.rows ?? BACKUP);

// The icons show one folder of the backup, through a filter whose root is that folder.
let openFolder = null;
const storeOf = (view) => (view === icons ? backup.model : view.model);
const inStore = (view, path) => (view === icons ? icons.model.convertPathToChildPath(path) : path);

function showFolder(path) {
  const iter = path?.depth ? backup.model.getIter(path) : null;
  openFolder = iter && new TreeRowReference(backup.model, path);
  icons.model = new TreeModelFilter(backup.model, iter && path);
  icons.model.filterText = $('#filter').value;
  $('#place').textContent = iter ? backup.model.getValue(iter, 'name') : 'Backup';
  $('#up').disabled = !iter;
}

function showBackup() {
  backup.hidden = $('#as-icons').checked;
  $('#icon-pane').hidden = !backup.hidden;
  showFolder(openFolder?.path);
}

icons.addEventListener('item-activated', ({ detail: { path, row } }) => {
  if (row.kind === 'folder') showFolder(inStore(icons, path));
});
panes.addEventListener('row-activated', ({ target: view, detail: { path } }) => {
  if (view.isRowExpanded(path)) view.collapseRow(path);
  else view.expandRow(path);
});
$('#up').addEventListener('click', () => {
  showFolder(openFolder.path?.up());
  icons.focus();
});
$('#as-icons').addEventListener('change', showBackup);

// Filtering, names and export

$('#filter').addEventListener('input', ({ target: { value } }) => {
  home.filterText = backup.filterText = icons.model.filterText = value;
  for (const message of panes.querySelectorAll('[slot=empty]'))
    message.textContent = value.trim() ? `Nothing matches “${value}”` : 'Drag files here';
});

panes.addEventListener('edited', ({ target, detail }) => {
  const view = target.closest('cell-tree-view, cell-icon-view');
  const fault = faultOfName(storeOf(view), inStore(view, detail.path), detail.text.trim());
  if (fault) detail.reject(fault);
  else target.editable = false;
});

$('#export').addEventListener('click', () => {
  const href = URL.createObjectURL(new Blob([home.toCSV()], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'home.csv' }).click();
});

// The toolbar and the menu act on the view that had the focus last.

let current = home;
const chosenPaths = () => outermost(current.selection.getSelectedRows().map((path) => inStore(current, path)));
const countOf = (store, paths) => paths.reduce((sum, path) => sum + countWithin(store, store.getIter(path)), 0);

// A name is editable only while it is being renamed. Otherwise the second click of a double click would edit it.
function rename(path) {
  current.querySelector('[map-text=name]').editable = true;
  current.setCursor(path, current === icons ? null : current.expanderColumn, true);
}
panes.addEventListener('editing-canceled', ({ target }) => (target.editable = false));
panes.addEventListener('keydown', ({ key }) => key === 'F2' && chosenPaths().length === 1 && ACTIONS.rename());

const ACTIONS = {
  rename: () => rename(current.selection.getSelectedRows()[0]),
  delete() {
    const count = countOf(storeOf(current), chosenPaths());
    // Through the view and not the store, so that Ctrl+Z brings the rows back.
    if (current.deleteRows()) say(`Deleted ${items(count)}.`);
    current.focus();
  },
  folder() {
    const store = storeOf(current);
    const parent = current === icons && openFolder ? store.getIter(openFolder.path) : null;
    let name = 'New folder';
    for (let number = 2; namesIn(store, parent).includes(name); number++) name = `New folder ${number}`;
    // A filter would hide the folder that is about to be named.
    $('#filter').value = '';
    $('#filter').dispatchEvent(new Event('input'));
    rename(current.insertRow(null, { ...folder(name), modified: new Date() }));
  },
};

const buttons = document.querySelectorAll('[data-action]');
for (const button of buttons) button.addEventListener('click', ACTIONS[button.dataset.action]);

function updateActions() {
  const paths = current.checkVisibility() ? chosenPaths() : [];
  for (const button of buttons) {
    const { action } = button.dataset;
    if (action === 'rename') button.disabled = paths.length !== 1;
    if (action !== 'delete') continue;
    button.disabled = paths.length === 0;
    button.textContent = button.disabled ? 'Delete' : `Delete ${items(countOf(storeOf(current), paths))}`;
  }
}

function use(view) {
  current = view;
  updateActions();
}

const openMenu = contextMenu($('#menu'));
for (const view of [home, backup, icons]) {
  view.addEventListener('focusin', () => use(view));
  view.addEventListener('selection-changed', updateActions);
  view.addEventListener('row-context-menu', (event) => {
    event.preventDefault();
    use(view);
    openMenu(view, event.detail);
  });
  view.addEventListener('rows-drop', (event) => refuseRepeatedNames(view, event));
}
$('#as-icons').addEventListener('change', () => use(current === home ? home : backup.hidden ? icons : backup));

function refuseRepeatedNames(view, event) {
  const { destPath, action, source, rows } = event.detail;
  const above = destPath.depth > 1 ? inStore(view, destPath.up()) : view === icons ? openFolder?.path : null;
  const store = storeOf(view);
  const names = namesIn(store, above ? store.getIter(above) : null);
  // A row that moves within its folder gives its name up.
  const leaving = action === 'move' && source === view ? chosenPaths() : [];
  for (const path of leaving) if (String(path.up()) === String(above ?? '')) names[path.index] = null;
  const repeated = [...names, ...rows.map(({ name }) => name)].find((name, at, all) => name && all.indexOf(name) < at);
  say(repeated ? `That folder already has “${repeated}”.` : '');
  if (repeated) event.preventDefault();
}

// Surviving a reload

function save() {
  const paneOf = (view) => ({ rows: view.model.toJSON(), state: view.saveState() });
  const asIcons = $('#as-icons').checked;
  const all = { home: paneOf(home), backup: paneOf(backup), asIcons, folder: openFolder?.path?.indices };
  localStorage.setItem('file-manager', JSON.stringify(all));
}

addEventListener('pagehide', save);
$('#reset').addEventListener('click', () => {
  removeEventListener('pagehide', save);
  localStorage.removeItem('file-manager');
  location.reload();
});

if (saved.home) home.restoreState(saved.home.state);
else home.expandRow(0, true);
if (saved.backup) backup.restoreState(saved.backup.state);
if (saved.folder) openFolder = new TreeRowReference(backup.model, saved.folder);
$('#as-icons').checked = saved.asIcons;
showBackup();
updateActions();
