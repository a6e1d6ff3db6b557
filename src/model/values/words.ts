import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    /** `example` is in the cell's own notation, as in the words that follow. */
    notNumber: (text: string, example: string) => string;
    notDate: (text: string, example: string) => string;
    notTime: (text: string, example: string) => string;
    notShortcut: (text: string, example: string) => string;
    notBoolean: (text: string) => string;
    notJson: (example: string) => string;
  }
}

addWords({
  notNumber: (text, example) => `"${text}" is not a number. Write it as ${example}`,
  notDate: (text, example) => `"${text}" is not a date. Write it as ${example}`,
  notTime: (text, example) => `"${text}" is not a time. Write it as ${example}`,
  notShortcut: (text, example) => `"${text}" is not a shortcut. Write it as ${example}`,
  notBoolean: (text) => `"${text}" is neither true nor false.`,
  notJson: (example) => `Write this value as JSON, such as ${example}`,
});
