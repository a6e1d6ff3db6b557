import { BranchMatch } from '../model/branch-match.js';
import { batch, transact } from '../model/change-queue.js';
import type { ModelChange } from '../model/model-change.js';
import type { RowTest } from '../model/row-test.js';
import { NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import { TreePath } from '../model/tree-path.js';
import type { Expansion } from './expansion.js';
import type { RowSelection } from './row-selection.js';
import type { ShownRows } from './shown-rows.js';

/** With more changed branches than this, testing all rows is no slower than finding them. */
const BRANCHES_TRACKED = 2000;

/**
 * Narrows a view to the rows that pass a test, and their ancestors. It hides rows rather than wrapping the model, so
 * paths stay those of the model, and rows keep their selection. What it opened it closes again, except
 * above what the user has selected.
 */
export class QuickFilter {
  #test: RowTest | null = null;
  #match: BranchMatch | null = null;
  /** The indexes of the top-level rows to test again, or `null` for all. */
  #outdated: Set<number> | null = new Set();
  #isNewTest = false;
  #opened: Token[] = [];

  constructor(
    private readonly rows: ShownRows,
    private readonly expansion: Expansion,
    private readonly selection?: RowSelection,
  ) {
    rows.on('model-changed', (change) => this.#note(change));
    rows.on('spliced', ({ cause }) => {
      if (cause === 'reset') this.test = this.#test;
    });
  }

  get isActive(): boolean {
    return this.#test !== null;
  }

  /** It takes effect at the next `update`. */
  set test(test: RowTest | null) {
    if (!test && !this.#test) return;
    this.#test = test;
    this.#match = test && new BranchMatch(this.rows.model, test);
    this.#isNewTest = true;
    this.#outdated = null;
  }

  /** Says that the test may have other answers. */
  outdate(): void {
    if (this.#test) this.#outdated = null;
  }

  /** Brings the rows up to date. It may open and close rows, which the page hears of. */
  update(): void {
    const { rows } = this;
    const [outdated, match, isNewTest] = [this.#outdated, this.#match, this.#isNewTest];
    if (outdated?.size === 0) return;
    this.#outdated = new Set();
    this.#isNewTest = false;
    match?.forget();
    batch(() => {
      rows.filter = rows.model.isList ? this.#test : match && ((iter) => match.keeps(iter));
      const tops = outdated ? [...outdated].map((index) => TreePath.from(index)) : undefined;
      const returned = transact(() => rows.refilter(tops));
      if (rows.model.isList) return;
      const open = (slot: Slot) => this.expansion.expand(slot, true, (token) => this.#opened.push(token));
      if (!match) this.#closeOpened();
      else if (isNewTest) open(ROOT);
      else {
        const tokens = returned.map((slot) => rows.tokenOf(slot));
        for (const token of tokens) if (rows.slotOf(token) !== NONE) open(rows.slotOf(token));
      }
    });
  }

  #closeOpened(): void {
    const { rows, selection } = this;
    const kept = new Set([ROOT]);
    for (const slot of selection && this.#opened.length > 0 ? selection.slots : []) {
      for (let above = rows.parentOf(slot); !kept.has(above); above = rows.parentOf(above)) kept.add(above);
    }
    for (const token of this.#opened.splice(0)) {
      if (!kept.has(rows.slotOf(token))) this.expansion.collapse(rows.slotOf(token));
    }
  }

  #note(change: ModelChange): void {
    const outdated = this.#outdated;
    if (!this.#match) return;
    this.#match.forget();
    const branch = change.parent.indices.at(0) ?? (change.type === 'changed' ? change.index : undefined);
    // Any other change at the top level shifts the indexes.
    if (branch === undefined || !outdated || outdated.size > BRANCHES_TRACKED) this.#outdated = null;
    else outdated.add(branch);
  }
}
