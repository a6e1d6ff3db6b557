import type { CellObject, Feature, FileContent } from 'write-excel-file/universal';

export type SheetRow = (CellObject | null)[];

const NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** A workbook keeps each text once, in a table. A cell has the text's place there. */
export class SharedTexts {
  readonly #places = new Map<string, number>();

  /** Replaces a cell's text with its place in the table. `markTexts` later marks such numbers as places. */
  withoutText(cell: CellObject | null): CellObject | null {
    if (typeof cell?.value !== 'string') return cell;
    if (!this.#places.has(cell.value)) this.#places.set(cell.value, this.#places.size);
    return { ...cell, value: this.#places.get(cell.value), type: Number };
  }

  get xml(): string {
    const items = Array.from(this.#places.keys(), (text) => `<si><t xml:space="preserve">${escape(text)}</t></si>`);
    return `<?xml version="1.0" encoding="UTF-8"?><sst xmlns="${NAMESPACE}">${items.join('')}</sst>`;
  }
}

export function markTexts(rows: readonly SheetRow[]): Feature<FileContent | string> {
  const isText = (address: string, column: number) =>
    typeof rows[Number(/\d+/.exec(address)) - 1][column]?.value === 'string';
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transformElementAttributes: (tag, attributes, column = 0) =>
            tag === 'c' && isText(String(attributes.r), column) ? { ...attributes, t: 's' } : attributes,
        },
      },
    },
  };
}

/** A character that XML cannot hold is written as in `_x0007_`, and so is an underscore that begins such a code. */
function escape(text: string): string {
  const codeOf = (character: string) => character.charCodeAt(0);
  return text
    .replace(
      /_(?=x[\dA-Fa-f]{4}_)|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu,
      (found) => `_x${codeOf(found).toString(16).padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (found) => `&#${codeOf(found)};`);
}
