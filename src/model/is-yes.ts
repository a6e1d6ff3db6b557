/** Reads a flag as database drivers give it: a boolean, a number, a bigint, or any of those as text. */
export function isYes(value: unknown): boolean {
  return typeof value === 'string' ? !/^(0*|f|false|n|no)$/i.test(value) : Boolean(value);
}
