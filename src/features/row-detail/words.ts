import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    details: string;
  }
}

addWords({ details: 'Details' });
