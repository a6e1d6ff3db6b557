const SIGNS: Partial<Record<string, string>> = {
  minusSign: '-',
  plusSign: '+',
  exponentSeparator: 'E',
  exponentMinusSign: '-',
};

/**
 * Writes numbers as `shown` does, less what makes a spreadsheet take them for text: typographic signs and spaces, marks of
 * direction, other digits than 0 to 9, and any currency but the country's own dollar or pound.
 */
export function toSpreadsheetNumber(
  shown: Intl.NumberFormat,
  locale: string | undefined,
): (text: `${number}`) => string {
  const options = shown.resolvedOptions();
  if (options.style === 'unit' || options.notation === 'compact') return (text) => shown.format(text);
  const writer = new Intl.NumberFormat(locale, { ...options, numberingSystem: 'latn', currencySign: 'standard' });
  const { region = '' } = new Intl.Locale(locale ?? options.locale).maximize();
  const isOwnCurrency = options.currency?.startsWith(region);
  return (text) => {
    const parts = writer.formatToParts(text);
    const keepsCurrency = isOwnCurrency && parts.some(({ value }) => /^[$£]$/.test(value));
    const kept = parts.map(({ type, value }) => {
      if (type === 'group') return value.replace(/[^.,]/, '');
      if (type === 'currency' || type === 'literal') return keepsCurrency ? value.replace(/\p{Cf}/gu, '') : '';
      return type === 'percentSign' ? '' : (SIGNS[type] ?? value);
    });
    return kept.join('') + (options.style === 'percent' ? '%' : '');
  };
}
