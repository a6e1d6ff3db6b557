import { loadUi } from '../dist/cell-elements.min.js';

const $ = (selector) => document.querySelector(selector);

async function showInterface(file) {
  const { objects, warnings } = loadUi(new Uint8Array(await file.arrayBuffer()));
  const widgets = [...objects].filter(([, object]) =>
    object.matches?.('cell-tree-view, cell-icon-view, cell-combo-box, cell-combo-box-text'),
  );
  $('#widgets').replaceChildren(...widgets.map(([id, widget]) => Object.assign(widget, { ariaLabel: id })));
  return [`${widgets.length} widgets.`, ...warnings].join(' ');
}

async function showTable(file) {
  await $('#table').load(file);
  return `${$('#table').model.iterNChildren().toLocaleString()} rows.`;
}

async function show(file) {
  if (!file) return;
  const isInterface = /\.(ui|glade)$/i.test(file.name);
  try {
    $('#outcome').value = `${file.name}: ${await (isInterface ? showInterface(file) : showTable(file))}`;
    $('#rows').hidden = isInterface;
    $('#widgets').style.display = isInterface ? 'grid' : 'none';
  } catch (error) {
    $('#outcome').value = error.message;
  }
  $('#progress').hidden = true;
}

$('#table').addEventListener('progress', ({ detail: { loaded, total } }) => {
  Object.assign($('#progress'), { hidden: false, max: total || 1, value: loaded });
});
$('#chooser').addEventListener('change', ({ target }) => show(target.files[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer.files[0]);
});
