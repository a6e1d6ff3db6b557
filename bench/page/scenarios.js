// The scenarios. `needs` names the adapter exports without which a library is "n/a". Lower values are better.
import { measure, perform, settle, WrongContent } from './clock.js';
import { cliffs } from './cliffs.js';
import { makeChanges, makeRows, makeTree } from './data.js';
import { flights } from './flights.js';
import { HEIGHT, ROW_HEIGHT } from './layout.js';
import { orderOf } from './order.js';
import { allNodes, locate } from './screen.js';
import { starting } from './starting.js';
import {
  firstItems,
  firstPage,
  lastLines,
  linesOf,
  matching,
  measureChange,
  mounting,
  NEEDLE,
  scaled,
  showEnd,
} from './steps.js';
import { summaries } from './summaries.js';

const ROWS = 100_000;

/** The distance between rows, and how many fit wholly below the header. */
function rowGeometry(lib, rows) {
  const [first, eleventh] = [rows[0].name, rows[10].name];
  const places = locate([first, eleventh]);
  const pitch = (places.get(eleventh).y - places.get(first).y) / 10;
  if (!lib.automatic && Math.abs(pitch - ROW_HEIGHT) > 0.1) throw new WrongContent(`rows are ${pitch}px high`);
  return { pitch, page: Math.floor((HEIGHT - places.get(first).y) / pitch + 0.5) };
}

const mount = (count) => ({
  unit: 'ms',
  needs: 'mount',
  run: (lib, host) => measure([mounting(lib, host, makeRows(scaled(count)))]),
});

/** Each shows the rows, and gives those that scrolling from the top passes. */
const SCROLLED = {
  async mount(lib, host, rows) {
    await perform(mounting(lib, host, rows));
    return rows;
  },
  async mountAdminScreen(lib, host, rows) {
    const firstGroup = rows.filter(({ done }) => !done);
    await perform({ lines: linesOf(firstGroup.slice(0, 12)), act: () => lib.mountAdminScreen(host, rows) });
    return firstGroup;
  },
};

const scroll = (rowsPerStep, stepCount, needs = 'mount') => ({
  unit: 'ms/step',
  needs,
  async run(lib, host) {
    const rows = await SCROLLED[needs](lib, host, makeRows(scaled(ROWS)));
    const { pitch, page } = rowGeometry(lib, rows);
    const scroller = lib.scroller();
    const steps = Array.from({ length: 10 + stepCount }, (_, step) => {
      const top = (step + 1) * rowsPerStep;
      return {
        act: () => void (scroller.scrollTop = top * pitch),
        lines: linesOf(rows.slice(top + 1, top + page - 1)),
      };
    });
    for (const warmUp of steps.splice(0, 10)) await perform(warmUp);
    return measure(steps);
  },
});

const sort = (field, needs = 'sort') => ({
  unit: 'ms',
  needs,
  async run(lib, host) {
    const rows = makeRows(scaled(ROWS));
    const order = orderOf(field);
    const expected = makeRows(scaled(ROWS)).sort((a, b) => order(a[field], b[field]));
    await perform(mounting(lib, host, rows));
    return measureChange(lib, expected, () => lib[needs](field));
  },
});

const update = (count) => ({
  unit: 'ms/step',
  needs: 'update',
  peer: 'regular-table',
  async run(lib, host) {
    const rows = makeRows(scaled(count));
    const steps = Array.from({ length: 5 + 60 }, (_, frame) => {
      const changes = makeChanges(frame, { count: 1000, onScreen: 10, rowCount: rows.length });
      return {
        act: () => lib.update(changes),
        lines: changes.slice(0, 10).map(({ index, value }) => [rows[index].name, value]),
      };
    });
    await perform(mounting(lib, host, rows, { updatable: true }));
    for (const warmUp of steps.splice(0, 5)) await perform(warmUp);
    return measure(steps);
  },
});

/** Only the subject can fire events for each row that opens. The peers take no notice of `options`. */
const expanding = (options) => ({
  unit: 'ms',
  needs: 'expandAll',
  async run(lib, host) {
    const roots = makeTree(scaled(100));
    await perform({ lines: firstPage(lib, roots), act: () => lib.mountTree(host, roots) });
    return measureChange(lib, makeRows(scaled(ROWS)), () => lib.expandAll(options));
  },
});

/** The first opening of a picker. `mount` names the adapter's function that makes it. */
const opening = (mount) => ({
  unit: 'ms',
  needs: mount,
  async run(lib, host) {
    const rows = makeRows(scaled(ROWS));
    await lib[mount](host, rows, {});
    return measure([{ lines: firstItems(rows), act: () => lib.open() }]);
  },
});

const filtering = (mount) => ({
  unit: 'ms',
  needs: [mount, 'focusEntry'],
  async run(lib, host) {
    const rows = makeRows(scaled(ROWS));
    await lib[mount](host, rows, { filterable: true });
    await perform({ lines: firstItems(rows), act: () => lib.open() });
    lib.focusEntry();
    // A picker that ranks its matches scrolls to the best, which here is the first name that begins with the text.
    const ranks = lib.ranksMatches?.();
    const expected = ranks ? [rows.find(({ name }) => name.startsWith(NEEDLE))] : matching(rows);
    return measure([{ lines: firstItems(expected), act: () => document.execCommand('insertText', false, NEEDLE) }]);
  },
});

export const scenarios = {
  ...starting,
  mount: mount(ROWS),
  'mount-1m': mount(1_000_000),
  scroll: scroll(3, 60),
  'scroll-admin': scroll(3, 60, 'mountAdminScreen'),
  jump: { ...scroll(97, 30), peer: 'regular-table' },
  sort: sort('name'),
  'sort-number': sort('size'),
  'sort-locale': sort('owner', 'sortLocale'),

  filter: {
    unit: 'ms',
    needs: 'filter',
    async run(lib, host) {
      const rows = makeRows(scaled(ROWS));
      await perform(mounting(lib, host, rows, { filterable: true }));
      return measureChange(lib, matching(rows), () => lib.filter(NEEDLE));
    },
  },

  update: update(ROWS),
  'update-1m': update(1_000_000),

  'tree-mount': {
    unit: 'ms',
    needs: 'mountTree',
    run(lib, host) {
      const roots = makeTree(scaled(100));
      return measure([{ lines: firstPage(lib, roots), act: () => lib.mountTree(host, roots) }]);
    },
  },

  tree: expanding({ quiet: true }),
  'tree-events': expanding({ quiet: false }),

  memory: {
    unit: 'MB',
    needs: 'mount',
    async run(lib, host) {
      const rows = (globalThis.keptRows = makeRows(scaled(1_000_000)));
      const before = await settle();
      await perform(mounting(lib, host, rows));
      return { value: ((await settle()) - before) / 1e6, nodes: [...allNodes()].length };
    },
  },

  reach: {
    unit: 'yes/no',
    needs: 'mount',
    once: true,
    async run(lib, host) {
      const rows = makeRows(5_000_000);
      const end = lastLines(rows);
      await perform(mounting(lib, host, rows));
      await showEnd(lib, end);
      return { value: 1 };
    },
  },

  combo: opening('mountCombo'),
  'combo-filter': filtering('mountCombo'),
  multiple: opening('mountMultiple'),
  'multiple-filter': filtering('mountMultiple'),

  ...summaries,
  ...cliffs,
  ...flights,

  size: {
    unit: 'bytes',
    needs: 'mount',
    subject: 'loading/bundled',
    once: true,
    fromBundle: ({ gzipBytes }) => ({ value: gzipBytes }),
  },
};
