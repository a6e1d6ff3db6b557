import type { CellObject } from 'write-excel-file/universal-single-thread';
import type { CellColumn } from '../../elements/column/column.js';
import type { ExportedRow } from '../../elements/tree-view/export-rows.js';
import type { Table } from '../../elements/tree-view/table.js';
import { notationOf, showingsIn, type Showing } from '../../layout/showing.js';
import { isEmptyValue } from '../../model/columns.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { clockAt, DAY, startOfDay } from '../../model/values/clock.js';
import { isDateFormat, type Notation } from '../../model/values/format.js';
import { readStoredDate, timeOfDate } from '../../model/values/stored-date.js';
import { textIn } from '../../state/shown-text.js';
import { dateCodeOf, numberCodeOf, withoutDecimals } from './format-codes.js';

const LONGEST_TEXT = 32_767;
/** Spreadsheets disagree about the days before this one. */
const FIRST_DAY = Date.UTC(1900, 2, 1);
/** A spreadsheet keeps 15 digits, so a longer whole number, such as an id, has to be text. */
const LONG_INTEGER = /^-?\d{16,}$/;

/** Makes the cells of one column of a sheet: numbers, dates and flags as such, and anything else as the text that shows. */
export class SheetColumn {
  /** Set if the column shows one value, and no other text beside it. */
  readonly #showing: Showing | undefined;

  constructor(
    private readonly table: Table,
    readonly column: CellColumn,
  ) {
    const showings = showingsIn(column.area, table.model);
    const texts = new Set(showings.filter(({ renderer }) => renderer.isSearched).map(({ renderer }) => renderer));
    this.#showing = texts.size <= 1 ? showings.at(0) : undefined;
  }

  cellOf({ iter, slot }: ExportedRow): CellObject | null {
    const { model, stage } = this.table;
    const { area, viewColumn } = this.column;
    const isTotal = slot !== NONE && (stage.captions?.textOf(slot, viewColumn) ?? null) !== null;
    if (isTotal) return this.totalCell(slot, iter);
    const value = this.#showing && model.getValue(iter, this.#showing.name);
    const shown = () => textIn(area, stage.host, model, iter);
    // The format may depend on the row, as a currency can.
    area.applyAttributes(model, iter);
    return (isEmptyValue(value) ? null : this.#typed(value, shown)) ?? textCell(shown(), this.column.label);
  }

  /** The total of a group or a parent, in the format of the row `like`. */
  totalCell(slot: Slot, like: TreeIter): CellObject | null {
    const { model, stage } = this.table;
    const { area, viewColumn, label } = this.column;
    const { total, text = '' } = stage.captions?.summaryOf(slot, viewColumn) ?? {};
    area.applyAttributes(model, like);
    return (isEmptyValue(total) ? null : this.#typed(total, () => text)) ?? textCell(text, label);
  }

  #typed(value: unknown, shown: () => string): CellObject | null {
    const notation = notationOf(this.#showing?.renderer, this.table.stage.host);
    const isFormatted = notation.format !== undefined && notation.format !== 'none';
    if (isDateFormat(notation.format) || value instanceof Date) return dateCell(value, notation);
    if (this.#showing?.property === 'active')
      return shown() === 'mixed' ? null : { value: shown() === 'true', type: Boolean };
    if (typeof value === 'boolean') return shown() === String(value) ? { value, type: Boolean } : null;
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    if (!isNumber && !(isFormatted && typeof value === 'string' && value.trim())) return null;
    const number = Number(value);
    if (!Number.isFinite(number) || (typeof value !== 'number' && LONG_INTEGER.test(String(value)))) return null;
    // A renderer may show something else for a number, such as the name that goes with an id.
    if (!isFormatted && this.#showing?.property !== 'value' && !/^[-−+]?[\d\s.,'e+-]+$/.test(shown())) return null;
    const code = numberCodeOf(notation);
    return { value: number, type: Number, format: code && Number.isInteger(number) ? withoutDecimals(code) : code };
  }
}

/** The text is stored as text, so a spreadsheet never runs it as a formula. */
export function textCell(text: string, column: string): CellObject | null {
  if (text.length > LONGEST_TEXT) {
    throw new RangeError(`A cell of "${column}" has ${text.length} characters, and a sheet allows ${LONGEST_TEXT}.`);
  }
  return text ? { value: text, type: String } : null;
}

/** A sheet has no time zones, so it gets what the clock in the cell shows. */
function dateCell(value: unknown, notation: Notation): CellObject | null {
  const date = readStoredDate(value, notation.format === 'time');
  if (!date) return null;
  const zone = notation.options?.timeZone;
  const clock = date.zone === undefined ? date.clock : clockAt(timeOfDate(date, zone), zone);
  if (!date.hasDay) return { value: (clock - startOfDay(clock)) / DAY, type: Number, format: dateCodeOf(notation) };
  if (clock < FIRST_DAY) return null;
  const plain = clock === startOfDay(clock) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  return { value: new Date(clock), type: Date, format: isDateFormat(notation.format) ? dateCodeOf(notation) : plain };
}
