import { BranchMatch } from '../model/branch-match.js';
import { bothTests, type RowTest } from '../model/row-test.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

/** Works out which rows of a model a view's filter shows, and which it has to open in order to show its matches. */
export class FilterMatch {
  /** Whether a row shows: it matches, a descendant does, or an ancestor passes the inherited tests for it. */
  readonly keeps: RowTest;

  readonly #shown: BranchMatch;
  readonly #matching: BranchMatch;
  readonly #inherited: RowTest | null;
  /** For rows with children, whether they or an ancestor pass the inherited tests. */
  readonly #bringing = new Map<TreeIter, boolean>();

  /** Every row must pass the `own` tests itself. For the `inherited` ones it is enough that an ancestor does. */
  constructor(
    private readonly model: TreeModel,
    own: readonly RowTest[],
    inherited: readonly RowTest[],
  ) {
    const passes = allOf(model, [...own, ...inherited]);
    const passesInherited = allOf(model, inherited);
    const isBrought: RowTest = (iter) => this.#brings(model.iterParent(iter)) || passesInherited(iter);
    this.#inherited = inherited.length > 0 ? passesInherited : null;
    this.#matching = new BranchMatch(model, passes);
    this.#shown = this.#inherited ? new BranchMatch(model, allOf(model, [...own, isBrought])) : this.#matching;
    this.keeps = model.isList ? passes : this.#shown.test;
  }

  /** Call this whenever an answer may have changed. */
  forget(): void {
    this.#shown.forget();
    this.#matching.forget();
    if (this.#bringing.size > 0) this.#bringing.clear();
  }

  /** For a row that shows: whether one of its descendants matches, rather than showing only because an ancestor does. */
  leadsToMatch(iter: TreeIter): boolean {
    const test = this.#brings(iter) ? this.#matching : this.#shown;
    for (let n = 0, child; (child = this.model.iterNthChild(iter, n)); n++) if (test.keeps(child)) return true;
    return false;
  }

  /** Whether a row or one of its ancestors passes the inherited tests. */
  #brings(parent: TreeIter | null): boolean {
    const inherited = this.#inherited;
    if (!parent || !inherited) return false;
    const unknown: TreeIter[] = [];
    let above: TreeIter | null = parent;
    for (; above && !this.#bringing.has(above); above = this.model.iterParent(above)) unknown.push(above);
    let brings = above !== null && this.#bringing.get(above) === true;
    for (const iter of unknown.reverse()) this.#bringing.set(iter, (brings ||= inherited(iter)));
    return brings;
  }
}

function allOf(model: TreeModel, tests: readonly RowTest[]): RowTest {
  return tests.reduce<RowTest | null>((all, test) => bothTests(model, all, test), null) ?? (() => true);
}
