// Blocks of cells as the clipboard holds them.
import { toRecord, withoutFormula } from '../../state/delimited-text.js';

/** A copied or filled cell. `value` is the exact value behind the text, if known. A continued series has only that. */
export interface CellContent {
  readonly text: string;
  readonly value?: unknown;
}

/** Rows of cells, which may differ in length. */
export type Contents = readonly (readonly CellContent[])[];

/** The attribute by which a copied table says that it comes from one of these views, and which copy it is. */
const MARK = 'data-cell-range';

/** What was last copied in this page. Pasted here again, it has the values behind its texts. */
let lastCopy: { readonly id: string; readonly contents: Contents } | undefined;

/** Thrown as soon as the clipboard is found to hold more cells than allowed. */
export class TooManyCells extends RangeError {}

export function toText(contents: Contents): string {
  const lineOf = (cells: readonly CellContent[]) =>
    toRecord(
      cells.map(({ text }) => text),
      '\t',
    );
  return contents.map(lineOf).join('\n');
}

export function writeContents(data: Pick<DataTransfer, 'setData'>, contents: Contents): void {
  lastCopy = { id: Math.random().toString(36).slice(2), contents };
  const htmlRows = contents.map((cells) => `<tr>${cells.map(({ text }) => toHtmlCell(text)).join('')}</tr>`);
  data.setData('text/plain', toText(contents));
  data.setData('text/html', `<meta charset="utf-8"><table ${MARK}="${lastCopy.id}">${htmlRows.join('')}</table>`);
}

function toHtmlCell(text: string): string {
  const escaped = withoutFormula(text).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  // Without this style, Excel begins a new row at each line break.
  return `<td>${escaped.replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">')}</td>`;
}

/** Returns no rows if the clipboard has no text. Its HTML serves only to count rows and cells, and never enters a page. */
export function readContents(data: Pick<DataTransfer, 'getData'>, limit: number): Contents {
  const text = data.getData('text/plain');
  const html = data.getData('text/html');
  const id = new RegExp(`<table[^>]* ${MARK}="(\\w*)"`).exec(html.slice(0, 2000))?.[1];
  if (lastCopy && id === lastCopy.id) return lastCopy.contents;
  if (text === '') return /<td\b/i.test(html) ? [[{ text }]] : [];
  const rows = readText(text, limit);
  if (id !== undefined) return rows.map((cells) => cells.map((cell) => ({ text: withoutGuard(cell.text) })));
  const rowCount = html.match(/<tr\b/gi)?.length ?? 0;
  if (rowCount === 0 || rowCount === rows.length) return rows;
  // LibreOffice does not quote the line breaks of a single cell.
  if (html.match(/<t[dh]\b/gi)?.length === 1) return [[{ text: withPlainBreaks(text).replace(/\n$/, '') }]];
  // What looked like one quoted cell may be two, of which one begins with a quote and the other ends with one.
  const unquoted = readText(text, limit, false);
  return unquoted.length === rowCount ? unquoted : rows;
}

/** Takes off the apostrophe that copying put before a formula. */
function withoutGuard(text: string): string {
  return withoutFormula(text.slice(1)) === text ? text.slice(1) : text;
}

/**
 * Reads cells between tabs and line breaks. This is not CSV: spreadsheets quote a cell only if they must, and leave
 * other quotes as they are, so `"Weird" Al` and `"yes"` are text with quotes in it. Spaces and blank lines count.
 */
export function readText(given: string, limit: number, hasQuoting = true): Contents {
  const text = withPlainBreaks(given);
  const cellEnd = /[\t\n]/g;
  const rows: CellContent[][] = [[]];
  for (let start = 0, count = 1; ; count++) {
    if (count > limit) throw new TooManyCells();
    let end = hasQuoting && text[start] === '"' ? endOfQuoted(text, start) : -1;
    const isQuoted = end >= 0;
    if (!isQuoted) {
      cellEnd.lastIndex = start;
      end = cellEnd.test(text) ? cellEnd.lastIndex - 1 : text.length;
    }
    const cell = isQuoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end);
    rows[rows.length - 1].push({ text: cell });
    start = end + 1;
    if (text[end] === '\t') continue;
    // Excel ends the last line too.
    if (start >= text.length) return rows;
    rows.push([]);
  }
}

/** The position after the quote that closes a cell, or -1 if the one at `open` is only text. */
function endOfQuoted(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const endsCell = close >= 0 && /^[\t\n]?$/.test(text.charAt(close + 1));
  return endsCell && /[\t\n"]/.test(text.slice(open + 1, close)) ? close + 1 : -1;
}

function withPlainBreaks(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
