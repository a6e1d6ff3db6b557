import { BoundedMap } from '../base/bounded-map.js';
import { SizeWatcher } from '../dom/window-of.js';
import type { TreeIter } from '../model/tree-model.js';

const ROWS_REMEMBERED = 4000;

/** The sizes of a template's copies. The browser reports them in one batch, after its own layout. */
export class TemplateSizes {
  /** That of the widest copy so far. */
  width = 0;

  /** The least height so far, which a row is taken to have until it has been drawn. */
  #usual = 0;
  readonly #heights = new BoundedMap<TreeIter, number>(ROWS_REMEMBERED);
  #differ = false;
  readonly #observed = new WeakSet<Element>();
  #observer: SizeWatcher | undefined;

  /** `rowOf` gives the row that a copy shows. `changed` runs when a row needs another height, or all more width. */
  constructor(
    private readonly rowOf: (copy: Element) => TreeIter | null,
    private readonly changed: (isWider: boolean) => void,
  ) {}

  heightOf(row: TreeIter | undefined): number {
    return (this.#differ && row ? this.#heights.get(row) : undefined) ?? this.#usual;
  }

  clear(): void {
    this.width = this.#usual = 0;
    this.#differ = false;
    this.#heights.clear();
  }

  observe(copy: Element): void {
    (this.#observer ??= new SizeWatcher((entries) => this.#measured(entries))).observe(copy);
    this.#observed.add(copy);
  }

  unobserve(copy: Element): void {
    this.#observer?.unobserve(copy);
  }

  /** Call this when a copy shows another row. Observing it anew brings a report even if its size is the same. */
  reused(copy: Element): void {
    if (!this.#differ || !this.#observed.has(copy)) return;
    this.unobserve(copy);
    this.observe(copy);
  }

  #measured(entries: readonly ResizeObserverEntry[]): void {
    const widthBefore = this.width;
    let anyOtherHeight = false;
    for (const { target, contentRect } of entries) {
      const [row, height] = [this.rowOf(target), Math.ceil(contentRect.height)];
      if (!row || !target.checkVisibility()) continue;
      const before = this.heightOf(row);
      this.width = Math.max(this.width, Math.ceil(contentRect.width));
      // Content that a framework has yet to render says nothing about its row.
      if (height === 0 && target.querySelector('slot')?.assignedNodes().length === 0) continue;
      this.#heights.set(row, height);
      this.#differ ||= this.#usual > 0 && height !== this.#usual;
      if (height > 0) this.#usual = Math.min(this.#usual || height, height);
      anyOtherHeight ||= this.heightOf(row) !== before;
    }
    if (anyOtherHeight || this.width > widthBefore) this.changed(this.width > widthBefore);
  }
}
