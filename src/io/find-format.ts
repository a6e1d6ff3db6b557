import { messageOf } from '../base/errors.js';
import { fileFormats, formatLoaders, type FileFormat } from './file-formats.js';
import { ReadError } from './read-error.js';

/** How many bytes `findFormat` needs. */
export const SIGNATURE_LENGTH = 6;

/** How the files of each entry begin, whatever their names. */
const SIGNATURES = [
  { name: 'xlsx', title: 'an Excel workbook', starts: ['PK\x03\x04'] },
  { name: 'parquet', title: 'a Parquet file', starts: ['PAR1\x15', 'PAR1\x19'] },
  { name: 'arrow', title: 'an Arrow file', starts: ['ARROW1', '\xff\xff\xff\xff'] },
];
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

/** The format of a file that is not text, by its first bytes or, for a page's own format, by its name. */
export async function findFormat(bytes: Uint8Array, file: string): Promise<FileFormat | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_LENGTH));
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? '';
  if (fileFormats.has(extension) && !SIGNATURES.some(({ name }) => name === extension))
    return fileFormats.get(extension);
  if (start.startsWith(OLD_OFFICE)) {
    throw new ReadError('This is an old .xls workbook, or one with a password. Save it as .xlsx without one.');
  }
  const known = SIGNATURES.find(({ starts }) => starts.some((each) => start.startsWith(each)));
  if (!known || extension === 'zip') return undefined;

  const { name, title } = known;
  try {
    if (!fileFormats.has(name)) await formatLoaders.get(name)?.();
  } catch (error) {
    throw new ReadError(`The reader for ${title} could not be loaded (${messageOf(error)}).`);
  }
  const format = fileFormats.get(name);
  if (format) return format;
  const files = `dist/cell-elements.${name}.min.js or .global.js`;
  throw new ReadError(`This is ${title}. To read it, import "cell-elements/${name}", or load ${files}.`);
}
