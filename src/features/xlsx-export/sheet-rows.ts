// Has the library write some rows of a sheet, in such a way that those of many calls fit together.
import writeXlsxFile, {
  type CellObject,
  type Feature,
  type FileContent,
} from 'write-excel-file/universal-single-thread';
import type { SharedTexts } from './shared-texts.js';

export const SHEET = 'xl/worksheets/sheet1.xml';

export type SheetRow = (CellObject | null)[];

interface Place {
  /** The index in the whole sheet of the first of the rows. */
  readonly start: number;
  /** For each row of the whole sheet. */
  readonly levels: readonly number[];
  readonly styles: SheetRow;
  readonly texts: SharedTexts;
}

/** A row with a cell of each style. The library numbers styles as it meets them, so every call begins with this row. */
export function stylesIn(rows: readonly SheetRow[]): SheetRow {
  const [plain, bold] = [new Set<string | undefined>([undefined]), new Set<string | undefined>()];
  for (const cells of rows) for (const cell of cells) (cell?.fontWeight ? bold : plain).add(cell?.format);
  return [
    ...Array.from(plain, (format) => ({ value: 0, format })),
    ...Array.from(bold, (format) => ({ value: 0, format, fontWeight: 'bold' as const })),
  ];
}

/** What a sheet's XML has before its rows, after them, and from its second row on. */
export function splitSheet(xml: string): { before: string; rest: string; after: string } {
  const end = xml.lastIndexOf('</sheetData>');
  return {
    before: xml.slice(0, xml.indexOf('<row ')),
    rest: xml.slice(xml.indexOf('</row>') + '</row>'.length, end),
    after: xml.slice(end),
  };
}

export async function writeRows(rows: readonly SheetRow[], { start, levels, styles, texts }: Place): Promise<string> {
  let xml = '';
  const feature: Feature<FileContent | string> = {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transformElementAttributes(tag, attributes, column = 0) {
            const [, letters, number] = /^([A-Z]*)(\d+)$/.exec(String(attributes.r)) ?? [];
            // The library counts from 1, and its first row is that of the styles.
            const at = Number(number) - 2;
            if (!number || at < 0) return attributes;
            const moved = { ...attributes, r: `${letters}${start + at + 1}` };
            if (tag === 'row') return levels[start + at] > 0 ? { ...moved, outlineLevel: levels[start + at] } : moved;
            return typeof rows[at][column]?.value === 'string' ? { ...moved, t: 's' } : moved;
          },
        },
      },
      write: {
        files(_sheets, parts) {
          xml = parts.read(SHEET) as string;
          // The library goes on to pack a file that nobody reads.
          return { [SHEET]: ' ' };
        },
      },
    },
  };
  const data = rows.map((cells) => cells.map((cell) => texts.withoutText(cell)));
  await writeXlsxFile([styles, ...data], {}, { features: [feature] }).toArrayBuffer();
  return splitSheet(xml).rest;
}
