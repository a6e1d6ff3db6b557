// Scenarios in which a grid that is fast at the usual ones can still fall off a cliff.
import { measure, perform, settle, WrongContent } from './clock.js';
import { hash, makeRows } from './data.js';
import { ROW_HEIGHT } from './layout.js';
import { locate } from './screen.js';
import { linesOf, mounting, scaled } from './steps.js';

const ROWS = 100_000;
const WARM_UP = 5;
const topLines = (rows) => linesOf(rows.slice(0, 8));
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function measureSteps(count, stepAt) {
  const steps = Array.from({ length: WARM_UP + count }, (_, index) => stepAt(index + 1));
  for (const step of steps.splice(0, WARM_UP)) await perform(step);
  return measure(steps);
}

/** It is made in pieces, as a large file is longer than a string can be. */
function csvOf(rows) {
  const pieces = [`${Object.keys(rows[0]).join()}\n`];
  for (let start = 0; start < rows.length; start += ROWS) {
    const records = rows.slice(start, start + ROWS).map((row) => `${Object.values(row).join()}\n`);
    pieces.push(new Blob([records.join('')]));
  }
  return new File(pieces, 'rows.csv');
}

const SHEET_FIELDS = ['name', 'size', 'progress', 'date', 'owner'];

/** Mounts a sorted sheet of 100,000 cells. Returns the steps that give each cell another value, and its own again. */
async function prepareSheet(lib, host) {
  const count = scaled(ROWS / SHEET_FIELDS.length);
  const rows = makeRows(2 * count);
  const others = rows.splice(count);
  const byName = (list) => list.toSorted((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  const before = byName(rows);
  const after = before.map(({ id }, at) => ({ ...others[at], id }));
  const text = after.map((row) => SHEET_FIELDS.map((field) => row[field]).join('\t')).join('\n');
  const [oldLines, newLines] = [topLines(before), topLines(byName(after))];
  // The view keeps its top row in place while a sort moves the others.
  const everyFrame = () => void (lib.scroller().scrollTop = 0);
  await perform({ act: () => lib.mountSheet(host, rows, SHEET_FIELDS), lines: oldLines });
  return {
    paste: { act: () => lib.paste(text), lines: newLines, everyFrame },
    undo: { act: () => lib.undo(), lines: oldLines, everyFrame },
    set: { act: () => lib.setCells(after, SHEET_FIELDS), lines: newLines, everyFrame },
  };
}

const scenario = (unit, needs, run) => ({ unit, needs, run });

export const cliffs = {
  wide: scenario('ms/step', 'mountWide', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    const fields = Array.from({ length: 200 }, (_, index) => ['name', 'size', 'date'][index % 3]);
    await perform({ act: () => lib.mountWide(host, rows, fields), lines: [[rows[0].name]] });
    return measureSteps(60, (step) => ({
      act: () => lib.scroller().scrollTo(step * 100, step * 3 * ROW_HEIGHT),
      lines: rows.slice(step * 3 + 1, step * 3 + 18).map(({ name }) => [name]),
    }));
  }),

  wrapped: scenario('ms/step', 'mountWrapped', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    for (const row of rows) row.note = `${row.name} and ${row.owner} `.repeat(1 + (row.size % 12));
    await perform({ act: () => lib.mountWrapped(host, rows), lines: linesOf(rows.slice(0, 3)) });
    // Each step scrolls by one row, whatever its height.
    const distanceTo = (row) => locate([row.name]).get(row.name).y - 150;
    let distance = 0;
    return measureSteps(60, (step) => ({
      act: () => void (lib.scroller().scrollTop += distance),
      lines: linesOf(rows.slice(step, step + 2)),
      before: () => (distance = distanceTo(rows[step])),
    }));
  }),

  stream: scenario('ms/step', 'mountLayered', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    const isVisible = (progress) => progress < 80;
    const visible = rows.filter(({ progress }) => isVisible(progress));
    await perform({
      act: () => lib.mountLayered(host, rows, isVisible),
      lines: topLines(visible.toSorted((a, b) => a.size - b.size)),
    });
    return measureSteps(30, (step) => {
      const changes = Array.from({ length: 99 }, (_, at) => ({
        index: hash(step * 100 + at) % rows.length,
        size: hash(-at - step) % 1e9,
      }));
      changes.push({ index: visible[step].id, size: -step });
      return { act: () => lib.setSizes(changes), lines: linesOf([visible[step]]) };
    });
  }),

  splice: scenario('ms', 'splice', async (lib, host) => {
    const rows = makeRows(scaled(1_000_000) + 500);
    const added = rows.splice(-500);
    const anywhere = (draw) => 30 + (hash(draw) % (rows.length - 30));
    const changes = added.flatMap((row, at) => [{ index: at === 0 ? 0 : anywhere(at), row }, { index: anywhere(-at) }]);
    await perform({ act: () => lib.mountPlain(host, rows), lines: topLines(rows) });
    return measure([{ act: () => lib.splice(changes), lines: topLines([added[0], ...rows.slice(0, 8)]) }]);
  }),

  replace: scenario('ms', 'replaceRows', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    const next = rows.slice(1).map((row, index) => (index % 100 ? row : { ...row, owner: `${row.owner}!` }));
    await perform({ act: () => lib.mountKeyed(host, rows), lines: topLines(rows) });
    return measure([{ act: () => lib.replaceRows(next), lines: topLines(next) }]);
  }),

  copy: scenario('ms', 'copyAll', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    let text;
    await perform({ act: () => lib.mountPlain(host, rows), lines: topLines(rows) });
    const result = await measure([{ act: () => void (text = lib.copyAll()), lines: topLines(rows) }]);
    if (!text.endsWith(rows.at(-1).owner)) throw new WrongContent('the last row was not copied');
    return result;
  }),

  paste: scenario('ms', 'paste', async (lib, host) => measure([(await prepareSheet(lib, host)).paste])),

  'paste-undo': scenario('ms', 'paste', async (lib, host) => {
    const { paste, undo } = await prepareSheet(lib, host);
    await perform(paste);
    return measure([undo]);
  }),

  'set-cells': scenario('ms', 'paste', async (lib, host) => measure([(await prepareSheet(lib, host)).set])),

  icons: scenario('ms/step', 'mountIcons', async (lib, host) => {
    const rows = makeRows(scaled(ROWS));
    const line = (index) => rows.slice(index * 8, index * 8 + 8).map(({ name }) => name);
    await perform({ act: () => lib.mountIcons(host, rows), lines: [line(0), line(1)] });
    const places = locate([rows[8].name, rows[16].name]);
    const pitch = places.get(rows[16].name).y - places.get(rows[8].name).y;
    return measureSteps(60, (step) => ({
      act: () => void (lib.scroller().scrollTop = step * pitch),
      lines: [1, 2, 3, 4].map((at) => line(step + at)),
    }));
  }),

  csv: scenario('ms', 'loadCsv', (lib, host) => {
    const rows = makeRows(scaled(1_000_000));
    const [file, lines] = [csvOf(rows), topLines(rows)];
    rows.length = 0;
    return measure([{ act: () => lib.loadCsv(host, file), lines }]);
  }),

  'longest-task': scenario('ms', 'mount', async (lib, host) => {
    const rows = makeRows(scaled(1_000_000));
    await settle();
    await perform(mounting(lib, host, rows));
    // A task that holds the thread shows as a gap between two turns of a timer.
    let longest = 0;
    for (let turn = 0, last = performance.now(); turn < 400; turn++) {
      await pause(0);
      longest = Math.max(longest, -last + (last = performance.now()));
    }
    return { value: longest };
  }),

  quiet: scenario('ms/s', 'mount', async (lib, host) => {
    await perform(mounting(lib, host, makeRows(scaled(ROWS))));
    await pause(2500);
    await takeCpuMs();
    console.timeStamp('clock-start');
    await pause(1000);
    console.timeStamp('clock-stop');
    return { value: await takeCpuMs() };
  }),
};
