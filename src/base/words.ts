/** The words that the elements show or speak by themselves. Assign to its fields to translate them. */
export const words = {
  loading: 'Loading…',
  loadFailed: 'Could not load',
  retry: 'Retry',
  search: 'Search',
  noMatches: 'No matches',
};
