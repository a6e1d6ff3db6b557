import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    changedMeanwhile: string;
    deletedMeanwhile: string;
    tooManyToFetch: (limit: number) => string;
    changedWhileFetching: string;
    selectedOutOfReach: string;
    selectedEndless: string;
  }
}

addWords({
  changedMeanwhile: 'Someone else has changed this row meanwhile.',
  deletedMeanwhile: 'Someone else has deleted this row meanwhile.',
  tooManyToFetch: (limit) =>
    `A server is asked for up to ${limit.toLocaleString('en')} rows. Filter them, or select fewer.`,
  changedWhileFetching: 'The rows changed while they were being fetched.',
  selectedOutOfReach: 'Some selected rows have not shown since the sort or the filter changed. Select them again.',
  selectedEndless: 'The list has more rows than have loaded. Scroll to its end first, or select a range.',
});
