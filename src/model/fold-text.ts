const BEYOND_ASCII = /[\u0080-\uffff]/;
/** Accents, and invisible characters such as soft hyphens and direction marks. */
const IGNORED = /[\p{M}\p{Cf}]/gu;

/** Signs that a keyboard has only one kind of. They go first, since Unicode splits ´ into a space and an accent. */
const SIGNS = /([‘’‚‛ʹʻʼʽʾʿ´′‹›])|([“”„‟«»″])|[‐-―−]/g;
const plainSign = (_: string, apostrophe?: string, quote?: string) => (apostrophe ? "'" : quote ? '"' : '-');

/** Letters that people type as plain ones, but that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ð: 'd', đ: 'd', ɖ: 'd', ø: 'o', ł: 'l' },
  ...{ ħ: 'h', ı: 'i', ŧ: 't', ŋ: 'n', ə: 'e', ς: 'σ' },
};
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text without case, accents or typographic signs, for searching: `São` and `sao` fold to the same. */
export function foldText(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();

  return text
    .replace(SIGNS, plainSign)
    .normalize('NFKD')
    .replace(IGNORED, '')
    .toLowerCase()
    .replace(UNSPLIT, (letter) => PLAIN[letter]);
}

/** A test for text that, once folded, contains a text that is folded already. */
export function containingFolded(needle: string): (text: string) => boolean {
  // Most rows are plain ASCII without the text. One search, which makes no new string, is enough for those.
  const start = needle.slice(0, 100).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const mayMatch = new RegExp(`${start}|${BEYOND_ASCII.source}`, 'i');
  return (text) => mayMatch.test(text) && foldText(text).includes(needle);
}
