import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    selectRow: string;
    selectAll: string;
    /** `hidden` of the `count` rows are hidden by a filter. Both come as text, in the page's notation. */
    selectedRows: (count: string, hidden: string | null) => string;
  }
}

addWords({
  selectRow: 'Select',
  selectAll: 'Select all',
  selectedRows: (count, hidden) => `${count} selected${hidden ? `, ${hidden} hidden by filters` : ''}`,
});
