import { addWords } from '../../base/words.js';

/** The ways in which the user can filter a column. */
export type FilterTest = 'in' | 'not-in' | 'contains' | 'starts-with' | 'range' | 'empty' | 'not-empty';

declare module '../../base/words.js' {
  interface Words {
    filterOf: (column: string) => string;
    filter: string;
    clearFilter: string;
    done: string;
    filterTest: string;
    filterTests: Record<FilterTest, string>;
    from: string;
    to: string;
    emptyValue: string;
    yes: string;
    no: string;
    tickMatches: (count: number) => string;
    notAmong: (values: string) => string;
    moreValues: (values: string, count: number) => string;
    noValues: string;
    searchForMore: string;
    rangeHint: string;
  }
}

addWords({
  filterOf: (column) => `Filter ${column}`,
  filter: 'Filter…',
  clearFilter: 'Clear filter',
  done: 'Done',
  filterTest: 'Condition',
  filterTests: {
    in: 'Is one of',
    'not-in': 'Is none of',
    contains: 'Contains',
    'starts-with': 'Starts with',
    range: 'Is between',
    empty: 'Is empty',
    'not-empty': 'Is not empty',
  },
  from: 'From',
  to: 'To',
  emptyValue: '(Empty)',
  yes: 'Yes',
  no: 'No',
  tickMatches: (count) => (count === 1 ? 'Tick the match' : `Tick all ${count} matches`),
  notAmong: (values) => `not ${values}`,
  moreValues: (values, count) => `${values} and ${count} more`,
  noValues: 'none',
  searchForMore: 'There are more values. Search to find them.',
  rangeHint: '>5 or 5..9',
});
