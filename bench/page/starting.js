// From nothing to the first rows: in a new page, and on a change of route.
import { measure, perform } from './clock.js';
import { makeRows } from './data.js';
import { mounting, scaled } from './steps.js';

const ROWS = 100_000;

/** The second half of a `load` scenario. load.html has had the clock running until the library was evaluated. */
export async function finishLoading(lib, host) {
  const loading = await takeCpuMs();
  const { value, wall } = await measure([mounting(lib, host, makeRows(scaled(ROWS)))]);
  return { value: loading + value, wall };
}

/** `subject` names the adapter that stands for cell-elements. */
const load = (subject) => ({ unit: 'ms', needs: 'mount', page: 'load.html', subject: `loading/${subject}` });

export const starting = {
  load: load('entries'),
  'load-bundled': load('bundled'),
  'load-autoloader': load('autoloader'),
  'load-all': load('all'),

  remount: {
    unit: 'ms',
    needs: 'mount',
    async run(lib, host) {
      await perform(mounting(lib, host, makeRows(scaled(ROWS))));
      const next = document.createElement('div');
      host.replaceWith(next);
      next.id = host.id;
      return measure([mounting(lib, next, makeRows(scaled(ROWS)).reverse())]);
    },
  },
};
