import type { CellObject } from 'write-excel-file/universal-single-thread';

const NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PIECE_LENGTH = 200_000;

/**
 * A workbook keeps each text once, in a table. A cell has the text's place there. The library would begin a new table for
 * each slice of rows, and drop control characters.
 */
export class SharedTexts {
  readonly #places = new Map<string, number>();

  /** Replaces a cell's text with its place in the table. `writeRows` marks such numbers as places. */
  withoutText(cell: CellObject | null): CellObject | null {
    if (typeof cell?.value !== 'string') return cell;
    if (!this.#places.has(cell.value)) this.#places.set(cell.value, this.#places.size);
    return { ...cell, value: this.#places.get(cell.value), type: Number };
  }

  /** The table's file, in pieces. */
  *toXml(): Generator<string> {
    let xml = `<?xml version="1.0" encoding="UTF-8"?><sst xmlns="${NAMESPACE}">`;
    for (const text of this.#places.keys()) {
      xml += `<si><t xml:space="preserve">${escape(text)}</t></si>`;
      if (xml.length < PIECE_LENGTH) continue;
      yield xml;
      xml = '';
    }
    yield `${xml}</sst>`;
  }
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
