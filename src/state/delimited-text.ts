const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
/** A signed amount, which a spreadsheet only reads as a number. */
const AMOUNT = /^[+-]\p{Sc}?\s?\d[\d.,'\s]*(e[+-]?\d+)?\s?[%\p{Sc}]?$/iu;

/** A field that a spreadsheet would run as a formula gets an apostrophe, and stays text. */
export function withoutFormula(field: string): string {
  return FORMULA.test(field) && !AMOUNT.test(field) ? `'${field}` : field;
}

/** One record of CSV or TSV, without formulas. */
export function toRecord(fields: readonly string[], delimiter: string): string {
  const escape = (field: string) => {
    const text = withoutFormula(field);
    return /["\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  // Readers of CSV pass over a blank line.
  if (delimiter !== '\t' && fields.length === 1 && !fields[0]) return '""';
  return fields.map(escape).join(delimiter);
}
