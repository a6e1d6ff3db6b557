import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    printedPart: (printed: string, all: string) => string;
  }
}

addWords({ printedPart: (printed, all) => `Only the first ${printed} of ${all} rows are printed.` });
