import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    back: string;
    searching: string;
  }
}

addWords({ back: 'Back', searching: 'Searching…' });
