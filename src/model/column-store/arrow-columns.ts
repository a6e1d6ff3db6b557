// Reads the tables of Flechette and of Apache's Arrow library by what the two have in common, so neither is imported.
import type { ColumnType } from '../columns.js';
import type { TypedColumn } from './column-data.js';
import { localTimes, timeOfDay } from './local-time.js';

/** A table of the `apache-arrow` or the `@uwdata/flechette` package. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string; readonly type: unknown }[] };
  getChildAt(index: number): unknown;
}

interface ArrowType {
  readonly typeId: number;
  readonly dictionary?: ArrowType;
  readonly timezone?: string | null;
  readonly unit?: number;
  readonly scale?: number;
  readonly bitWidth?: number;
  readonly precision?: number;
}

interface ArrowColumn {
  readonly nullCount: number;
  /** Its batches. */
  readonly data: readonly unknown[];
  get(index: number): unknown;
  toArray(): ArrayLike<unknown>;
}

/** The numbers that the Arrow format gives its types. */
const [INT, FLOAT, UTF8, BOOL, DECIMAL, DATE, TIME, TIMESTAMP, DURATION, LARGE_UTF8, UTF8_VIEW] = [
  2, 3, 5, 6, 7, 8, 9, 10, 18, 20, 24,
];
const TYPES: Partial<Record<ColumnType, number[]>> = {
  number: [INT, FLOAT, DECIMAL, DURATION],
  string: [UTF8, LARGE_UTF8, UTF8_VIEW, TIME],
  boolean: [BOOL],
  date: [DATE, TIMESTAMP],
};

export function isArrowTable(value: object): value is ArrowTable {
  return typeof (value as Partial<ArrowTable>).getChildAt === 'function' && 'schema' in value;
}

export function columnsOfArrow(table: ArrowTable): [name: string, column: TypedColumn][] {
  return table.schema.fields.map(({ name, type }, index) => {
    const column = table.getChildAt(index) as ArrowColumn;
    return [name, toColumn(column, type as ArrowType, table.numRows)];
  });
}

function toColumn(column: ArrowColumn, given: ArrowType, length: number): TypedColumn {
  const arrowType = given.dictionary ?? given;
  const type = (Object.keys(TYPES) as ColumnType[]).find((each) => TYPES[each]?.includes(arrowType.typeId)) ?? 'object';
  // One batch of numbers without gaps is a typed array already. Floats of 16 bits, precision 0, are not.
  const isPlain = given.typeId === INT || (given.typeId === FLOAT && given.precision !== 0);
  if (isPlain && column.nullCount === 0 && column.data.length === 1) return { type, values: column.toArray() };
  const convert = converterFor(arrowType);
  const read = (index: number) => {
    const value = column.get(index);
    return value === null || value === undefined ? null : convert(value);
  };
  return { type, values: { length }, read };
}

function converterFor({ typeId, timezone, unit = 0, scale = 0 }: ArrowType): (value: unknown) => unknown {
  const toLocal = localTimes();
  if (typeId === DATE || (typeId === TIMESTAMP && !timezone)) return (time) => toLocal(Math.floor(Number(time)));
  if (typeId === TIMESTAMP) return (time) => Math.floor(Number(time));
  // The units are seconds, and then thousandths, millionths and billionths of one.
  if (typeId === TIME) return (time) => timeOfDay(Number(time) / 1000 ** (unit - 1));
  // Flechette gives a decimal as a number, and Apache's library as its digits without the point.
  if (typeId === DECIMAL && scale === 0) return (value) => (typeof value === 'number' ? value : BigInt(String(value)));
  if (typeId === DECIMAL) return (value) => (typeof value === 'number' ? value : Number(`${String(value)}e${-scale}`));
  return (value) => value;
}
