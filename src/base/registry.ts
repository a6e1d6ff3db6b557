/** A list that features add items to, kept in rising `order`. */
export class Registry<Item> {
  items: readonly Item[] = [];
  #entries: readonly { readonly item: Item; readonly order: number }[] = [];

  constructor(private readonly changed?: () => void) {}

  /** Returns the function that takes the item out again. */
  add(item: Item, order = 0): () => void {
    const entry = { item, order };
    this.#assign([...this.#entries, entry].sort((a, b) => a.order - b.order));
    return () => this.#assign(this.#entries.filter((other) => other !== entry));
  }

  #assign(entries: readonly { readonly item: Item; readonly order: number }[]): void {
    this.#entries = entries;
    this.items = entries.map(({ item }) => item);
    this.changed?.();
  }
}
