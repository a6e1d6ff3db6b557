/** The words that the elements show or speak by themselves. Each feature adds its own. */
export interface Words {
  loading: string;
  loadFailed: string;
  retry: string;
  search: string;
  empty: string;
  noMatches: string;
  /** Names a check box whose column has no title. It must suit one that is not ticked too. */
  checked: string;
  progress: string;
  value: string;
  showChoices: string;
  chooseOne: string;
  newShortcut: string;
  suggestions: string;
  matches: (count: number) => string;
}

/** The words that the elements show or speak by themselves. Assign to its fields to translate them. */
export const words = {} as Words;

/** All words in another language. It may have words of features that the page has not imported. */
export type Translation = Partial<Words> & Record<string, unknown>;

/** Gives words their English text. What the page has translated already stays, so the order of imports is free. */
export function addWords(english: Partial<Words>): void {
  Object.assign(words, { ...english, ...words });
}

addWords({
  loading: 'Loading…',
  loadFailed: 'Could not load',
  retry: 'Retry',
  search: 'Search',
  empty: 'Nothing to show',
  noMatches: 'No matches',
  checked: 'Toggle',
  progress: 'Progress',
  value: 'Value',
  showChoices: 'Show choices',
  chooseOne: 'Please select an item in the list.',
  newShortcut: 'New shortcut…',
  suggestions: 'Suggestions',
  matches: (count) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
});
