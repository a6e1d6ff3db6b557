import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    columns: string;
  }
}

addWords({ columns: 'Columns' });
