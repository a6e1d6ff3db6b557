// What the fill handle continues: numbers by their trend, and dates by days or by months.

const DAY_MS = 86_400_000;
const ISO_DAY = /^(\d{4}-\d\d-\d\d)([T ].*)?$/;

/** The value at a position, where the given values have the positions from 0 on. */
export type Series = (position: number) => unknown;

/** `null` if the values are to be repeated. So is one number, while one date goes on day by day. */
export function seriesOf(values: readonly unknown[]): Series | null {
  if (values.every((value) => typeof value === 'number')) return values.length > 1 ? numberSeries(values) : null;
  if (values.every((value) => value instanceof Date)) {
    const series = timeSeries(values.map((date) => date.getTime() - date.getTimezoneOffset() * 60_000));
    return series && ((position) => localDateAt(series(position)));
  }
  return values.every((value) => typeof value === 'string') ? isoSeries(values) : null;
}

/** The straight line that fits best, which for evenly spaced numbers is the one through them. */
function numberSeries(values: readonly number[]): Series | null {
  const middle = (values.length - 1) / 2;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const spread = values.reduce((sum, _, at) => sum + (at - middle) ** 2, 0);
  const slope = values.reduce((sum, value, at) => sum + (at - middle) * (value - mean), 0) / spread;
  if (!Number.isFinite(slope)) return null;
  return (position) => {
    const value = mean + slope * (position - middle);
    // Rounded to 15 digits of the larger term, so that 0.1 and 0.2 lead to 0.3, and back to 0.
    const digits = 14 - Math.floor(Math.log10(Math.max(Math.abs(mean), Math.abs(value), Math.abs(slope), 1e-80)));
    return Number(value.toFixed(Math.max(0, digits))) + 0;
  };
}

/** Text keeps its form: only the day changes, or also the time if the values differ in that. */
function isoSeries(values: readonly string[]): Series | null {
  if (!values.every((value) => ISO_DAY.test(value))) return null;
  const [first] = values;
  const clockLength = /^.{11}\d\d:\d\d(:\d\d)?/.exec(first)?.[0].length ?? 10;
  const rest = first.slice(clockLength);
  if (values.some((value) => value.slice(clockLength) !== rest)) return null;
  const timeOf = (value: string) => Date.parse(`${value.slice(0, 10)}T${value.slice(11, clockLength) || '00:00'}Z`);
  const series = timeSeries(values.map(timeOf));
  const write = (time: number) => new Date(time).toISOString().slice(0, clockLength).replace('T', first.charAt(10));
  return series && ((position) => write(series(position)) + rest);
}

/** Times are those on the wall clock, counted as if that showed UTC, so that summer time shifts no day. */
function timeSeries(times: readonly number[]): ((position: number) => number) | null {
  const [first] = times;
  if (times.some(Number.isNaN)) return null;
  if (times.length === 1) return (position) => first + position * DAY_MS;
  const monthOf = (time: number) => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  const months = monthOf(times[1]) - monthOf(first);
  const byMonths = (day: number) => (position: number) => monthsLater(first, position * months, day);
  const candidates = [
    byMonths(new Date(first).getUTCDate()),
    byMonths(31),
    (position: number) => first + position * (times[1] - first),
  ];
  return candidates.find((series) => times.every((time, position) => series(position) === time)) ?? null;
}

/** On the given day of the month, or on the last of a month that is shorter. */
function monthsLater(time: number, months: number, day: number): number {
  const date = new Date(time);
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

function localDateAt(wallTime: number): Date {
  return new Date(new Date(wallTime).toISOString().slice(0, -1));
}
