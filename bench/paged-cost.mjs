// `node bench/paged-cost.mjs`: what a view of a paged model costs with a billion rows, and with ten thousand.
import { buildIfStale } from '../scripts/lib/build.mjs';
import { browse } from '../scripts/lib/pages.mjs';
import { ROOT } from '../scripts/lib/project.mjs';

const TOTALS = [10_000, 1_000_000_000];
const ROUNDS = 5;

/** Runs in the page: mounts, goes to the last row, selects all and then a range, and sorts. */
async function act(total) {
  const { CellElements, document } = globalThis;
  const { countingServer } = await import('/test/support/counting-server.js');
  const view = document.body.appendChild(document.createElement('cell-tree-view'));
  const steps = [
    () => Object.assign(view, { selectionMode: 'multiple', model: new CellElements.PagedModel(countingServer(total)) }),
    () => view.scrollToCell(total - 1),
    () => view.selection.selectAll(),
    () => view.selection.unselectRange(total / 10, total - total / 10),
    () => view.model.setSortColumnId('id', 'descending'),
  ];
  for (const step of steps) {
    step();
    for (const done of [1, 2].flatMap(() => [() => view.updateComplete, () => view.model.loadComplete])) await done();
  }
  await view.updateComplete;
  if (!view.shadowRoot.textContent.includes(`Row ${total - 1}`)) throw new Error('The sorted rows do not show.');
}

async function measure(site, total) {
  const { page } = await site.show('<script src="/dist/cell-elements.global.js"></script>');
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  };
  const heap = async () => (await session.send('HeapProfiler.collectGarbage'), (await read()).JSHeapUsedSize);
  const [bytes, before] = [await heap(), await read()];
  await page.evaluate(act, total);
  const result = { ms: 1000 * ((await read()).TaskDuration - before.TaskDuration), MB: ((await heap()) - bytes) / 1e6 };
  await page.close();
  return result;
}

if (!buildIfStale()) process.exit(1);
const site = await browse(ROOT);
const results = TOTALS.map(() => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, total] of TOTALS.entries()) results[at].push(await measure(site, total));
}
await site.close();
const median = (runs, key) =>
  Number(
    runs
      .map((run) => run[key])
      .sort((a, b) => a - b)
      .at(ROUNDS >> 1)
      .toFixed(1),
  );
console.table(
  results.map((runs, at) => ({ rows: TOTALS[at], 'CPU ms': median(runs, 'ms'), 'heap MB': median(runs, 'MB') })),
);
