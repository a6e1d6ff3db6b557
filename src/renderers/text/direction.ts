/** The blocks of Hebrew, Arabic and the other scripts that are written from right to left. */
const LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

export function hasRightToLeft(text: string): boolean {
  return LETTER.test(text);
}

/** A paragraph has the direction of its first letter. */
export function directionOf(paragraph: string): 'ltr' | 'rtl' {
  return hasRightToLeft(paragraph) && LETTER.test(/\p{L}/u.exec(paragraph)?.[0] ?? '') ? 'rtl' : 'ltr';
}
