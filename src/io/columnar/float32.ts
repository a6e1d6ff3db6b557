/** A float of 32 bits as a short decimal that gives the same float: 0.1, and not 0.10000000149011612. */
export function asWritten(value: unknown): unknown {
  if (typeof value !== 'number' || Number.isInteger(value) || !Number.isFinite(value)) return value;
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  for (let digits = 6; digits <= 9; digits++) {
    const scale = 10 ** Math.max(0, digits - 1 - magnitude);
    const short = Math.round(value * scale) / scale;
    if (Math.fround(short) === value) return short;
  }
  return value;
}
