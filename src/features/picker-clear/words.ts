import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    clearValue: string;
  }
}

addWords({ clearValue: 'Clear' });
