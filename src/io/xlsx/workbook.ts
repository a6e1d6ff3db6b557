// Opens a workbook's archive, and takes out what the library needs for one sheet, within the limits.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { oneOf, quote } from '../../base/errors.js';
import { checkLimit, checkTableSize } from '../limits.js';
import type { Notices } from '../notices.js';
import { ReadError } from '../read-error.js';
import { parseXml, type XmlElement } from '../ui/xml.js';

const [BOOK, RELATIONS] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'];

/** A cell that has content. One that only has a style closes itself. */
const FILLED_CELL = /<(?:\w+:)?c\s(?:[^>]*\s)?r="([A-Z]+)(\d+)"[^>]*(?<!\/)>/g;
const ERROR_CELL = /<(?:\w+:)?c\s[^>]*\bt="e"/g;
const FORMULA_WITHOUT_VALUE = /<\/(?:\w+:)?f>(?:<(?:\w+:)?v\s?\/>|<v><\/v>)?<\/(?:\w+:)?c>/g;
/** These look the same, but their value is the empty text that the formula gave. */
const FORMULA_OF_EMPTY_TEXT = /\bt="str"[^<]*<[^<]*<\/(?:\w+:)?f>(?:<(?:\w+:)?v\s?\/>|<v><\/v>)/g;

/** A number format that counts on past a day, as `[h]:mm` does, and the number of the built-in one. */
const [ELAPSED_TIME, BUILT_IN_ELAPSED_TIME] = [/\[(h+|m+|s+)\]/i, '46'];

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly path: string;
}

export class Workbook {
  readonly sheets: Sheet[];
  /** Whether its dates count from 1904, as those of early Macs did. */
  readonly isFrom1904: boolean;

  readonly #bytes: Uint8Array;
  readonly #parts: Record<string, Uint8Array | undefined> = {};
  /** The paths of the texts and the styles that the sheets share. */
  readonly #shared: string[];
  readonly #stylesPath: string;
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    const [book, relations] = [BOOK, RELATIONS].map((path) => this.#text(path));
    if (!book || !relations)
      throw new ReadError('This archive is not an .xlsx workbook. Unpack it, or save it as one.');
    const links = parseXml(relations).children.map(({ attributes }) => ({
      id: attributes.get('Id'),
      kind: attributes.get('Type')?.replace(/.*\//, ''),
      path: `xl/${attributes.get('Target') ?? ''}`.replace(/^xl\/\//, ''),
    }));
    const root = parseXml(book);
    this.#shared = links.filter(({ kind }) => kind === 'styles' || kind === 'sharedStrings').map(({ path }) => path);
    this.#stylesPath = links.find(({ kind }) => kind === 'styles')?.path ?? '';
    this.isFrom1904 = /^(1|true)$/.test(childNamed(root, 'workbookPr')?.attributes.get('date1904') ?? '');
    this.sheets = (childNamed(root, 'sheets')?.children ?? []).flatMap(({ attributes }) => {
      const id = [...attributes].find(([name]) => name.endsWith(':id'))?.[1];
      const link = links.find((each) => each.id === id && each.kind === 'worksheet');
      const isHidden = (attributes.get('state') ?? 'visible') !== 'visible';
      return link ? { name: attributes.get('name') ?? '', isHidden, path: link.path } : [];
    });
    // The library knows only one of the two spellings.
    this.#parts[BOOK] = strToU8(book.replace('date1904="true"', 'date1904="1"'));
  }

  /** By its name, or else by its number from 1. Without either, the first one that shows and has cells. */
  find(wanted: string | number | undefined, notices: Notices): Sheet {
    const { sheets } = this;
    const namesOf = (some: Sheet[]) => oneOf(some.slice(0, 10).map(({ name }) => quote(name)));
    if (wanted) {
      const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find((_, at) => at + 1 === Number(wanted));
      if (sheet) return sheet;
      throw new ReadError(`The workbook has no sheet ${quote(wanted)}. Use ${namesOf(sheets)}.`);
    }
    const shown = sheets.filter(({ isHidden }) => !isHidden);
    const sheet = shown.find(({ path }) => this.#text(path).search(FILLED_CELL) >= 0) ?? shown.at(0);
    if (!sheet) throw new ReadError('The workbook has no sheet to show.');
    const others = sheets.filter((other) => other !== sheet);
    if (others.length > 0) notices.add(`The sheet ${quote(sheet.name)} is read. For ${namesOf(others)}, set sheet.`);
    return sheet;
  }

  /** An archive of this sheet alone. It is not packed: the library would unpack it in workers, which a CSP can forbid. */
  archiveOf(sheet: Sheet, notices: Notices): ArrayBuffer {
    const xml = this.#text(sheet.path);
    checkExtent(xml);
    const countOf = (pattern: RegExp) => xml.match(pattern)?.length ?? 0;
    const tell = (count: number, what: string) => {
      if (count > 0) notices.add(`Cells ${what} are read as empty. There ${count > 1 ? `are ${count}` : 'is one'}.`);
    };
    tell(countOf(ERROR_CELL), 'with an error such as #DIV/0!');
    tell(countOf(FORMULA_WITHOUT_VALUE) - countOf(FORMULA_OF_EMPTY_TEXT), 'whose formula has no saved value');
    const paths = [BOOK, RELATIONS, sheet.path, ...this.#shared].filter((path) => this.#part(path));
    const parts = Object.fromEntries(paths.map((path) => [path, this.#part(path) as Uint8Array]));
    return zipSync(parts, { level: 0 }).buffer;
  }

  /** The row and the column, from 0, of each cell that is formatted as a length of time. */
  *durationsIn(sheet: Sheet): Generator<[row: number, column: number]> {
    const styles = elapsedStylesOf(this.#text(this.#stylesPath));
    for (const [tag, letters, row] of styles.size > 0 ? this.#text(sheet.path).matchAll(FILLED_CELL) : []) {
      if (styles.has(Number(/\ss="(\d+)"/.exec(tag)?.[1]))) yield [Number(row) - 1, numberOfColumn(letters) - 1];
    }
  }

  #text(path: string): string {
    const part = this.#part(path);
    return part ? strFromU8(part) : '';
  }

  /** No more is unpacked than the size that the archive states, so that is the one to check. */
  #part(path: string): Uint8Array | undefined {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
      if (name === path) checkLimit('bytes when unpacked', (this.#unpacked += originalSize));
      return name === path;
    };
    return (this.#parts[path] ??= unzipSync(this.#bytes, { filter })[path]);
  }
}

function childNamed({ children }: XmlElement, wanted: string): XmlElement | undefined {
  return children.find(({ name }) => name.replace(/.*:/, '') === wanted);
}

/** Reads only the lists that it needs, since years of pasting can leave a workbook with many megabytes of styles. */
function elapsedStylesOf(xml: string): Set<number> {
  const itemsOf = (name: string) => {
    const list = new RegExp(`<(?:\\w+:)?${name}[\\s>].*?</(?:\\w+:)?${name}>`, 's').exec(xml)?.[0];
    return list ? parseXml(list).children.map(({ attributes }) => attributes) : [];
  };
  const own = itemsOf('numFmts').filter((format) => ELAPSED_TIME.test(format.get('formatCode') ?? ''));
  const ids = [BUILT_IN_ELAPSED_TIME, ...own.map((format) => format.get('numFmtId'))];
  return new Set(itemsOf('cellXfs').flatMap((style, at) => (ids.includes(style.get('numFmtId')) ? at : [])));
}

function numberOfColumn(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** The library fills the whole rectangle up to the last row and column, however few cells it has. */
function checkExtent(xml: string): void {
  let [rows, last] = [0, ''];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    rows = Math.max(rows, Number(row));
    if (letters.length > last.length || (letters.length === last.length && letters > last)) last = letters;
  }
  for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s(?:[^>]*\s)?r="(\d{8,})"/g)) checkLimit('rows', Number(row));
  const columns = numberOfColumn(last);
  checkLimit('columns', columns);
  checkTableSize(rows, columns);
}
