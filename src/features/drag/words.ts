import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    sortedCannotMove: string;
    groupedCannotMove: string;
  }
}

addWords({
  sortedCannotMove: 'Rows cannot be reordered while they are sorted.',
  groupedCannotMove: 'Rows cannot be reordered while they are grouped.',
});
