const $ = (selector) => document.querySelector(selector);
const view = $('#expenses');

async function post(url, change) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(change) };
  const response = await fetch(url, options);
  if (!response.ok) throw new Error((await response.json()).message);
}

// Each change waits for the one before, so that the server gets them in the order in which they were made.
let queue = Promise.resolve();

function save(change) {
  const url = `api/expenses?server=${$('#server').value}`;
  const saving = queue.then(() => post(url, change));
  const last = (queue = saving.then(
    () => 'Saved',
    () => 'Not saved',
  ));
  $('#saving').value = 'Saving…';
  last.then((outcome) => last === queue && ($('#saving').value = outcome));
  return saving;
}

let latest;

// Every edit, paste, fill, deletion and undo comes this way. If the promise rejects, the view takes the change back.
view.addEventListener('cells-changing', ({ detail }) => {
  const { cause, changes, inserted, removed, waitUntil } = detail;
  if (cause !== 'undo' && cause !== 'redo') for (const { row } of inserted) row.id = crypto.randomUUID();
  latest = {
    changes: changes.map(({ row, column, value }) => ({ id: row.id, column, value })),
    inserted: inserted.map(({ row }) => row),
    removed: removed.map(({ row }) => row.id),
  };
  waitUntil(save(latest));
});

// This follows at once, before the change is sent. The order of all ids tells the server where new rows go.
view.addEventListener('rows-changed', ({ detail }) => {
  if (detail.cause !== 'revert' && detail.inserted.length > 0) latest.order = detail.rows.map(({ id }) => id);
});

view.addEventListener('history-changed', () => {
  $('#undo').disabled = !view.canUndo;
  $('#redo').disabled = !view.canRedo;
});

const commands = {
  '#undo': () => view.undo(),
  '#redo': () => view.redo(),
  '#add-row': () => view.insertRow(),
  '#delete-rows': () => view.deleteRows(),
};
for (const [button, command] of Object.entries(commands)) {
  $(button).addEventListener('click', () => {
    command();
    view.focus();
  });
}

view.rows = await (await fetch('api/expenses')).json();
