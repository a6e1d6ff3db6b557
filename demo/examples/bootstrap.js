const view = document.querySelector('#deployments');
const COLOURS = { live: 'success', building: 'warning', failed: 'danger' };
const stateOf = (state) => ({ state, badge: `badge text-bg-${COLOURS[state]}` });

view.rows = [
  ['Checkout', 'live', ''],
  ['Search', 'failed', 'The index was still being rebuilt when the health check ran, so the release was rolled back.'],
  ['Invoices', 'live', 'Sends reminders on Mondays'],
  ['Images', 'building', ''],
  ['Accounts', 'live', ''],
  ['Reports', 'failed', 'Out of memory'],
].map(([service, state, note], id) => ({ id, service, note, ...stateOf(state) }));

view.addEventListener('template-click', ({ detail: { iter } }) => {
  view.model.set(iter, { ...stateOf('building'), note: '' });
  setTimeout(() => view.model.set(iter, stateOf('live')), 1500);
});
document
  .querySelector('#density')
  .addEventListener('change', ({ target }) => (view.dataset.cellDensity = target.value));

// Bootstrap has a switch of its own for the dark.
const dark = matchMedia('(prefers-color-scheme: dark)');
function followTheme() {
  const chosen = document.querySelector('#theme').value;
  document.documentElement.dataset.bsTheme = chosen === 'light dark' ? (dark.matches ? 'dark' : 'light') : chosen;
}
for (const source of [dark, document.querySelector('#theme')]) source.addEventListener('change', followTheme);
followTheme();
