import { batch, transact } from '../model/change-queue.js';
import { HeldRow } from '../model/held-row.js';
import type { ModelChange } from '../model/model-change.js';
import type { RowTest } from '../model/row-test.js';
import { NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import type { Expansion } from './expansion.js';
import { FilterMatch } from './filter-match.js';
import type { RowSelection } from './row-selection.js';
import type { ShownRows } from './shown-rows.js';

/** With more changed branches than this, testing all rows is no slower than finding them. */
const BRANCHES_TRACKED = 2000;
/** Listeners may change rows while they are being tested. One that does so every time has to wait for the next frame. */
const MOST_ROUNDS = 8;

export interface FilterOptions {
  /** Whether a row that passes brings all its descendants along, as a folder that is found by its name does. */
  readonly showsChildren?: boolean;
}

/**
 * Narrows a view to the rows that pass all of its tests, and their ancestors. It hides rows rather than wrapping the
 * model, so paths stay those of the model. It closes the rows that it opened, unless they hold a selected row.
 */
export class QuickFilter {
  /** The row that has to stay for now although it may not pass, such as one whose editor is open; or `NONE`. */
  heldRow: () => Slot = () => NONE;

  readonly #tests = new Map<unknown, FilterOptions & { test: RowTest }>();
  #match: FilterMatch | null = null;
  /** The top-level rows to test again, or `null` for all. */
  #outdated: Set<Token> | null = new Set();
  #isNewTest = false;
  #isHolding = false;
  #isUpdating = false;

  constructor(
    private readonly rows: ShownRows,
    private readonly expansion: Expansion,
    private readonly selection?: RowSelection,
  ) {
    rows.on('model-changed', (change) => this.#note(change));
    rows.on('spliced', ({ cause }) => cause === 'reset' && this.isActive && this.#testsChanged());
  }

  get isActive(): boolean {
    return this.#tests.size > 0;
  }

  /** A short form of `set`, for an owner that has only one test. */
  set test(test: RowTest | null) {
    this.set(this, test);
  }

  /** Adds, replaces or removes the test that is known by `key`. It takes effect at the next `update`. */
  set(key: unknown, test: RowTest | null, options: FilterOptions = {}): void {
    if (test) this.#tests.set(key, { ...options, test });
    else if (!this.#tests.delete(key)) return;
    this.#testsChanged();
  }

  /** Says that the tests may now pass other rows. */
  outdate(): void {
    if (this.isActive) this.#outdated = null;
  }

  /** Brings the rows up to date. It may open and close rows, which the page hears of. */
  update(): void {
    if (this.#isHolding && this.heldRow() === NONE) this.#outdated = null;
    if (this.#isUpdating || this.#outdated?.size === 0) return;
    for (let round = 0; round < MOST_ROUNDS && this.#outdated?.size !== 0; round++) {
      batch(() => {
        this.#isUpdating = true;
        try {
          this.#apply();
        } finally {
          this.#isUpdating = false;
        }
      });
    }
  }

  /** Runs `work` with all rows shown. */
  without(work: () => void): void {
    const tests = [...this.#tests];
    batch(() => {
      for (const [key] of tests) this.set(key, null);
      this.update();
      work();
      for (const [key, { test, ...options }] of tests) if (!this.#tests.has(key)) this.set(key, test, options);
      this.update();
    });
  }

  #testsChanged(): void {
    const tests = [...this.#tests.values()];
    const having = (showsChildren: boolean) =>
      tests.filter((each) => Boolean(each.showsChildren) === showsChildren).map(({ test }) => test);
    this.#match = this.isActive ? new FilterMatch(this.rows.model, having(false), having(true)) : null;
    this.#isNewTest = true;
    this.#outdated = null;
  }

  #apply(): void {
    const { rows, expansion } = this;
    const [outdated, match, isNewTest] = [this.#outdated, this.#match, this.#isNewTest];
    this.#outdated = new Set();
    this.#isNewTest = false;
    match?.forget();
    rows.filter = match && this.#withHeldRow(match.keeps);
    const tops = outdated && [...outdated].map((token) => rows.hiddenSlotOf(token)).filter((slot) => slot !== NONE);
    const returned = transact(() => rows.refilter(tops ?? undefined));
    if (rows.model.isList) return;

    const tokens = returned.map((slot) => rows.tokenOf(slot));
    const leadsToMatch = (slot: Slot) => match?.leadsToMatch(rows.iterOf(slot)) ?? false;
    if (isNewTest) this.#closeOpened(leadsToMatch);
    if (match && isNewTest) expansion.expandForFilter(ROOT, leadsToMatch);
    else if (match) for (const token of tokens) expansion.expandForFilter(rows.slotOf(token), leadsToMatch);
  }

  #withHeldRow(keeps: RowTest): RowTest {
    const { rows } = this;
    const slot = this.heldRow();
    const held = slot === NONE || keeps(rows.iterOf(slot)) ? null : new HeldRow(rows.model, rows.pathOf(slot));
    this.#isHolding = held !== null;
    if (!held) return keeps;
    return (iter) => {
      const [path, heldPath] = [rows.model.getPath(iter), held.path];
      return (heldPath !== null && (path.equals(heldPath) || path.isAncestor(heldPath))) || keeps(iter);
    };
  }

  #closeOpened(isNeeded: (slot: Slot) => boolean): void {
    const { rows, selection, expansion } = this;
    if (expansion.openedForFilter.size === 0) return;
    const kept = new Set<Slot>([ROOT]);
    const inUse = [...(selection?.slots ?? []), ...(selection?.hiddenSlots ?? []), this.heldRow()];
    for (const slot of inUse.filter((each) => each !== NONE)) {
      for (let above = rows.parentOf(slot); !kept.has(above); above = rows.parentOf(above)) kept.add(above);
    }
    for (const token of [...expansion.openedForFilter]) {
      const slot = rows.slotOf(token);
      if (slot !== NONE && !kept.has(slot) && !isNeeded(slot)) expansion.collapse(slot);
    }
    if (!this.isActive) expansion.openedForFilter.clear();
  }

  #note(change: ModelChange): void {
    const outdated = this.#outdated;
    if (!this.#match) return;
    this.#match.forget();
    const isTop = change.parent.depth === 0;
    // Moving or removing a top-level row changes no row's result, so nothing has to be tested again.
    const isHarmless = change.type === 'remapped' ? !change.sources.includes(-1) : /moved|deleted/.test(change.type);
    if (!outdated || (isTop && isHarmless)) return;
    const branch = isTop ? ('index' in change ? change.index : -1) : change.parent.indices[0];
    if (branch < 0 || outdated.size > BRANCHES_TRACKED) this.#outdated = null;
    else outdated.add(this.rows.tokenOf(this.rows.topAt(branch)));
  }
}
