const HOUR = 3_600_000;

/**
 * Makes a function that takes a time without a zone, given as if it were UTC, to the moment at which local clocks show
 * it. So a day in a file shows as that day, as it does from a CSV file.
 */
export function localTimes(): (wallTime: number) => number {
  let [known, offset] = [NaN, 0];
  return (wallTime) => {
    // Clocks change on the quarter hour, and neighbouring rows mostly share theirs.
    const quarter = Math.floor(wallTime / (HOUR / 4));
    if (quarter !== known) {
      const wall = new Date(wallTime);
      const local = new Date(2000, 0, 1, 12);
      local.setFullYear(wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate());
      local.setHours(wall.getUTCHours(), wall.getUTCMinutes(), wall.getUTCSeconds(), wall.getUTCMilliseconds());
      [known, offset] = [quarter, local.getTime() - Math.trunc(wallTime)];
    }
    return wallTime + offset;
  };
}

/** `14:05`, or `14:05:09.250`, for milliseconds since midnight. */
export function timeOfDay(milliseconds: number): string {
  const hours = String(Math.floor(milliseconds / HOUR)).padStart(2, '0');
  return (
    hours +
    new Date(milliseconds % HOUR)
      .toISOString()
      .slice(13, -1)
      .replace(/(:00)?\.000$/, '')
  );
}
