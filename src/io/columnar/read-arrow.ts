import {
  CompressionType,
  getCompressionCodec,
  Precision,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type DataType,
  type ExtractionOptions,
} from '@uwdata/flechette';
import { decompress as unpackZstd } from 'fzstd';
import { columnsOfArrow, type ArrowTable } from '../../model/column-store/arrow-columns.js';
import type { FormatOptions } from '../file-formats.js';
import { readFormat, type FormatContext } from '../read-format.js';
import type { Table } from '../table.js';
import { toBytes } from '../to-bytes.js';
import { asWritten } from './float32.js';
import { unpackLz4Frame } from './lz4.js';
import { PackedTable } from './packed-table.js';
import { UnpackedSize, type Unpack } from './unpacked-size.js';

/** How many rows to pack before they are shown. */
const STRETCH = 100_000;

/** Reads an Arrow or Feather file, or an Arrow stream, into a table that has a `store`. */
export async function readArrow(bytes: ArrayBuffer | ArrayBufferView, options: FormatOptions = {}): Promise<Table> {
  const file = toBytes(bytes);
  return readFormat(options, 'an Arrow file', (context) => read(file, context));
}

async function read(bytes: Uint8Array, context: FormatContext): Promise<Table> {
  // Typed arrays are laid over the bytes, which must then be aligned.
  const aligned = bytes.byteOffset % 8 ? new Uint8Array(bytes) : bytes;
  const arrow = decode(aligned);
  // Warehouses write their ids as whole decimals. The library keeps the digits of all decimals or of none.
  const areLong = arrow.schema.fields.map(({ type }) => isLongWhole(type as DataType));
  const exact = areLong.includes(true) ? columnsOfArrow(decode(aligned, { useDecimalInt: true })) : [];
  const columns = columnsOfArrow(arrow).map((column, index) => (areLong[index] ? exact[index] : column));
  const table = new PackedTable(
    context,
    columns.map(([name, { type }]) => ({ name, type })),
    arrow.numRows,
  );
  for (let start = 0; start < arrow.numRows; start += STRETCH) {
    const end = Math.min(arrow.numRows, start + STRETCH);
    for (const [index, [, { read: valueAt, values }]] of columns.entries()) {
      const stored = valueAt ?? ((row: number) => values[row]);
      const { typeId, precision } = arrow.schema.fields[index].type as { typeId: number; precision?: number };
      const isSingle = typeId === Type.Float && precision === Precision.SINGLE;
      await context.pacer.run(table.fill(index, start, end, isSingle ? (row) => asWritten(stored(row)) : stored));
    }
    table.reach(end);
  }
  return context.pacer.run(table.finish());
}

function isLongWhole(type: DataType): boolean {
  return type.typeId === Type.Decimal && type.scale === 0 && type.precision > 15;
}

/** The library has one set of codecs for the whole page, so those of the page are put back. */
function decode(bytes: Uint8Array, options?: ExtractionOptions): ArrowTable {
  const size = new UnpackedSize();
  const codecs = new Map<CompressionId, Unpack>([
    [CompressionType.LZ4_FRAME, unpackLz4Frame],
    [CompressionType.ZSTD, (input, length) => unpackZstd(input, new Uint8Array(length))],
  ]);
  const before = [...codecs.keys()].map((id) => [id, getCompressionCodec(id)] as const);
  try {
    for (const [id, unpack] of codecs) setCompressionCodec(id, { decode: size.limit(unpack) } as Codec);
    const table = tableFromIPC(bytes, { useBigInt: true, useDate: true, ...options });
    if (table.numCols === 0) throw new Error('it has no columns');
    return table;
  } finally {
    for (const [id, codec] of before) setCompressionCodec(id, codec as Codec);
  }
}

type CompressionId = Parameters<typeof setCompressionCodec>[0];
type Codec = Parameters<typeof setCompressionCodec>[1];
