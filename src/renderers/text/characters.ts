// What a style does to single characters. Measuring and drawing both go by this.
import type { TextStyle } from '../markup/text-style.js';

/** For each flag of `show`, the characters that it means and their signs. */
const SIGNS = [
  [1, /[ \u00a0]/g, '·'],
  [1, /\t/g, '→'],
  [2, /[\u2028\u2029]/g, '↵'],
  [4, /\p{Default_Ignorable_Code_Point}/gu, '▯'],
] as const;

/** Clockwise, in degrees. */
const TURNS: Partial<Record<string, number>> = { west: 90, north: 180, east: 270 };

let graphemes: Intl.Segmenter | undefined;

/** What a reader takes for the characters of a text: an accent stays with its letter. */
export function charactersOf(text: string): string[] {
  if (/^[ -˿]*$/.test(text)) return text.split('');
  graphemes ??= new Intl.Segmenter();
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

export function withSigns(text: string, { show }: TextStyle): string {
  return show ? SIGNS.reduce((all, [flag, kind, sign]) => (show & flag ? all.replace(kind, sign) : all), text) : text;
}

/** The angle by which each character is turned. A turned one takes up a square of the font's size. */
export function turnOf({ gravity = 'south' }: TextStyle): number {
  return TURNS[gravity] ?? 0;
}
