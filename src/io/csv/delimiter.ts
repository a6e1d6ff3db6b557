import { commonest, isValue, kindOf } from './cell-kinds.js';
import { findTableStart, SAMPLE_ROWS } from './table-start.js';

/** Stands for the delimiter of a file with one column. Decoded text never has this lone surrogate. */
export const NO_DELIMITER = '\udffe';

/** In order of preference: commas also turn up inside the cells of other formats, as decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
const QUOTED = /(^|[\t;,|]) *"[^"]*(?:""[^"]*)*"/gm;
/** Only so many cells of a line are looked at. */
const MOST_CELLS = 100;
const LINE_END = /\r\n?|\n/;

/**
 * Guesses the delimiter from the start of a file: the one that splits the most lines, and into equal numbers of cells.
 * Lines above a stated `headerLine` have no say.
 */
export function findDelimiter(start: string, isTsv: boolean, headerLine: number | null): string {
  const fromHeader = headerLine ? start.split(LINE_END).slice(headerLine - 1) : [];
  let lines = (fromHeader.join('\n') || start)
    .replace(QUOTED, (quoted, before: string) => before + quoted.replace(/[\t;,|"\r\n]/g, ''))
    .trim()
    .split(LINE_END, SAMPLE_ROWS);
  if (isTsv && lines.some((line) => line.includes('\t'))) return '\t';
  // A tab beside another delimiter is padding.
  lines = lines.map((line) => line.replace(/\t([;,|])|([;,|])\t/g, '$1$2'));
  // One column of unquoted names, such as `Smith, John`, would pass for a title above two columns.
  if (/^[^\t;,|]+$/.test(lines[0]) && lines.every((line) => /^[^\t;,|]+(, [^\t;,|\d]+)?$/.test(line))) {
    return NO_DELIMITER;
  }
  let best = isTsv ? '\t' : NO_DELIMITER;
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    const rows = lines.map((line) => line.split(delimiter, MOST_CELLS).map((cell) => cell.trim()));
    // Of two that split equally well, the right one leaves more values whole.
    const score = scoreOf(lines, delimiter) * (1 + (rows.at(-1)?.filter(isValue).length ?? 0) / 10_000);
    if (score <= bestScore) continue;
    const isMostlyTable = rows.filter((cells) => cells.length > 2).length > rows.length * 0.75;
    if (rows[headerLine ? 0 : findTableStart(rows)].length < 2 && !isMostlyTable) continue;
    best = delimiter;
    bestScore = score;
  }
  return best;
}

function scoreOf(lines: readonly string[], delimiter: string): number {
  const split = lines.filter((line) => line.includes(delimiter));
  // One column of numbers with commas in them, below its name.
  if (split[0] !== lines[0] && split.every(isOneNumber)) return 0;
  const widths = split.map((line) => line.split(delimiter).length);
  const usual = commonest(widths);
  const isAllSpaced = lines.every((line) => !line.trim() || isSpaced(line));
  const weightOf = (line: string) => {
    if (delimiter !== ',') return 1;
    if (isSpaced(line)) return isAllSpaced ? 1 : 0.05;
    return /[\t;|]/.test(line) && !/\D,\S|,[^\d ]/.test(line) ? 0.5 : 1; // These commas may all be inside numbers.
  };
  return split.reduce((score, line, index) => score + weightOf(line) * (widths[index] === usual ? 2 : 1), 0);
}

/** A space after each comma is the mark of a sentence, unless the whole file is written so. */
function isSpaced(line: string): boolean {
  return line.includes(',') && !/,(?! )/.test(line);
}

function isOneNumber(line: string): boolean {
  return /^[^,]*(,[^,]*$|(,\d{3})+(?![\d,]))/.test(line) && kindOf(line.trim()) === 'number';
}
