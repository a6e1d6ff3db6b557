let latest;
let loads = 0;

const $ = (selector) => document.querySelector(selector);
const count = (number, noun) => `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}.`;

const shorten = (text) => (text.length > 100 ? `${text.slice(0, 100)}…` : text);
const create = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

/** The kinds of file, each with the settings that apply to it, and the entry that reads it if that comes separately. */
const KINDS = [
  { names: /\.(ui|glade)$/i, settings: [], isInterface: true },
  { names: /\.(jsonl?|ndjson)$/i, settings: ['encoding', 'locale', 'rows-path', 'children-key'] },
  { names: /\.xls[xm]$/i, settings: ['sheet', 'header-line', 'locale'], entry: 'xlsx' },
  { names: /\.parquet$/i, settings: [], entry: 'parquet', store: '#columns' },
  { names: /\.(arrows?|feather)$/i, settings: [], entry: 'arrow', store: '#columns' },
  { names: /./, settings: ['encoding', 'header-line', 'locale'] },
];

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

function offerSheets(names) {
  const box = $('[name=sheet]');
  if (box.value) return;
  box.replaceChildren(new Option('Detect', '', true, true), ...names.map((name) => new Option(name)));
}

async function showTable(file, { entry, store: selector = '#table' }) {
  const store = $(selector);
  if (entry) await import(`../dist/cell-elements.${entry}.min.js`);
  for (const { control } of $('#settings').children) store.setAttribute(control.name, control.value ?? '');
  // A store without rows shows those of a long file as they come.
  if (!store.model.getIterFirst()) $('#rows').model = store;
  await store.load(file);
  if (file === latest) $('#rows').model = store;
  const { model, skipped, notices, sheets } = store;
  offerSheets(sheets);
  const above = skipped.length ? ` Skipped above the header: ${shorten(skipped.flat().filter(Boolean).join(' '))}` : '';
  return { summary: `${count(model.iterNChildren(), 'row')}${above}`, notices };
}

function tell(value, className, notices) {
  Object.assign($('#outcome'), { value, className });
  $('#notices').replaceChildren(...notices.map((notice) => create('li', notice)));
  $('#notices').hidden = notices.length === 0;
  $('#progress').hidden = true;
}

async function show(file) {
  if (!file) return;
  if (file.name !== latest?.name) $('#settings').reset();
  latest = file;
  const load = ++loads;
  const kind = KINDS.find(({ names }) => names.test(file.name));
  const { settings, isInterface = false } = kind;
  $('#settings').hidden = settings.length === 0;
  for (const label of $('#settings').children) label.hidden = !settings.includes(label.control.name);
  try {
    const { summary, notices } = await (isInterface ? showInterface(file) : showTable(file, kind));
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
for (const store of [$('#table'), $('#columns')]) {
  store.addEventListener('progress', ({ detail }) => {
    const [value, max] = detail.totalRows ? [detail.rows, detail.totalRows] : [detail.loaded, detail.total];
    Object.assign($('#progress'), { hidden: value === max, max: max || 1, value });
  });
}
$('#chooser').addEventListener('change', ({ target }) => {
  show(target.files[0]);
  target.value = ''; // Lets the same file be chosen again, once it is corrected.
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer.files[0]);
});
