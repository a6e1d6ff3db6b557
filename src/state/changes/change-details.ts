import type { Row } from '../../model/columns.js';
import type { GivenRow } from '../../model/row-types.js';
import { describeRow, type RowDetail, type TreeIter, type TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { followIter } from './moved-rows.js';
import { findPlace, type Operation, type Place, type SetValue } from './operations.js';

/** What the user did. A feature of the page's own may name others. */
export type ChangeCause =
  | 'edit'
  | 'toggle'
  | 'paste'
  | 'fill'
  | 'clear'
  | 'insert'
  | 'duplicate'
  | 'delete'
  | 'move'
  | 'undo'
  | 'redo'
  /** A promise given to `waitUntil` has rejected, and its change is taken back. */
  | 'revert'
  | (string & {});

/** One value. A row that the view's model does not show has the path and iter of the model below. */
export interface ValueChange extends RowDetail {
  /** The name of the model's column. */
  readonly column: string;
  readonly value: unknown;
  readonly oldValue: unknown;
}

/** A row that comes, goes or moves. It has no `iter` while it does not exist. */
export interface ChangedRow {
  readonly path: TreePath;
  readonly iter: TreeIter | null;
  /** The row's values. In `cells-changing`, a listener may give a new row further ones, such as its id. */
  readonly row: Row;
  /** Before a row moves, the path of the row that it will go before, or the one past the last of its new siblings. */
  readonly destPath?: TreePath;
  /** Once a row has moved, where it was. */
  readonly oldPath?: TreePath;
}

export interface ChangeSummary {
  readonly cause: ChangeCause;
  readonly changes: readonly ValueChange[];
  readonly inserted: readonly ChangedRow[];
  readonly removed: readonly ChangedRow[];
  readonly moved: readonly ChangedRow[];
}

export interface CellsChangingDetail extends ChangeSummary {
  /** Refuses the whole change, and tells the user why. `change` is the value at fault. */
  readonly reject: (message: string, change?: ValueChange) => void;
  /** Shows the change at once, marked as pending. If the promise rejects, it is taken back and the user is told why. */
  readonly waitUntil: (promise: PromiseLike<unknown>) => void;
}

export interface RowsChangedDetail<R = unknown> extends ChangeSummary {
  /** All rows, in a new array that is made when first read. Unchanged rows are the same objects as before. */
  readonly rows: GivenRow<R>[];
}

/** More values than this are described only if a listener asks for them. */
export const DESCRIBED_AT_ONCE = 100;

/** Describes operations in the terms of the model that the page gave a view. */
export class ChangeDescriber {
  /** Where rows were before they were moved or removed. */
  readonly #earlier = new Map<TreeIter, RowDetail>();

  constructor(private readonly shown: TreeModel) {}

  /** Call this before the operations are performed. */
  before(cause: ChangeCause, operations: readonly Operation[]): ChangeSummary {
    return this.#summarize(cause, operations, (operation) => {
      if (operation.type === 'insert') {
        const path = this.#pathOf(operation.model, operation.place);
        return path && { path, iter: null, row: operation.branch };
      }
      const row = this.#describe(operation);
      if (row) this.#earlier.set(operation.iter, row);
      return row && operation.type === 'move' ? { ...row, destPath: this.#pathOf(operation.model, operation.to) } : row;
    });
  }

  after(cause: ChangeCause, operations: readonly Operation[]): ChangeSummary {
    return this.#summarize(cause, operations, (operation) => {
      const earlier = operation.iter ? this.#earlier.get(operation.iter) : undefined;
      if (operation.type === 'remove') return earlier && { ...earlier, iter: null };
      const now = this.#describe(operation);
      return now && earlier ? { ...now, oldPath: earlier.path } : now;
    });
  }

  #summarize(
    cause: ChangeCause,
    operations: readonly Operation[],
    describe: (operation: Exclude<Operation, SetValue>) => ChangedRow | undefined,
  ): ChangeSummary {
    const rowsOf = (type: 'insert' | 'remove' | 'move') =>
      operations
        .filter((each) => each.type === type)
        .flatMap((each) => (each.type === 'set' ? [] : (describe(each) ?? [])));
    const valuesOf = () => operations.flatMap((each) => (each.type === 'set' ? (this.#value(each) ?? []) : []));
    let changes = operations.length > DESCRIBED_AT_ONCE ? null : valuesOf();
    return {
      cause,
      get changes() {
        return (changes ??= valuesOf());
      },
      inserted: rowsOf('insert'),
      removed: rowsOf('remove'),
      moved: rowsOf('move'),
    };
  }

  #value(operation: SetValue): ValueChange | undefined {
    const row = this.#describe(operation);
    return row && { ...row, column: operation.column, value: operation.after, oldValue: operation.before };
  }

  #pathOf(model: TreeModel, place: Place): TreePath | undefined {
    const { parent, position } = findPlace(model, place) ?? {};
    const above = parent ? this.#describe({ model, iter: parent })?.path : TreePath.root;
    return above && position !== undefined ? above.appendIndex(position) : undefined;
  }

  #describe({ model, iter }: { model: TreeModel; iter?: TreeIter }): RowDetail | undefined {
    const now = iter && followIter(model, iter);
    if (!now) return undefined;
    const shownIter = this.shown.iterFromSource(model, now);
    return shownIter ? describeRow(this.shown, shownIter) : describeRow(model, now);
  }
}

declare global {
  interface HTMLElementEventMap {
    'cells-changing': CustomEvent<CellsChangingDetail>;
    'rows-changed': CustomEvent<RowsChangedDetail>;
  }
}
