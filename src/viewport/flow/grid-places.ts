import { firstWhere } from '../../base/first-where.js';
import { clamp } from '../../base/property.js';

export interface GridPlace {
  readonly line: number;
  readonly column: number;
  readonly lineSpan: number;
  readonly columnSpan: number;
}

/** Where each of a run of items goes in a grid that is filled line by line. */
export class GridPlaces {
  readonly lineCount: number;
  /** Only for a grid with spans. Without them a place is a matter of division. */
  readonly #places: GridPlace[] | null = null;
  #tallest = 1;

  constructor(
    readonly count: number,
    readonly columns: number,
    spanOf?: (index: number) => { lines: number; columns: number },
  ) {
    this.lineCount = Math.ceil(count / columns);
    if (!spanOf) return;
    this.#places = [];
    /** For each column, the first line that is not taken. */
    const free = new Array<number>(columns).fill(0);
    let [line, column] = [0, 0];
    for (let index = 0; index < count; index++) {
      const span = spanOf(index);
      const [lineSpan, columnSpan] = [clamp(span.lines, 1, 1000), clamp(span.columns, 1, columns)];
      const fits = () =>
        column + columnSpan <= columns && free.slice(column, column + columnSpan).every((first) => first <= line);
      while (!fits()) [line, column] = column + 1 < columns ? [line, column + 1] : [line + 1, 0];
      this.#places.push({ line, column, lineSpan, columnSpan });
      this.#tallest = Math.max(this.#tallest, lineSpan);
      free.fill(line + lineSpan, column, column + columnSpan);
    }
    this.lineCount = Math.max(...free);
  }

  of(index: number): GridPlace {
    const { columns } = this;
    return (
      this.#places?.[index] ?? {
        line: Math.floor(index / columns),
        column: index % columns,
        lineSpan: 1,
        columnSpan: 1,
      }
    );
  }

  /** The items that may reach into the lines from `start` up to `end`. */
  itemsIn(start: number, end: number): [start: number, end: number] {
    const firstIn = (line: number) =>
      this.#places ? firstWhere(this.count, (index) => this.of(index).line >= line) : line * this.columns;
    return [Math.min(this.count, firstIn(start - this.#tallest + 1)), Math.min(this.count, firstIn(end))];
  }

  /** The item that covers a place, or -1. */
  at(line: number, column: number): number {
    const [start, end] = this.itemsIn(line, line + 1);
    for (let index = start; index < end; index++) {
      const place = this.of(index);
      const coversColumn = column >= place.column && column < place.column + place.columnSpan;
      if (coversColumn && line < place.line + place.lineSpan) return index;
    }
    return -1;
  }

  /** The item some lines above or below another, or the last of that line if it is shorter. It may be out of range. */
  neighbourOf(index: number, lines: number): number {
    const place = this.of(index);
    const line = place.line + lines + (lines > 0 ? place.lineSpan - 1 : 0);
    if (line < 0) return lines < -1 ? place.column : -1;
    if (line >= this.lineCount) return this.count;
    const found = this.at(line, place.column);
    return found < 0 ? this.itemsIn(line, line + 1)[1] - 1 : found;
  }
}
