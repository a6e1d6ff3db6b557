// Three million flights from a Parquet file. A scenario that ends in `-rows` has them as objects in a list store.
import { measure, perform, settle } from './clock.js';

const FIRST = [['LAS', 'PHL']];
const fetchFile = async () => (await fetch('/flights-3m.parquet')).blob();
const scenario = (unit, run) => ({ unit, needs: 'loadFlights', run });

const CHANGES = {
  sort: (lib) => ({ act: () => lib.sortFlights('delay'), lines: [['1688']] }),
  filter: (lib) => ({ act: () => lib.filterFlights([{ column: 'origin', op: '=', value: 'ABE' }]), lines: [['ABE']] }),
  group: (lib) => ({ act: () => lib.groupFlights(['origin']), lines: [['ABE'], ['ABI']] }),
};

const change = (step, hasObjects) =>
  scenario('ms', async (lib, host) => {
    await lib.loadFlights(host, await fetchFile());
    await perform({ act: () => hasObjects && lib.useRowObjects(), lines: FIRST });
    return measure([step(lib)]);
  });

export const flights = {
  'flights-first': scenario('ms', async (lib, host) => {
    const file = await fetchFile();
    return measure([{ act: () => void lib.loadFlights(host, file), lines: FIRST }]);
  }),

  'flights-memory': scenario('MB', async (lib, host) => {
    const file = await fetchFile();
    const before = await settle();
    await perform({ act: () => lib.loadFlights(host, file), lines: FIRST });
    return { value: ((await settle()) - before) / 1e6 };
  }),

  ...Object.fromEntries(
    Object.entries(CHANGES).flatMap(([name, step]) => [
      [`flights-${name}`, change(step, false)],
      [`flights-${name}-rows`, change(step, true)],
    ]),
  ),
};
