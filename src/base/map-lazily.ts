/** Maps items only as they are read, for a receiver that mostly ignores them. */
export function* mapLazily<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): IterableIterator<Result> {
  for (const item of items) yield map(item);
}
