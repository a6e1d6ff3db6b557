import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import writeXlsxFile, { type Feature, type FileContent, type SheetOptions } from 'write-excel-file/universal';
import { markTexts, SharedTexts, type SheetRow } from './shared-texts.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const TEXTS = 'xl/sharedStrings.xml';
const NO_ROWS = '<sheetData/>';
const DEEPEST_LEVEL = 7;
const BYTES_AT_ONCE = 500_000;

export interface Sheet {
  readonly rows: readonly SheetRow[];
  readonly options: SheetOptions<FileContent>;
  /** For each row, how many groups or parents are above it. */
  readonly levels: readonly number[];
}

/**
 * `pause` is awaited between slices of the work, with the fraction that is done. The library would compress a large part
 * in a worker made from a blob, which a strict content security policy refuses. So the rows and the texts are kept from
 * it while it packs, and are packed here.
 */
export async function writeWorkbook(sheet: Sheet, pause: (fraction: number) => Promise<void>): Promise<Blob> {
  const texts = new SharedTexts();
  const data = sheet.rows.map((cells) => cells.map((cell) => texts.withoutText(cell)));
  let rows = '';
  const holdRowsBack: Feature<FileContent | string> = {
    files: {
      write: {
        files(_sheets, parts) {
          const xml = parts.read(SHEET) as string;
          const [start, end] = [xml.indexOf('<sheetData>'), xml.lastIndexOf('</sheetData>') + '</sheetData>'.length];
          rows = xml.slice(start, end);
          return { [SHEET]: xml.slice(0, start) + NO_ROWS + xml.slice(end) };
        },
      },
    },
  };
  const features = [outline(sheet.levels), markTexts(sheet.rows), holdRowsBack];
  const frame = await writeXlsxFile(data, sheet.options, { features }).toBlob();
  const parts = unzipSync(new Uint8Array(await frame.arrayBuffer()));
  parts[SHEET] = strToU8(strFromU8(parts[SHEET]).replace(NO_ROWS, () => rows));
  parts[TEXTS] = strToU8(texts.xml);
  return new Blob(await pack(parts, pause), { type: frame.type });
}

/** Lets the user of the sheet close groups and parents, each of which is above its rows. */
function outline(levels: readonly number[]): Feature<FileContent | string> {
  const deepest = Math.min(
    DEEPEST_LEVEL,
    levels.reduce((most, level) => Math.max(most, level), 0),
  );
  const properties = '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>';
  const format = `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${deepest}"/>`;
  if (deepest === 0) return {};
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transformElementAttributes: (tag, attributes, index = 0) =>
            tag === 'row' && levels[index] > 0
              ? { ...attributes, outlineLevel: Math.min(deepest, levels[index]) }
              : attributes,
          transform: (xml) =>
            xml.replace(/<worksheet[^>]*>/, `$&${properties}`).replace(/<cols>|<sheetData/, `${format}$&`),
        },
      },
    },
  };
}

async function pack(
  parts: Record<string, Uint8Array>,
  pause: (fraction: number) => Promise<void>,
): Promise<BlobPart[]> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const total = Object.values(parts).reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  for (const [path, bytes] of Object.entries(parts)) {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) {
      const slice = bytes.subarray(start, start + BYTES_AT_ONCE);
      file.push(slice);
      await pause((done += slice.length) / total);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  return chunks;
}
