const $ = (selector) => document.querySelector(selector);
const count = (number, noun) => `${number.toLocaleString()} ${noun}${number === 1 ? '' : 's'}.`;

async function showInterface(file) {
  const builder = $('#widgets');
  await builder.load(file);
  for (const caption of builder.querySelectorAll(':scope > p')) caption.remove();
  const widgets = builder.querySelectorAll(':scope > :not(cell-entry-completion)');
  for (const widget of widgets) {
    widget.ariaLabel ||= widget.localName;
    widget.before(Object.assign(document.createElement('p'), { textContent: widget.ariaLabel }));
  }
  return [count(widgets.length, 'widget'), ...builder.warnings].join(' ');
}

async function showTable(file) {
  await $('#table').load(file);
  const { model, skipped } = $('#table');
  const above = skipped.length ? ` Skipped above the header: ${skipped.flat().join(' ').trim()}` : '';
  return `${count(model.iterNChildren(), 'row')}${above}`;
}

let latest;

async function show(file) {
  if (!file) return;
  latest = file;
  const isInterface = /\.(ui|glade)$/i.test(file.name);
  $('#outcome').className = '';
  try {
    const outcome = await (isInterface ? showInterface(file) : showTable(file));
    if (file !== latest) return;
    $('#outcome').value = `${file.name}: ${outcome}`;
    $('#rows').hidden = isInterface;
    $('#widgets').hidden = !isInterface;
  } catch (error) {
    if (file !== latest) return;
    const value = error.message.startsWith(file.name) ? error.message : `${file.name}: ${error.message}`;
    Object.assign($('#outcome'), { value, className: 'error' });
  }
  $('#progress').hidden = true;
}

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
