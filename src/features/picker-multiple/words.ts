import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    chosenValues: string;
    chooseAll: string;
    chooseAllMatches: string;
    chooseNone: string;
    removeValue: (name: string) => string;
    /** `names` are those of the first few. */
    valuesSummary: (count: number, names: readonly string[]) => string;
    /** `name` is that of the first. `total` is the number that are chosen now. */
    valuesAdded: (count: number, name: string, total: number) => string;
    valuesRemoved: (count: number, name: string, total: number) => string;
    atMostValues: (most: number) => string;
  }
}

addWords({
  chosenValues: 'Selected',
  chooseAll: 'Select all',
  chooseAllMatches: 'Select all matches',
  chooseNone: 'Deselect all',
  removeValue: (name) => `Remove ${name}`,
  valuesSummary: (count, names) => names.join(', ') + (count > names.length ? ` and ${count - names.length} more` : ''),
  valuesAdded: (count, name, total) => `${count === 1 ? name : count} added, ${total} selected`,
  valuesRemoved: (count, name, total) => `${count === 1 ? name : count} removed, ${total} selected`,
  atMostValues: (most) => `Select at most ${most}.`,
});
