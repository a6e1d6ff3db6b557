import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import writeXlsxFile, { type SheetOptions, type FileContent } from 'write-excel-file/universal-single-thread';
import { SharedTexts } from './shared-texts.js';
import { SHEET, splitSheet, stylesIn, writeRows, type SheetRow } from './sheet-rows.js';

const TEXTS = 'xl/sharedStrings.xml';
const DEEPEST_LEVEL = 7;
const CELLS_AT_ONCE = 4000;

export interface Sheet {
  readonly rows: readonly SheetRow[];
  readonly options: SheetOptions<FileContent>;
  /** For each row, how many groups or parents are above it. */
  readonly levels: readonly number[];
}

/**
 * `pause` is awaited between slices of the work, with the fraction that is done. The library writes and packs a sheet in
 * one go, which would hold the page for seconds, with or without its worker. So it is asked for a workbook without rows,
 * and then for the rows a slice at a time, and these are packed here as they come.
 */
export async function writeWorkbook(sheet: Sheet, pause: (fraction: number) => Promise<void>): Promise<Blob> {
  const { rows } = sheet;
  const levels = sheet.levels.map((level) => Math.min(level, DEEPEST_LEVEL));
  const [styles, texts] = [stylesIn(rows), new SharedTexts()];
  const frame = await writeXlsxFile([styles], sheet.options).toBlob();
  const parts = unzipSync(new Uint8Array(await frame.arrayBuffer()));
  const { before, after } = splitSheet(strFromU8(parts[SHEET]));

  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const begin = (path: string) => {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    return file;
  };
  for (const [path, bytes] of Object.entries(parts))
    if (path !== SHEET && path !== TEXTS) begin(path).push(bytes, true);

  const sheetFile = begin(SHEET);
  const step = Math.ceil(CELLS_AT_ONCE / Math.max(1, rows[0].length));
  sheetFile.push(strToU8(withOutline(before, levels)));
  for (let start = 0; start < rows.length; start += step) {
    await pause(start / rows.length);
    sheetFile.push(strToU8(await writeRows(rows.slice(start, start + step), { start, levels, styles, texts })));
  }
  sheetFile.push(strToU8(after), true);

  const textsFile = begin(TEXTS);
  for (const xml of texts.toXml()) {
    textsFile.push(strToU8(xml));
    await pause(1);
  }
  textsFile.push(new Uint8Array(), true);
  zip.end();
  return new Blob(chunks, { type: frame.type });
}

/** Lets the user of the sheet close groups and parents, each of which is above its rows. */
function withOutline(xml: string, levels: readonly number[]): string {
  const deepest = levels.reduce((most, level) => Math.max(most, level), 0);
  if (deepest === 0) return xml;
  return xml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><outlinePr summaryBelow="0"/></sheetPr>')
    .replace(/<cols>|<sheetData/, `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${deepest}"/>$&`);
}
