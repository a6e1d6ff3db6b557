// What the scenarios share.
import { measure, perform } from './clock.js';

/** A number of rows at the size that `--scale` asks for. */
export const scaled = (count) => Math.round(count * (globalThis.scale ?? 1));

export const NEEDLE = 'ab';

// The first and the last column stand for a row. They are copied out first, as some libraries change their input.
export const linesOf = (rows) => rows.map(({ name, owner }) => [name, owner]);
export const firstPage = (lib, rows) => linesOf(rows.slice(0, lib.automatic ? 12 : 18)); // Measured rows may be taller.
export const lastLines = (rows) => linesOf(rows.slice(-2));
export const firstItems = (rows) => rows.slice(0, 5).map(({ name }) => [name]);
export const matching = (rows) => rows.filter(({ name }) => name.includes(NEEDLE));

export const mounting = (lib, host, rows, options = {}) => ({
  lines: firstPage(lib, rows),
  act: () => (lib.mount ?? lib.mountForQuestions)(host, rows, options),
});

/** Holds the scrollbar at the bottom until `lines` show. */
export function showEnd(lib, lines) {
  return perform({ lines, everyFrame: () => (lib.scroller().scrollTop = lib.scroller().scrollHeight) });
}

/** Times a change of the whole list, then checks its far end too, off the clock. */
export async function measureChange(lib, expected, act) {
  const end = lastLines(expected);
  const result = await measure([{ lines: firstPage(lib, expected), act }]);
  await showEnd(lib, end);
  return result;
}
