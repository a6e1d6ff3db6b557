// A *time* is an instant, in milliseconds since 1970. A *clock* is what a calendar and a clock on the wall show, counted
// in the same way as if the wall were in UTC. Arithmetic on clocks therefore never meets summer time.
import { BoundedMap } from '../../base/bounded-map.js';

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const offsetWriters = new BoundedMap<string, Intl.DateTimeFormat>(20);

/** `NaN` for a day that does not exist, such as 30 February. Months count from 1. */
export function clockOfDay(year: number, month: number, day: number): number {
  if (year >= 100 && month >= 1 && month <= 12 && day >= 1 && day <= 28) return Date.UTC(year, month - 1, day);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** The milliseconds since midnight; `NaN` for a time of day that does not exist. */
export function clockOfTime(hour: number, minute: number, seconds = 0): number {
  return hour < 24 && minute < 60 && seconds < 60
    ? (hour * 60 + minute) * MINUTE + Math.floor(seconds * 1000 + 1e-4)
    : NaN;
}

export function startOfDay(clock: number): number {
  return Math.floor(clock / DAY) * DAY;
}

/** What the clock shows at a time, in a time zone or else in the user's. */
export function clockAt(time: number, timeZone?: string): number {
  const date = new Date(time);
  if (!timeZone) {
    const day = clockOfDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
    return day + clockOfTime(date.getHours(), date.getMinutes(), date.getSeconds()) + date.getMilliseconds();
  }
  let writer = offsetWriters.get(timeZone);
  if (!writer)
    offsetWriters.set(timeZone, (writer = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })));
  return time + offsetOf(writer.format(date).split('GMT')[1]);
}

/** The time at which the clock shows this. One that summer time skips is taken as an hour later, on the same day. */
export function timeAt(clock: number, timeZone?: string): number {
  // Filters ask this for every row. In the user's zone `Date` has the same rule, but it takes the year 24 for 1924.
  const wall = new Date(clock);
  if (!timeZone && !(wall.getUTCFullYear() < 100)) {
    const day = [wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate()] as const;
    return new Date(...day, 0, 0, 0, clock - startOfDay(clock)).getTime();
  }
  const [before, after] = [clock - DAY, clock + DAY].map((near) => clock - (clockAt(near, timeZone) - near));
  return before === after || clockAt(before, timeZone) === clock || clockAt(after, timeZone) !== clock ? before : after;
}

/** The milliseconds that a zone such as `+05:30`, `-08` or `Z` is ahead of UTC. */
export function offsetOf(zone: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = zone.match(/\d\d/g)?.map(Number) ?? [];
  return (/[-−]/.test(zone) ? -1 : 1) * ((hours * 60 + minutes) * MINUTE + seconds * 1000);
}
