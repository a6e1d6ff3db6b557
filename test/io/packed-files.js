// Writes small xlsx, Parquet and Arrow files, in browsers and in Node.
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** A cell is a plain value, or `{ date }` with Excel's number for it, or `{ xml }` with what follows its address. */
function cellXml(cell, address) {
  if (cell === null) return '';
  const open = `<c r="${address}"`;
  if (typeof cell === 'string') return `${open} t="inlineStr"><is><t>${escape(cell)}</t></is></c>`;
  if (typeof cell === 'object') return cell.xml ? open + cell.xml : `${open} s="1"><v>${cell.date}</v></c>`;
  return `${open}${typeof cell === 'boolean' ? ' t="b"' : ''}><v>${Number(cell)}</v></c>`;
}

/** `sheets` has the rows of each sheet by its name, or its XML. One whose name starts with a dot is hidden. */
export function xlsx(sheets, { from1904 = false } = {}) {
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, at) => cellXml(cell, 'ABCDEFGH'[at] + (index + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${from1904}"/><sheets>${each(
      (name, at) => `<sheet name="${escape(name)}" state="${name[0] === '.' ? 'hidden' : 'visible'}" r:id="s${at}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="y" Type="${RELATION}/styles" Target="styles.xml"/>${each(
      (_, at) => `<Relationship Id="s${at}" Type="${RELATION}/worksheet" Target="worksheets/${at}.xml"/>`,
    )}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[hh]:mm"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="46"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, at) => {
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/${at}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

export function parquet(columns, { types = {}, ...options } = {}) {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data, type: types[name] }));
  return new Uint8Array(parquetWriteBuffer({ columnData, ...options }));
}

export const arrow = (columns, { format = 'file', codec, ...options } = {}) =>
  tableToIPC(tableFromArrays(columns, options), { format, codec });
