const BEYOND_ASCII = /[\u0080-\uffff]/;
const MARKS = /\p{M}/gu;

/** Letters that people type as plain ones, but that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ł: 'l', ħ: 'h', ı: 'i', ς: 'σ' };
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text without case or accents, for searching: `São` and `sao` fold to the same. */
export function foldText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();

  return text
    .normalize('NFKD')
    .replace(MARKS, '')
    .toLowerCase()
    .replace(UNSPLIT, (letter) => PLAIN[letter]);
}

/** A test for text that contains what the user typed, whatever its case and accents; `null` if that is blank. */
export function containing(typed: string): ((text: string) => boolean) | null {
  const needle = foldText(typed.trim());
  // Most rows are plain ASCII without the text. One search, which makes no new string, is enough for those.
  const start = needle.slice(0, 100).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const mayMatch = new RegExp(`${start}|${BEYOND_ASCII.source}`, 'i');
  return needle ? (text) => mayMatch.test(text) && foldText(text).includes(needle) : null;
}
