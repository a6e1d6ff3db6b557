import { cellLimit, checkTableSize } from '../limits.js';
import { withDetails, type FormatReader, type ReadContext, type Steps, type Table } from '../table.js';
import { Records } from '../text/cells.js';
import { TextTable } from '../text/text-table.js';
import { findDelimiter } from './delimiter.js';
import { TableTop } from './table-top.js';
import { RecordSplitter, type Run } from './record-splitter.js';

/** Excel's way to name the delimiter. Once Excel has saved the file again, the line is quoted or padded. */
const SEP_LINE = /^"?sep=([^\r\n" ])"?[\t;,| ]*(?=[\r\n]|$)/i;

/**
 * With more columns than this, the text is always held back and counted first. Short rows fill out to the full width,
 * so the size of the file says little about the number of cells.
 */
const WIDE = 100;

/** Reads CSV and TSV. */
export class CsvReader implements FormatReader {
  readonly #context: ReadContext;
  readonly #splitter: RecordSplitter;
  readonly #top: TableTop;
  readonly #table: TextTable;
  #sepLength: number;
  #characters = 0;
  /** Text that is only counted until the file ends, so that too large a table is refused before it fills the memory. */
  readonly #held: Run[] = [];
  #heldRecords = 0;

  constructor(context: ReadContext, start: string, isTsv: boolean) {
    const sepLine = SEP_LINE.exec(start);
    const delimiter = sepLine?.[1] ?? findDelimiter(start, isTsv, context.options.headerLine ?? null);
    this.#context = context;
    this.#sepLength = sepLine?.[0].length ?? 0;
    this.#splitter = new RecordSplitter(delimiter);
    this.#table = new TextTable(context, delimiter);
    this.#top = new TableTop(context, (header) => this.#table.setHeader(header));
  }

  *push(text: string, isLast: boolean): Steps<void> {
    const run = this.#splitter.cut(text.slice(this.#sepLength), isLast);
    this.#sepLength = 0;
    this.#characters += run.length;
    const { width, length } = this.#table;
    const expectedRows = ((length + run.records) * (this.#context.size ?? 0)) / this.#characters;
    if (this.#held.length > 0 || width > WIDE || expectedRows * width > cellLimit(width) / 2) {
      this.#held.push(run);
      checkTableSize(length + (this.#heldRecords += run.records), width);
    } else yield* this.#add(run);
  }

  *finish(): Steps<Table> {
    for (let run; (run = this.#held.shift());) yield* this.#add(run);
    this.#top.finish();
    return withDetails(yield* this.#table.finish(), { skipped: this.#top.skipped });
  }

  *#add(run: Run): Steps<void> {
    if (this.#top.hasEnded) yield* this.#table.add(this.#splitter.split(run), this.#splitLater(run));
    else {
      // A blank line tells where the table starts, and means nothing below that.
      const records = this.#splitter.split(run, { keepsBlank: true }).toArray();
      yield* this.#table.add(Records.of(this.#top.take(records, run.isLast)));
    }
  }

  /** Several columns may ask for the run again, and it is split once for all of them. */
  #splitLater(run: Run): () => Records {
    let records: Records | undefined;
    return () => (records ??= this.#splitter.split(run));
  }
}
