import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    typeAtLeast: (count: number) => string;
  }
}

addWords({ typeAtLeast: (count) => (count === 1 ? 'Type to search' : `Type at least ${count} characters`) });
