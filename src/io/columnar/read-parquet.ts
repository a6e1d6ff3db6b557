import { decompress as unpackZstd } from 'fzstd';
import { parquetMetadata, parquetRead, parquetSchema, snappyUncompress } from 'hyparquet';
import type { ColumnData, Compressors, FileMetaData, ParquetParsers, SchemaTree } from 'hyparquet';
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { gunzip } from 'hyparquet-compressors/src/gzip.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { localTimes, timeOfDay } from '../../model/column-store/local-time.js';
import type { ColumnType } from '../../model/columns.js';
import type { FormatOptions } from '../file-formats.js';
import { checkLimit } from '../limits.js';
import type { OpenFile } from '../open-source.js';
import { readFormat, type FormatContext } from '../read-format.js';
import type { Table } from '../table.js';
import { uniqueNames } from '../text/column-names.js';
import { toBytes } from '../to-bytes.js';
import { partsOf, partsOfBytes, type FileParts } from './file-parts.js';
import { asWritten } from './float32.js';
import { PackedTable } from './packed-table.js';
import { UnpackedSize } from './unpacked-size.js';

const TITLE = 'a Parquet file';
/** Enough bytes for the metadata of most files. */
const USUAL_TAIL = 128 * 1024;
const DAY = 86_400_000;
const PER_MILLISECOND = { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 };

/** Leaves the times of a `date` column as milliseconds, which spares an object for each. */
const AS_MILLISECONDS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (time) => Math.floor(Number(time) / 1e3),
  timestampFromNanoseconds: (time) => Number(time / 1_000_000n),
  dateFromDays: (days) => days * DAY,
};

/** Reads a Parquet file into a table that has a `store`. A fault in the data rejects with a `ReadError`. */
export async function readParquet(bytes: ArrayBuffer | ArrayBufferView, options: FormatOptions = {}): Promise<Table> {
  const parts = partsOfBytes(toBytes(bytes));
  return readFormat(options, TITLE, (context) => read(parts, context));
}

/** Reads each group of rows as soon as its bytes are there. */
export function readParquetInParts(file: OpenFile, options: FormatOptions): Promise<Table> {
  const isTail = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(-4)) === 'PAR1';
  return readFormat(options, TITLE, (context) => read(partsOf(file, isTail), context));
}

/** A file ends with its metadata, the length of that in four bytes, and `PAR1`. */
async function readMetadata(parts: FileParts): Promise<FileMetaData> {
  let tail = await parts.tail(USUAL_TAIL);
  const needed = new DataView(tail.buffer).getUint32(tail.length - 8, true) + 8;
  if (needed > tail.length) tail = await parts.tail(needed);
  return parquetMetadata(tail.buffer as ArrayBuffer);
}

async function read(parts: FileParts, context: FormatContext): Promise<Table> {
  const metadata = await readMetadata(parts);
  const slice = async (start: number, end = Infinity) => (await parts.slice(start, end)).buffer as ArrayBuffer;
  const file = { byteLength: Infinity, slice };
  const groups = metadata.row_groups;
  const sum = (numbers: bigint[]) => numbers.reduce((total, number) => total + Number(number), 0);
  checkLimit('bytes when unpacked', sum(groups.map((group) => group.total_byte_size)));

  separateNames(metadata);
  const fields = parquetSchema(metadata).children.map(describe);
  const table = new PackedTable(context, fields, sum(groups.map((group) => group.num_rows)));
  const compressors = limitedCodecs();
  let rowEnd = 0;
  for (const group of groups) {
    const rowStart = rowEnd;
    rowEnd += Number(group.num_rows);
    // The library cannot pause, so it gets the least that it can read by itself: one column of one group.
    for (const [index, { name, type, convert }] of fields.entries()) {
      const chunks: ColumnData[] = [];
      const parsers = type === 'date' ? AS_MILLISECONDS : {};
      const onChunk = (chunk: ColumnData) => void chunks.push(chunk);
      await parquetRead({ file, metadata, compressors, parsers, columns: [name], rowStart, rowEnd, onChunk });
      for (const { columnData, rowStart: first, rowEnd: end } of chunks) {
        const valueAt = (row: number) => {
          const value: unknown = columnData[row - first];
          return convert && value !== null && value !== undefined ? convert(value) : value;
        };
        await context.pacer.run(table.fill(index, first, end, valueAt));
      }
    }
    table.reach(rowEnd);
  }
  await parts.finish();
  return context.pacer.run(table.finish());
}

/** The library finds a column by its name, so one whose name is repeated would get the values of the first. */
function separateNames(metadata: FileMetaData): void {
  const { children } = parquetSchema(metadata);
  const names = uniqueNames(children.map(({ element }) => element.name));
  const leavesIn = (tree: SchemaTree): SchemaTree[] =>
    tree.children.length > 0 ? tree.children.flatMap(leavesIn) : [tree];
  const namesOfLeaves = children.flatMap((child, at) => leavesIn(child).map(() => names[at]));
  children.forEach(({ element }, at) => (element.name = names[at]));
  for (const { columns } of metadata.row_groups) {
    columns.forEach(({ meta_data: chunk }, at) => chunk?.path_in_schema.splice(0, 1, namesOfLeaves[at]));
  }
}

/** A signed whole number from its bytes, the most significant first. */
function toWhole(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    8 * bytes.length,
    bytes.reduce((whole, byte) => (whole << 8n) | BigInt(byte), 0n),
  );
}

function describe({ element, children }: SchemaTree): {
  name: string;
  type: ColumnType;
  convert?: (value: unknown) => unknown;
} {
  const { name, type: physical, logical_type: logical, converted_type: older = '' } = element;
  const kind = logical?.type ?? older;
  if (children.length > 0 || element.repetition_type === 'REPEATED') return { name, type: 'object' };
  if (kind === 'DATE' || (logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC)) {
    const toLocal = localTimes();
    return { name, type: 'date', convert: (time) => toLocal(Number(time)) };
  }
  if (kind.startsWith('TIMESTAMP') || physical === 'INT96') return { name, type: 'date' };
  if (logical?.type === 'TIME' || older.startsWith('TIME_')) {
    const unit = logical?.type === 'TIME' ? logical.unit : older === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return { name, type: 'string', convert: (time) => timeOfDay(Number(time) / PER_MILLISECOND[unit]) };
  }
  if (physical === 'FLOAT') return { name, type: 'number', convert: asWritten };
  const scale = logical?.type === 'DECIMAL' ? logical.scale : element.scale;
  if (kind === 'DECIMAL' && !scale && physical !== 'BYTE_ARRAY') {
    // Warehouses write their ids so, and the library would round them if it saw a decimal.
    element.logical_type = element.converted_type = undefined;
    return { name, type: 'number', convert: (value) => (value instanceof Uint8Array ? toWhole(value) : value) };
  }
  if (physical === 'BOOLEAN') return { name, type: 'boolean' };
  if (kind === 'DECIMAL' || kind === 'FLOAT16' || !physical?.endsWith('BYTE_ARRAY')) return { name, type: 'number' };
  const isText = kind ? ['STRING', 'UTF8', 'ENUM', 'UUID'].includes(kind) : physical === 'BYTE_ARRAY';
  return { name, type: isText ? 'string' : 'object' };
}

function limitedCodecs(): Compressors {
  const size = new UnpackedSize();
  return {
    SNAPPY: size.limit((input, length) => {
      const output = new Uint8Array(length);
      snappyUncompress(input, output);
      return output;
    }),
    GZIP: size.limit((input, length) => gunzip(input, new Uint8Array(length))),
    ZSTD: size.limit((input, length) => unpackZstd(input, new Uint8Array(length))),
    BROTLI: size.limit(decompressBrotli),
    LZ4: size.limit(decompressLz4),
    LZ4_RAW: size.limit(decompressLz4Raw),
  };
}
