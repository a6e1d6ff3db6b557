import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    fetchingToCopy: (percent: number) => string;
    copiedRows: (count: number) => string;
    copyFailed: string;
  }
}

addWords({
  fetchingToCopy: (percent) => `Fetching the rows to copy: ${percent}%. Escape cancels.`,
  copiedRows: (count) => (count === 1 ? 'Copied 1 row.' : `Copied ${count} rows.`),
  copyFailed: 'Nothing was copied',
});
