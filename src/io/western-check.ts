import { countLineEnds, encodingError } from './read-error.js';

/** What other code pages look like when they are read as Windows-1252, and Western text does not. */
const ODD = new RegExp(
  [
    // Bytes that have no meaning or next to no use, and words that are all beyond ASCII.
    /[\x80-\x9fˆ˜¯¸]|ƒ\p{L}|[^\0-\x7f\xa0€£•·–—…«»]{4}|(?<!\p{L})[À-ÿ]{3}(?!\p{L})/u,
    // Symbols inside a word, where Polish, Slovak, Romanian, Japanese and DOS have letters.
    /\p{L}[¹³£¥¾¼¶„“†‡]\p{L}|\p{Ll}([¿‚ŸŽ]|[º”]\p{Ll})|[aeiouyó]³|£[aeouó]\p{Ll}/u,
    // Letters in places that they do not take in the West: Gdañsk, Dvoøák, Budìjovice, Gyõr, Beþiktaþ, and UTF-8's Ã©.
    /ñ[cs]|[Œœ][cæmw]|ø[áí]|ì[cjknstø]|È[aeio]|è[aeo]\p{Ll}|[yz]õ[^e]|þ[kmt]|Ã[¡-©±-¼]/u,
    // The same at the end of a word: Petroviæ, Poznañ, Mezõ, Ayaþ, Tuzlalý.
    /([vtlrkn]iæ|añ|\p{Ll}[õþ]|[cdlrtyz]ý)(?!\p{L})/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Some of one Western language's own letters in a row, as in a list of them, are no foreign word. */
const WESTERN_LETTERS = /(?<!\p{L})([äöüßæøå]+|[àâçéèêëîïôùû]+|[áéíóúñü]+)(?!\p{L})/giu;

/** Tests the guess that a file is in Windows-1252. It goes by shares, so one odd word in a long file is let through. */
export class WesternCheck {
  #runs = 0;
  #odd = 0;
  #firstOddLine = 0;

  /** Takes the next piece of the file, which starts on `line`. */
  add(piece: string, line: number, isLast: boolean): void {
    const text = piece.replace(WESTERN_LETTERS, 'é');
    const odd = text.match(ODD)?.length ?? 0;
    if (odd) this.#firstOddLine ||= line + countLineEnds(text.slice(0, text.search(ODD)));
    this.#odd += odd;
    this.#runs += text.match(/[^\0-\x7f]+/g)?.length ?? 0;
    if ((isLast || this.#runs > 1000) && this.#odd > this.#runs / 20) throw encodingError(this.#firstOddLine);
  }
}
