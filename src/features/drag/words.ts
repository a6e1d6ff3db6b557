import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    dropRefused: string;
    valueDoesNotFit: (text: string, column: string) => string;
    sortedCannotMove: string;
    groupedCannotMove: string;
  }
}

addWords({
  dropRefused: 'These rows cannot go here.',
  valueDoesNotFit: (text, column) => `"${text}" does not fit the column "${column}".`,
  sortedCannotMove: 'Rows cannot be reordered while they are sorted.',
  groupedCannotMove: 'Rows cannot be reordered while they are grouped.',
});
