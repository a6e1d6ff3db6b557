import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    editLost: (text: string) => string;
    saving: string;
  }
}

addWords({ saving: 'Saving…', editLost: (text) => `Not saved, as the cell has gone: ${text}` });
