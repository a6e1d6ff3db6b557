import { attempt } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { atNextFrame } from '../../dom/window-of.js';
import type { ShownRows } from '../../state/shown-rows.js';

/** From this many rows on, a sort, a filter or a grouping holds the page for long enough to need a sign. */
const MANY_ROWS = 500_000;

/** Paints a busy bar before the user's sort, filter or grouping of very many rows holds the page. */
export class LongWork {
  /** While work waits for the bar: resolves once it is done. Controls must not be reset to the settings meanwhile. */
  pending: Promise<void> | null = null;

  readonly #queue: (() => void)[] = [];

  constructor(
    private readonly rows: ShownRows,
    private readonly view: { readonly root: ShadowRoot; flush(): void },
  ) {}

  /** With few rows, or with a server to do the work, it runs at once. */
  run(work: () => void): void {
    const { model } = this.rows;
    if (!this.pending && (model.server || model.iterNChildren(null) < MANY_ROWS)) {
      work();
      return;
    }
    this.#queue.push(work);
    this.pending ??= this.#runUnderBar();
  }

  async #runUnderBar(): Promise<void> {
    const { view } = this;
    const bar = view.root.appendChild(
      create('div', { part: 'busy', role: 'progressbar', 'aria-label': words.progress }),
    );
    // A frame is painted after its callbacks, and before the timers that they set.
    await new Promise((resolve) => atNextFrame(bar, () => setTimeout(resolve)));
    this.pending = null;
    for (const work of this.#queue.splice(0)) attempt(work, undefined);
    // Filters and groups are worked out when the rows are next drawn.
    attempt(() => view.flush(), undefined);
    bar.remove();
  }
}
