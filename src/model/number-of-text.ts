const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The number that plain text such as `12.50` stands for, or `NaN`. A whole one that is too long stays exact. */
export function numberOfText(text: string): number | bigint {
  if (!NUMBER.test(text)) return NaN;
  const number = Number(text);
  return Number.isSafeInteger(number) || !/^-?\d+$/.test(text) ? number : BigInt(text);
}
