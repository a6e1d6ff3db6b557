/** The `load` or `error` event that ends a load. As on `<img>`, it does not bubble. */
export function resultEvent(error: Error | null): Event {
  if (!error) return new CustomEvent('load');
  const detail = { error, message: error.message };
  // The library's other events have their data in `detail`, so a listener will look there too.
  return Object.assign(new ErrorEvent('error', detail), { detail });
}
