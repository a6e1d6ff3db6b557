import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    menuOf: (column: string) => string;
    sortAscending: string;
    sortDescending: string;
    addToSort: string;
    clearSort: string;
    freezeColumn: string;
    unfreezeColumn: string;
    fitColumn: string;
    hideColumn: string;
    chooseColumns: string;
  }
}

addWords({
  menuOf: (column) => `Menu of ${column}`,
  sortAscending: 'Sort ascending',
  sortDescending: 'Sort descending',
  addToSort: 'Add to the sort',
  clearSort: 'Clear the sort',
  freezeColumn: 'Freeze column',
  unfreezeColumn: 'Unfreeze column',
  fitColumn: 'Fit to content',
  hideColumn: 'Hide column',
  chooseColumns: 'Choose columns…',
});
