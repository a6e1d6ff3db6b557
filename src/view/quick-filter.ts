import { batch, transact } from '../model/change-queue.js';
import { foldText } from '../model/fold-text.js';
import type { ModelChange } from '../model/model-change.js';
import { ROOT } from '../model/slots/slots.js';
import type { TreeIter } from '../model/tree-model.js';
import { TreePath } from '../model/tree-path.js';
import type { Expansion } from './expansion.js';
import type { ShownRows } from './shown-rows.js';

/** With more changed branches than this, testing all rows is no slower than finding them. */
const BRANCHES_TRACKED = 2000;

/**
 * Narrows a view to the rows that show a text, and their ancestors. It hides rows rather than wrapping the model, so
 * paths stay those of the model, and rows keep their selection. What it opened it closes again.
 */
export class QuickFilter {
  #needle = '';
  /** The indexes of the top-level rows to test again, or `null` for all. */
  #outdated: Set<number> | null = new Set();
  #isNewText = false;
  #opened: number[] = [];
  /** Whether rows with children are kept. Without this, a deep branch would be searched once for each level. */
  readonly #known = new Map<TreeIter, boolean>();

  /** `anyText` says whether a text that a row shows passes a test. */
  constructor(
    private readonly rows: ShownRows,
    private readonly expansion: Expansion,
    private readonly anyText: (iter: TreeIter, test: (text: string) => boolean) => boolean,
  ) {
    rows.on('model-changed', (change) => this.#note(change));
    rows.on('spliced', ({ cause }) => {
      if (cause === 'reset') this.outdate(true);
    });
  }

  set text(text: string) {
    const needle = foldText(text.trim());
    if (needle === this.#needle) return;
    this.#needle = needle;
    this.#isNewText = true;
    this.#outdated = null;
  }

  /** Says that the rows may show other text. */
  outdate(reopen = false): void {
    if (!this.#needle) return;
    this.#outdated = null;
    this.#isNewText ||= reopen;
  }

  /** Brings the rows up to date. It may open and close rows, which the page hears of. */
  update(): void {
    const { rows, expansion } = this;
    const outdated = this.#outdated;
    if (outdated?.size === 0) return;
    const isNewText = this.#isNewText;
    this.#outdated = new Set();
    this.#isNewText = false;
    this.#known.clear();
    batch(() => {
      rows.filter = this.#needle ? (iter) => this.#keeps(iter) : null;
      transact(() => rows.refilter(outdated ? [...outdated].map((index) => TreePath.from(index)) : undefined));
      if (!isNewText) return;
      if (this.#needle) expansion.expand(ROOT, true, (token) => this.#opened.push(token));
      else for (const token of this.#opened.splice(0)) expansion.collapse(rows.slotOf(token));
    });
  }

  #note(change: ModelChange): void {
    const outdated = this.#outdated;
    if (!this.#needle) return;
    this.#known.clear();
    const branch = change.parent.indices.at(0) ?? (change.type === 'changed' ? change.index : undefined);
    // Any other change at the top level shifts the indexes.
    if (branch === undefined || !outdated || outdated.size > BRANCHES_TRACKED) this.#outdated = null;
    else outdated.add(branch);
  }

  readonly #contains = (text: string): boolean => foldText(text).includes(this.#needle);

  #keeps(top: TreeIter): boolean {
    const { model } = this.rows;
    const ancestors: { iter: TreeIter; next: number }[] = [];
    let iter: TreeIter | null = top;
    while (iter) {
      const known = this.#known.get(iter);
      if (known ?? this.anyText(iter, this.#contains)) {
        for (const ancestor of ancestors) this.#known.set(ancestor.iter, true);
        return true;
      }
      if (known === undefined && !model.isList && model.iterHasChild(iter)) ancestors.push({ iter, next: 0 });
      iter = null;
      for (let level = ancestors.at(-1); level && !iter; level = ancestors.at(-1)) {
        iter = model.iterNthChild(level.iter, level.next++);
        if (iter) break;
        this.#known.set(level.iter, false);
        ancestors.pop();
      }
    }
    return false;
  }
}
