import { batch } from '../../model/change-queue.js';
import type { CellColumn } from '../column/column.js';
import { checkState, restoreColumns, restoreRows, saveState, type TreeViewState } from './saved-state.js';
import type { CellTreeView } from './tree-view.js';

/** Applies a saved state in steps, as the rows that it names arrive. */
export class StateRestorer {
  /** A state whose rows have yet to arrive, and the columns that have had their part of it. */
  #awaited: { state: TreeViewState; columns: CellColumn[] } | null = null;
  #steps: Generator<void> | null = null;

  constructor(private readonly view: CellTreeView) {}

  /** The state that waits for rows, with what the user has done to the columns meanwhile. */
  get awaitedState(): TreeViewState | undefined {
    if (!this.#awaited) return undefined;
    const { view } = this;
    const { state, columns } = this.#awaited;
    const hasSameColumns = view.nColumns > 0 && view.columns.every((column) => columns.includes(column));
    return hasSameColumns ? { ...state, columns: saveState(view).columns } : state;
  }

  begin(given: unknown): void {
    const state = checkState(given);
    this.#awaited = this.#steps = null;
    restoreColumns(this.view, state);
    this.#awaited = { state, columns: this.view.columns };
  }

  /** Restores what the rows that are there now allow. */
  goOn(): void {
    if (this.#awaited ?? this.#steps) batch(() => this.#step());
  }

  #step(): void {
    const { view } = this;
    const state = view.state.rows.model.iterNChildren(null) > 0 && this.awaitedState;
    const steps = state ? restoreRows(view, state) : this.#steps;
    if (!steps) return;
    // These are cleared first, since restoring runs listeners, and those may call the view.
    this.#awaited = this.#steps = null;
    if (state) restoreColumns(view, state);
    if (!steps.next().done) this.#steps ??= steps;
  }
}
