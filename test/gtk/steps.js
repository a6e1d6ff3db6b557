import { expect } from 'chai';

/** Cases give a path as a string, and null for no row or the top level. */
export const pathText = (path) => (path && path.depth > 0 ? String(path) : null);

/** Plays the steps of a case. `perform(step)` returns all it observed, of which the keys that GTK gave are compared. */
export async function replay(steps, perform) {
  for (const [index, { expect: expected, ...step }] of steps.entries()) {
    const observed = await perform(step);
    const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, observed[key]]));
    expect(actual, `step ${index}, ${JSON.stringify(step)}`).to.deep.equal(expected);
  }
}
