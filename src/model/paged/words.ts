import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    changedMeanwhile: string;
    deletedMeanwhile: string;
  }
}

addWords({
  changedMeanwhile: 'Someone else has changed this row meanwhile.',
  deletedMeanwhile: 'Someone else has deleted this row meanwhile.',
});
