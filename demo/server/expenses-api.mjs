// The table behind the gallery's sheet. It lives in memory, so it starts afresh with the server.
import { setTimeout as sleep } from 'node:timers/promises';

const SLOW_MS = 2000;
const MOST_ROWS = 10_000;
const TYPES = { item: 'string', day: 'string', count: 'number', price: 'number', paid: 'boolean' };

let rows = new Map(
  [
    ['Train to Lyon', '2025-03-03', 2, 64.5, true],
    ['Hotel', '2025-03-03', 3, 118, true],
    ['Stand at the fair', '2025-03-04', 1, 1250, false],
    ['Posters', '2025-03-04', 40, 3.2, false],
    ['Lunch with a customer', '2025-03-05', 4, 27.9, true],
    ['Taxi', '2025-03-06', 2, 18.4, false],
  ].map(([item, day, count, price, paid], at) => [`e${at}`, { id: `e${at}`, item, day, count, price, paid }]),
);

const refusal = (status, message) => Response.json({ message }, { status });
const fits = (column, value) => Object.hasOwn(TYPES, column) && (value === null || typeof value === TYPES[column]);
const isRow = ({ id, ...values }) => typeof id === 'string' && Object.entries(values).every((pair) => fits(...pair));

/** Puts each new row before the one that follows it among the ids in `order`, or else last. */
function withRows(inserted, order) {
  const list = [...rows.values()].filter(({ id }) => !inserted.some((row) => row.id === id));
  const placeOf = new Map(order.map((id, at) => [id, at]));
  const lastFirst = inserted.toSorted((a, b) => placeOf.get(b.id) - placeOf.get(a.id));
  for (const row of lastFirst) {
    const next = list.findIndex(({ id }) => id === order[placeOf.get(row.id) + 1]);
    list.splice(next < 0 ? list.length : next, 0, row);
  }
  return new Map(list.map((row) => [row.id, row]));
}

/** Makes all of a change or none of it. */
function save({ inserted, removed, changes, order = [] }) {
  if (!inserted.every(isRow) || !changes.every(({ column, value }) => fits(column, value))) {
    return refusal(422, 'A value has the wrong type.');
  }
  const exists = (id) => rows.has(id) || inserted.some((row) => row.id === id);
  if (!changes.every(({ id }) => exists(id))) return refusal(409, 'The row is not on the server.');
  if (rows.size + inserted.length > MOST_ROWS) return refusal(422, `The demo keeps at most ${MOST_ROWS} rows.`);
  const gone = [...removed];
  rows = withRows(inserted, order);
  for (const { id, column, value } of changes) rows.get(id)[column] = value;
  for (const id of gone) rows.delete(id);
  return Response.json({});
}

/** GET gives the rows, and POST takes a change. `?server=slow` and `?server=failing` make that go badly. */
export async function askExpenses(request) {
  if (request.method !== 'POST') return Response.json([...rows.values()]);
  if (request.headers.get('Content-Type') !== 'application/json') return refusal(415, 'Send JSON.');
  const mood = new URL(request.url).searchParams.get('server');
  try {
    const change = await request.json();
    if (mood === 'slow' || mood === 'failing') await sleep(mood === 'slow' ? SLOW_MS : SLOW_MS / 4);
    return mood === 'failing' ? refusal(503, 'The server could not save this.') : save(change);
  } catch {
    return refusal(400, 'A change has the arrays "inserted", "removed" and "changes".');
  }
}
