// What every library is asked in the scenarios of summaries.js.
export const CONDITIONS = [
  { column: 'progress', op: '>=', value: 20 },
  { column: 'done', op: '=', value: false },
  { column: 'name', op: 'contains', value: 'a' },
];

/** The same written by hand, which is the quickest form that a peer takes. */
export const meetsConditions = ({ progress, done, name }) =>
  progress >= 20 && !done && name.toLowerCase().includes('a');

export const GROUPED_BY = ['progress', 'done'];
export const SUMMED = ['size', 'id'];
