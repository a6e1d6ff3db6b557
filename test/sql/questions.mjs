// Random rows, and random questions about them.
import * as fc from 'fast-check';

export const KINDS = {
  id: 'key',
  parent: 'integer',
  name: 'text',
  status: 'text',
  size: 'integer',
  ratio: 'float',
  price: 'decimal',
  paid: 'boolean',
  due: 'day',
  seen: 'moment',
};

const NAMES = [
  'São Paulo',
  'sao tome',
  'ÅRHUS',
  'Straße 9',
  'Straße 10',
  'Xi’an',
  'Þórshöfn',
  'Œuvre',
  'Łódź',
  'Москва',
  '서울',
];
const SIGNS = ["O'Neil", '100%', 'a_b', 'a*b?', '[x]', 'c:\\dir', 'x^2-y', '$1 {p0:String}'];
const TYPED = ['sao', 'SÃO P', 'arh', 'strasse', 'se 1', "xi'an", 'thor', 'oe', 'lodz', 'МОСК', '서', 'a', 'o a', ''];

const VALUES = {
  name: [...NAMES, ...SIGNS],
  status: ['open', 'Paid', 'sent', 'late'],
  size: [-3, 0, 1, 2, 10, 250],
  ratio: [-1.5, 0, 0.25, 2, 1024.125],
  price: [-0.25, 0, 9.75, 12.5, 100],
  paid: [true, false],
  due: ['2023-12-31', '2024-01-01', '2024-02-29', '2024-03-01', '2024-03-09'],
  seen: [
    '2024-02-29T23:59:59.500Z',
    '2024-03-01T00:00:00.000Z',
    '2024-03-01T12:30:00.000Z',
    '2025-03-01T08:00:00.000Z',
  ],
};
const EMPTY = { name: [''], status: [''], ratio: [NaN] };
/** Values that no cell has. */
const OTHERS = { size: [1.5], price: [9.755], seen: ['2024-03-01', '2024-02-29', '2024-03-01T13:30:00+01:00'] };
const FUNCTIONS = {
  ...Object.fromEntries(
    ['size', 'ratio', 'price'].map((column) => [column, ['sum', 'mean', 'min', 'max', 'distinct']]),
  ),
  ...{ due: ['min', 'max', 'count'], status: ['count', 'distinct'], paid: ['count', 'distinct'] },
};

const oneOf = (items) => fc.constantFrom(...items);
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** Each row's parent comes before it. */
export async function randomRows(count, seed) {
  const cells = mapValues(VALUES, (values, column) => oneOf([...values, null, ...(EMPTY[column] ?? [])]));
  const row = fc.record({ ...cells, pick: fc.noBias(fc.nat(10_000)) });
  const rows = await fc.sample(fc.noBias(row), { numRuns: count, seed });
  return rows.map(({ pick, ...values }, id) => ({ id, parent: id < 8 ? null : pick % id, ...values }));
}

const typed = oneOf([...TYPED, "'", '%', '_', '*', '?', '[', ']', '\\', '^', '-', '.', '$1', '{p0']);

const condition = oneOf(Object.keys(VALUES)).chain((column) => {
  const value = oneOf([...VALUES[column], ...(OTHERS[column] ?? [])]);
  const having = (ops, values) =>
    fc.record(
      { column: fc.constant(column), op: oneOf(ops), ...(values && { value: values }) },
      { noNullPrototype: true },
    );
  return fc.oneof(
    { arbitrary: having(['=', '<', '<=', '>', '>='], value), weight: 3 },
    { arbitrary: having(['in', 'not-in'], fc.array(fc.option(value), { maxLength: 4 })), weight: 2 },
    { arbitrary: having(['contains', 'starts-with'], typed), weight: column === 'name' ? 8 : 0 },
    { arbitrary: having(['empty', 'not-empty']), weight: 1 },
  );
});

export const where = fc.array(condition, { maxLength: 2 });
/** Engines differ in whether the text of a time has a point. */
export const filter = fc.oneof(
  fc.constant(''),
  typed.filter((text) => text !== '.'),
);
export const totals = fc.record(mapValues(FUNCTIONS, oneOf), { requiredKeys: ['size'] });
export const groupBy = fc.uniqueArray(oneOf(['status', 'paid', 'price', 'due', 'due:year', 'seen:month', 'seen:day']), {
  minLength: 1,
  maxLength: 2,
  selector: (level) => level.split(':')[0],
});

/** Without `ordersAllText`, names are left out, whose accents and numbers an engine must know to sort them. */
export function sort(ordersAllText) {
  const columns = Object.keys(VALUES).filter((column) => ordersAllText || column !== 'name');
  const key = fc.record({ column: oneOf(['id', ...columns]), order: oneOf(['ascending', 'descending']) });
  return fc.uniqueArray(key, { maxLength: 2, selector: ({ column }) => column });
}
