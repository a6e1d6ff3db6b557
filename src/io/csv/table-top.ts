import { excerpt, ReadError } from '../read-error.js';
import type { ReadContext } from '../table.js';
import type { TextRecord } from '../text/cells.js';
import { judgeFirstRow } from './header.js';
import { findTableStart, SAMPLE_ROWS } from './table-start.js';

const isFilled = ({ cells }: TextRecord) => cells.some(Boolean);
const cellsOf = (records: readonly TextRecord[]) => records.map(({ cells }) => cells);

/** Takes the titles and the header off the top of a file's records. */
export class TableTop {
  /** The rows above the table. */
  readonly skipped: string[][] = [];

  /** The first records, held back until there are enough to find the header among them. */
  #sample: TextRecord[] | null = [];

  /** `setHeader` gets `null` for a table without one. */
  constructor(
    private readonly context: ReadContext,
    private readonly setHeader: (header: TextRecord | null) => void,
  ) {}

  /** Whether the header has been settled, so that all further records are rows. */
  get hasEnded(): boolean {
    return !this.#sample;
  }

  /** Returns those of the records so far that are now known to be rows. */
  take(records: TextRecord[], isLast: boolean): TextRecord[] {
    if (!this.#sample) return records.filter(isFilled);
    const headerLine = this.context.options.headerLine ?? null;
    const sample = (this.#sample = this.#sample.concat(records));
    const first = sample.findIndex((record) => isFilled(record) && (record.line ?? 0) >= (headerLine ?? 0));
    this.#skip(sample.splice(0, first < 0 ? sample.length : first));
    if (sample.length < (isLast ? 1 : SAMPLE_ROWS)) return [];
    this.#sample = null;

    if (headerLine === null) this.#skip(sample.splice(0, findTableStart(cellsOf(sample.slice(0, SAMPLE_ROWS)))));
    const rows = sample.filter(isFilled);
    const hasHeader = headerLine === null ? this.#guessHeader(rows) : headerLine > 0;
    this.setHeader(hasHeader ? rows[0] : null);
    return hasHeader ? rows.slice(1) : rows;
  }

  finish(): void {
    if (!this.#sample) return;
    if (this.skipped.length > 0) throw new ReadError('The file ends before its header line.');
    if (this.context.options.refusesEmpty) throw new ReadError('The file is empty.');
  }

  /** Returns whether the first row is a header. Any doubtful guess gets a notice, since the user may have to correct it. */
  #guessHeader(rows: readonly TextRecord[]): boolean {
    const { stated, notices } = this.context;
    const [{ line = 0, cells }] = rows;
    const isNamed = cells.some((cell) => stated.names.includes(cell));
    const { isHeader, doubt } = isNamed ? { isHeader: true } : judgeFirstRow(cellsOf(rows.slice(0, SAMPLE_ROWS)));
    const subject = `Line ${line}, ${excerpt(cells.join())},`;
    const above = this.skipped.length > 0 ? ', and what is above it is skipped' : '';
    if (!isHeader) {
      const advice = `If it names the columns, set header-line="${line}".`;
      notices.add(
        `${subject} looks like data, so it is taken as the first row of a table without a header${above}. ${advice}`,
      );
    } else if (above || doubt) {
      const advice = 'To choose the line, set header-line or headerLine; 0 stands for no header.';
      notices.add(`${subject} is taken as the header${above}${doubt ? `, ${doubt}` : ''}. ${advice}`);
    }
    return isHeader;
  }

  #skip(records: readonly TextRecord[]): void {
    for (const record of records) if (isFilled(record)) this.skipped.push([...record.cells]);
  }
}
