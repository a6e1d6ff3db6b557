/** The words that the elements show or speak by themselves. Assign to its fields to translate them. */
export const words = {
  loading: 'Loading…',
  loadFailed: 'Could not load',
  retry: 'Retry',
  search: 'Search',
  empty: 'Nothing to show',
  noMatches: 'No matches',
  checked: 'Checked',
  progress: 'Progress',
  value: 'Value',
  showChoices: 'Show choices',
  chooseOne: 'Please select an item in the list.',
  newShortcut: 'New shortcut…',
  suggestions: 'Suggestions',
  matches: (count: number) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
};
