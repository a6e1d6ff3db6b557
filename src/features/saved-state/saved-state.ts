import { attempt } from '../../base/errors.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { TreeViewState } from '../../elements/view/feature-apis.js';
import { batch } from '../../model/change-queue.js';
import { checkState } from './check-state.js';
import { restoreColumns, restoreSort, saveColumns } from './column-state.js';
import { restoreRows, saveRows } from './row-state.js';

/** Saves what the user has done to a tree view, and applies that again in steps, as the rows that it names arrive. */
export class SavedState {
  /** A state whose rows have yet to arrive, and the columns that have had their part of it. */
  #awaited: { state: TreeViewState; columns: ReadonlySet<CellColumn> } | null = null;
  #steps: Generator<void> | null = null;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    context.on('catching-up', () => (this.#awaited ?? this.#steps) && batch(() => this.#step()));
  }

  save(): TreeViewState {
    const { context, table } = this;
    context.catchUp();
    context.flush();
    const sort = table.sorter.sortColumns.map((each) => ({ ...each }));
    return (
      this.#awaitedState ?? {
        ...saveRows(context, table),
        columns: saveColumns(table),
        sort,
        ...this.#parts,
      }
    );
  }

  restore(given: unknown): void {
    const state = checkState(given);
    this.#awaited = this.#steps = null;
    restoreColumns(this.table, state.columns);
    this.#awaited = { state, columns: new Set(this.table.columns.all) };
    this.context.catchUp();
  }

  /** What the other features keep. A state has no such key while they keep nothing. */
  get #parts(): Pick<TreeViewState, 'features'> {
    const saved = Array.from(this.context.savedParts, ([key, part]) => [key, part.save()] as const);
    const kept = saved.filter(([, value]) => value !== undefined);
    return kept.length > 0 ? { features: Object.fromEntries(kept) } : {};
  }

  /** The state that waits for rows, with what the user has done to the columns meanwhile. */
  get #awaitedState(): TreeViewState | undefined {
    if (!this.#awaited) return undefined;
    const { state, columns } = this.#awaited;
    this.table.columns.refresh();
    const { all } = this.table.columns;
    const hasSameColumns = all.length > 0 && all.every((column) => columns.has(column));
    return hasSameColumns ? { ...state, columns: saveColumns(this.table) } : state;
  }

  /** Restores what the rows that are there now allow. */
  #step(): void {
    const { context, table } = this;
    const state = table.model.iterNChildren(null) > 0 && this.#awaitedState;
    const steps = state ? restoreRows(context, table, state) : this.#steps;
    if (!steps) return;
    // These are cleared first, since restoring runs listeners, and those may call the view.
    this.#awaited = this.#steps = null;
    if (state) {
      restoreColumns(table, state.columns);
      for (const [key, part] of context.savedParts) attempt(() => part.restore(state.features?.[key]), undefined);
      restoreSort(table, state.sort);
      context.catchUp();
    }
    if (!steps.next().done) this.#steps ??= steps;
  }
}
