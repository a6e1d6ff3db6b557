// Decides whether the first row of a table names its columns, by comparing each cell with those below it.
import { commonest, isValue, kindOf, type CellKind } from './cell-kinds.js';
import { hasGap, widthOf } from './table-start.js';

type Cells = readonly string[];

export interface Verdict {
  isHeader: boolean;
  /** Why a row that is taken as the header may be none, as the end of a sentence. */
  doubt?: string;
}

/** Only so many columns are looked at. */
const SAMPLE_COLUMNS = 50;

export function judgeFirstRow([first, ...rest]: readonly Cells[]): Verdict {
  const cells = first.slice(0, SAMPLE_COLUMNS);
  if (rest.length === 0) return { isHeader: !cells.some(isValue) || isCounting(cells) };

  const kinds = cells.map((_, at) => columnKind(rest.map((row) => row[at])));
  /** For each column of values in which the row has a cell: whether that is one more such value. */
  const fitsOf = (row: Cells) =>
    kinds.flatMap((kind, at) => {
      const own = kindOf(row[at]);
      return kind === 'words' || own === 'none' ? [] : own === kind || (own === 'number' && kind === 'year');
    });
  const fits = fitsOf(cells);
  if (fits.includes(true)) {
    const isSeries = isCounting(cells) && !isCounting(rest[0]);
    const isYearAmongNumbers = (at: number) => kindOf(cells[at]) === 'year' && kinds[at] === 'number';
    const misfits = fits.filter((fit) => !fit).length - cells.filter((_, at) => isYearAmongNumbers(at)).length;
    if (misfits === 0 && !isSeries) return { isHeader: false };
    return { isHeader: true, doubt: 'although it has values like those below it' };
  }

  if (fits.length === 0 && cells.some((cell, at) => cell && rest.some((row) => row[at] === cell))) {
    return { isHeader: true, doubt: 'although its cells come up again below it' };
  }
  if (widthOf(first) < (commonest(rest.map(widthOf)) ?? 0)) {
    return { isHeader: true, doubt: 'although most rows have more cells' };
  }
  if (fits.length === 0 && hasGap(first) && !hasGap(rest[0]) && widthOf(rest[0]) >= widthOf(first)) {
    return { isHeader: true, doubt: 'although it has gaps, as a title would' };
  }
  const nextFits = fitsOf(rest[0]);
  if (nextFits.length > 0 && !nextFits.includes(true) && !rest[0].some(isValue)) {
    return { isHeader: true, doubt: 'and the row below it as data, although that has no values either' };
  }
  return { isHeader: true };
}

/** The kind of value that most cells have. A row of units or totals does not change it. */
function columnKind(cells: readonly (string | undefined)[]): CellKind {
  const kinds = cells.map((cell) => kindOf(cell)).filter((kind) => kind !== 'none');
  const hasNumbers = kinds.includes('number');
  return commonest(kinds.map((kind) => (kind === 'year' && hasNumbers ? 'number' : kind))) ?? 'words';
}

/** Whether a row ends in numbers that count up, as `0, 1, 2` and `2023, 2024` do. */
function isCounting(cells: Cells): boolean {
  const filled = cells.slice(0, widthOf(cells));
  const numbers = filled.slice(filled.findLastIndex((cell) => !/^\d+$/.test(cell)) + 1);
  const least = kindOf(numbers[0]) === 'year' ? 2 : 3;
  return numbers.length >= least && numbers.every((cell, index) => Number(cell) === Number(numbers[0]) + index);
}
