const $ = (selector) => document.querySelector(selector);
const count = (number, noun) => `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}.`;

const shorten = (text) => (text.length > 100 ? `${text.slice(0, 100)}…` : text);
const create = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

/** The settings that apply to each kind of file. */
function settingsFor(name) {
  if (/\.(ui|glade)$/i.test(name)) return [];
  if (/\.(jsonl?|ndjson)$/i.test(name)) return ['encoding', 'locale', 'rows-path', 'children-key'];
  return ['encoding', 'header-line', 'locale'];
}

async function showInterface(file) {
  const builder = $('#widgets');
  await builder.load(file);
  for (const caption of builder.querySelectorAll(':scope > p')) caption.remove();
  const widgets = builder.querySelectorAll(':scope > :not(cell-entry-completion)');
  for (const widget of widgets) {
    widget.ariaLabel ||= widget.localName;
    widget.before(create('p', widget.ariaLabel));
  }
  return { summary: count(widgets.length, 'widget'), notices: builder.warnings };
}

async function showTable(file) {
  const store = $('#table');
  for (const [name, value] of new FormData($('#settings'))) store.setAttribute(name, value);
  await store.load(file);
  const { model, skipped, notices } = store;
  const above = skipped.length ? ` Skipped above the header: ${shorten(skipped.flat().join(' ').trim())}` : '';
  return { summary: `${count(model.iterNChildren(), 'row')}${above}`, notices };
}

function tell(value, className, notices) {
  Object.assign($('#outcome'), { value, className });
  $('#notices').replaceChildren(...notices.map((notice) => create('li', notice)));
  $('#notices').hidden = notices.length === 0;
  $('#progress').hidden = true;
}

let latest;
let loads = 0;

async function show(file) {
  if (!file) return;
  if (file.name !== latest?.name) $('#settings').reset();
  latest = file;
  const load = ++loads;
  const settings = settingsFor(file.name);
  const isInterface = settings.length === 0;
  $('#settings').hidden = isInterface;
  for (const label of $('#settings').children) label.hidden = !settings.includes(label.control.name);
  try {
    const { summary, notices } = await (isInterface ? showInterface(file) : showTable(file));
    if (load !== loads) return;
    tell(`${file.name}: ${summary}`, '', notices);
    $('#rows').hidden = isInterface;
    $('#widgets').hidden = !isInterface;
  } catch ({ message }) {
    if (load === loads) tell(message.startsWith(file.name) ? message : `${file.name}: ${message}`, 'error', []);
  }
}

$('#settings').addEventListener('change', () => $('#settings').reportValidity() && show(latest));
$('#settings').addEventListener('submit', (event) => event.preventDefault());
$('#table').addEventListener('progress', ({ detail: { loaded, total } }) => {
  Object.assign($('#progress'), { hidden: loaded === total, max: total || 1, value: loaded });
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
