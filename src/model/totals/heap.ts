/** A binary min-heap, which is put in order only when its least item is first asked for. */
export class Heap<Item> {
  items: Item[] = [];
  #isOrdered = false;

  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  get least(): Item | undefined {
    if (!this.#isOrdered) for (let at = (this.items.length >> 1) - 1; at >= 0; at--) this.#sink(at);
    this.#isOrdered = true;
    return this.items[0];
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.push(item) - 1;
    for (; this.#isOrdered && at > 0 && this.compare(item, items[(at - 1) >> 1]) < 0; at = (at - 1) >> 1) {
      items[at] = items[(at - 1) >> 1];
    }
    items[at] = item;
  }

  /** Removes the item that `least` gave. */
  pop(): void {
    const last = this.items.pop() as Item;
    if (this.items.length === 0) return;
    this.items[0] = last;
    this.#sink(0);
  }

  #sink(from: number): void {
    const { items } = this;
    const item = items[from];
    let at = from;
    for (let child = 2 * at + 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) < 0) child++;
      if (this.compare(items[child], item) >= 0) break;
      items[at] = items[child];
    }
    items[at] = item;
  }
}
