import { loadUi } from '../dist/cell-elements.min.js';

const $ = (selector) => document.querySelector(selector);
const count = (number, noun) => `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}.`;

function withCaption([id, widget]) {
  widget.ariaLabel = id;
  return [Object.assign(document.createElement('p'), { textContent: id }), widget];
}

async function showInterface(file) {
  const { objects, warnings } = loadUi(new Uint8Array(await file.arrayBuffer()));
  const widgets = [...objects].filter(([, object]) =>
    object.matches?.('cell-tree-view, cell-icon-view, cell-combo-box, cell-combo-box-text'),
  );
  $('#widgets').replaceChildren(...widgets.flatMap(withCaption));
  return [count(widgets.length, 'widget'), ...warnings].join(' ');
}

async function showTable(file) {
  await $('#table').load(file);
  const { model, skipped } = $('#table');
  const above = skipped.length ? ` Skipped above the header: ${skipped.flat().join(' ').trim()}` : '';
  return `${count(model.iterNChildren(), 'row')}${above}`;
}

async function show(file) {
  if (!file) return;
  const isInterface = /\.(ui|glade)$/i.test(file.name);
  $('#outcome').className = '';
  try {
    $('#outcome').value = `${file.name}: ${await (isInterface ? showInterface(file) : showTable(file))}`;
    $('#rows').hidden = isInterface;
    $('#widgets').hidden = !isInterface;
  } catch (error) {
    const value = error.message.startsWith(file.name) ? error.message : `${file.name}: ${error.message}`;
    Object.assign($('#outcome'), { value, className: 'error' });
  }
  $('#progress').hidden = true;
}

$('#table').addEventListener('progress', ({ detail: { loaded, total } }) => {
  Object.assign($('#progress'), { hidden: false, max: total || 1, value: loaded });
});
$('#chooser').addEventListener('change', ({ target }) => {
  show(target.files[0]);
  target.value = ''; // Lets the same file be chosen again, once it is corrected.
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer.files[0]);
});
