import { foldText } from '../../model/fold-text.js';

const LETTER = /[\p{L}\p{N}]/u;

/** The rank of a text that has the words of a search, but not as they were typed. */
export const SCATTERED = 4;

/** How well a text matches what was typed: 0 for the whole text, 1 for its start, 2 for a word's start, 3 for anywhere. */
export function rankerFor(typed: string): (text: string) => number {
  const needle = foldText(typed).trim().replace(/\s+/g, ' ');
  return (text) => {
    const folded = foldText(text);
    let at = folded.indexOf(needle);
    if (at < 0) return SCATTERED;
    if (at === 0) return folded.length === needle.length ? 0 : 1;
    for (; at > 0; at = folded.indexOf(needle, at + 1)) if (!LETTER.test(folded[at - 1])) return 2;
    return 3;
  };
}
