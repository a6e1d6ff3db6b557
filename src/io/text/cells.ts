// Cells are kept as places in one text. A number or a date is read from its place, and never becomes a string.

export interface TextRecord {
  cells: readonly string[];
  /** Absent if the text is not from a file. */
  line?: number;
}

/** Reads the part of `text` from `start` up to `end`, or gives `undefined`. */
export type PartReader = (text: string, start: number, end: number) => unknown;

/** The cells that `length` records, from `first` on, have at one position. That of a record which is too short is empty. */
export class Cells {
  constructor(
    private readonly records: Records,
    private readonly position: number,
    private readonly first: number,
    readonly length: number,
  ) {}

  static of(cells: readonly string[]): Cells {
    return new Cells(Records.of(cells.map((cell) => ({ cells: [cell] }))), 0, 0, cells.length);
  }

  at(index: number): string {
    return this.records.cell(this.first + index, this.position);
  }

  read(index: number, reader: PartReader): unknown {
    return this.records.read(this.first + index, this.position, reader);
  }
}

/** Rows of cells, which may differ in width. They are filled cell by cell. */
export class Records {
  #text: string;
  /** The start and the end of each cell, row after row. */
  readonly #bounds: number[];
  #used = 0;
  /** Where each record starts in `#bounds`, and where the next one will. */
  readonly #offsets = [0];
  readonly #lines: (number | undefined)[] = [];

  constructor(text = '') {
    this.#text = text;
    this.#bounds = new Array<number>(text.length >> 2); // Room for cells of eight characters. It grows if need be.
  }

  static of(list: readonly TextRecord[]): Records {
    const records = new Records();
    for (const { cells, line } of list) {
      for (const cell of cells) records.addText(cell);
      records.endRecord(line);
    }
    return records;
  }

  get length(): number {
    return this.#lines.length;
  }

  /** Adds a cell that is a part of the text. */
  addPart(start: number, end: number): void {
    this.#bounds[this.#used++] = start;
    this.#bounds[this.#used++] = end;
  }

  /** Adds a cell that the text does not have as it is. */
  addText(cell: string): void {
    this.addPart(this.#text.length, this.#text.length + cell.length);
    this.#text += cell;
  }

  endRecord(line?: number): void {
    this.#offsets.push(this.#used);
    this.#lines.push(line);
  }

  /** Takes the last record back if none of its cells has text. */
  dropIfBlank(): void {
    const last = this.length - 1;
    for (let position = this.widthOf(last); position-- > 0;) if (this.hasText(last, position)) return;
    this.#offsets.pop();
    this.#lines.pop();
    this.#used = this.#offsets[last];
  }

  lineOf(record: number): number | undefined {
    return this.#lines[record];
  }

  widthOf(record: number): number {
    return (this.#offsets[record + 1] - this.#offsets[record]) / 2;
  }

  hasText(record: number, position: number): boolean {
    const at = this.#offsets[record] + 2 * position;
    return this.#bounds[at] < this.#bounds[at + 1];
  }

  cell(record: number, position: number): string {
    const at = this.#offsets[record] + 2 * position;
    return at < this.#offsets[record + 1] ? this.#text.slice(this.#bounds[at], this.#bounds[at + 1]) : '';
  }

  read(record: number, position: number, reader: PartReader): unknown {
    const at = this.#offsets[record] + 2 * position;
    return at < this.#offsets[record + 1] ? reader(this.#text, this.#bounds[at], this.#bounds[at + 1]) : undefined;
  }

  toArray(): TextRecord[] {
    return this.#lines.map((line, record) => {
      return {
        line,
        cells: Array.from({ length: this.widthOf(record) }, (_, position) => this.cell(record, position)),
      };
    });
  }
}
