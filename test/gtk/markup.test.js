import { expect } from '@open-wc/testing';
import { parseMarkup } from '../../src/renderers/markup/parse-markup.js';
import { describeCases } from './cases.js';

const APPROXIMATE = ['scale', 'sizePoints'];

/** Takes the expected value where the actual one is within the tolerance, so that the rest can be compared exactly. */
function snap(runs, expectedRuns) {
  return runs.map((run, index) => {
    const expected = expectedRuns[index]?.style ?? {};
    const close = APPROXIMATE.filter((key) => Math.abs(run.style[key] - expected[key]) <= 0.01);
    return { ...run, style: { ...run.style, ...Object.fromEntries(close.map((key) => [key, expected[key]])) } };
  });
}

await describeCases('markup', ({ input, expected }) => {
  if (expected.error) {
    expect(() => parseMarkup(input.markup), input.markup).to.throw(SyntaxError);
    return;
  }
  const { text, runs } = parseMarkup(input.markup);
  expect({ text, runs: snap(runs, expected.runs) }, input.markup).to.deep.equal(expected);
});
