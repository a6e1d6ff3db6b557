import type { CellRenderer } from './cell-renderer.js';

/** Which cells of an area share the focus of which other. */
export class FocusSiblings {
  readonly #byOwner = new Map<CellRenderer, Set<CellRenderer>>();

  add(owner: CellRenderer, sibling: CellRenderer): void {
    if (owner === sibling) throw new Error('A renderer cannot be its own focus sibling.');
    this.#byOwner.set(owner, (this.#byOwner.get(owner) ?? new Set<CellRenderer>()).add(sibling));
  }

  remove(owner: CellRenderer, sibling: CellRenderer): void {
    this.#byOwner.get(owner)?.delete(sibling);
  }

  has(owner: CellRenderer, sibling: CellRenderer): boolean {
    return this.#byOwner.get(owner)?.has(sibling) ?? false;
  }

  /** In the order in which they were added. */
  of(owner: CellRenderer): CellRenderer[] {
    return [...(this.#byOwner.get(owner) ?? [])];
  }

  ownerOf(sibling: CellRenderer): CellRenderer | null {
    for (const [owner, siblings] of this.#byOwner) if (siblings.has(sibling)) return owner;
    return null;
  }

  forget(renderer: CellRenderer): void {
    this.#byOwner.delete(renderer);
    for (const siblings of this.#byOwner.values()) siblings.delete(renderer);
  }
}
