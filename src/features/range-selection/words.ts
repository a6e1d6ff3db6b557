import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    /** `row` counts the shown rows from 1. */
    cellName: (column: string, row: number) => string;
    rangeSize: (rows: number, columns: number) => string;
    rangeCount: string;
    rangeSum: string;
    rangeMean: string;
    loadedRowsOnly: string;
    readOnlyCell: string;
    readOnlyCells: (count: number) => string;
    cellsLeftOut: (count: number) => string;
    blockRefused: (cell: string, problem: string) => string;
    tooManyCells: (limit: number) => string;
    rowsNotLoaded: string;
  }
}

const counted = (count: number, thing: string) => `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;

addWords({
  cellName: (column, row) => `${column}, row ${row}`,
  rangeSize: (rows, columns) => `${counted(rows, 'row')} × ${counted(columns, 'column')}`,
  rangeCount: 'Count',
  rangeSum: 'Sum',
  rangeMean: 'Mean',
  loadedRowsOnly: 'of the loaded rows',
  readOnlyCell: 'This cell is read-only.',
  readOnlyCells: (count) => `${counted(count, 'read-only cell')} ${count === 1 ? 'was' : 'were'} passed over.`,
  cellsLeftOut: (count) => `${counted(count, 'cell')} did not fit, and ${count === 1 ? 'was' : 'were'} left out.`,
  blockRefused: (cell, problem) => `Nothing was changed. ${cell}: ${problem}`,
  tooManyCells: (limit) => `That is too much at once. The limit is ${counted(limit, 'cell')}.`,
  rowsNotLoaded: 'Some of these rows have not been loaded. Choose fewer rows.',
});
