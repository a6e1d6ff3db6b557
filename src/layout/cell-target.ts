import { batch } from '../model/change-queue.js';
import type { Column, ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { TreeRowReference } from '../model/tree-row-reference.js';
import { toEditableText } from '../model/value-text.js';
import { UNSTORED, storedValueOf, type StoredValue } from '../model/values/stored-value.js';
import { readValue } from '../model/values/typed-value.js';
import type { CellChange } from './cell-change.js';

/** One value that the user's action replaced, in the model that really holds it. */
export interface CellWrite {
  readonly model: TreeModel;
  readonly iter: TreeIter;
  readonly column: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Sets a value in a row of the model that holds the data. `before` is what undoing goes back to, if not the present value. */
export type WriteValue = (model: TreeModel, iter: TreeIter, column: string, value: unknown, before?: unknown) => void;

/** @internal What activating a cell is about to write. */
export interface WriteRequest {
  readonly target: CellTarget;
  readonly writes: readonly CellWrite[];
  readonly change: CellChange;
  /** A view that takes the request over says here how it went. */
  outcome?: { readonly isMade: boolean; readonly rejection: string | null };
}

interface TargetOwner {
  readonly locale: string | undefined;
  columnOf(property: string): ColumnRef | undefined;
  /** Offers the writes to a view, which then makes them as a change of the user's. */
  offer(request: WriteRequest): void;
  written(writes: readonly CellWrite[]): void;
}

/** The cell that the user activated. It stays with its row while the renderer goes on to draw others. */
export class CellTarget {
  readonly reference: TreeRowReference;

  constructor(
    readonly model: TreeModel,
    iter: TreeIter,
    private readonly owner: TargetOwner,
  ) {
    this.reference = new TreeRowReference(model, model.getPath(iter));
  }

  get locale(): string | undefined {
    return this.owner.locale;
  }

  /** `null` once the row has gone. */
  get iter(): TreeIter | null {
    return this.reference.path && this.model.getIter(this.reference.path);
  }

  /** The column that a property of the renderer follows. */
  columnOf(property: string): Column | undefined {
    const column = this.owner.columnOf(property);
    return column === undefined ? undefined : this.model.columns.find(column);
  }

  /** The model's own value for a property, before any coercion; `undefined` if the property follows no column. */
  valueOf(property: string): unknown {
    const [iter, column] = [this.iter, this.columnOf(property)];
    return iter && column ? this.model.getValue(iter, column.name) : undefined;
  }

  /** What the property's column holds in this row. */
  storedIn(property: string): StoredValue {
    const [iter, column] = [this.iter, this.columnOf(property)];
    return iter && column ? storedValueOf(this.model, iter, column.name) : UNSTORED;
  }

  /** A value in the type of the property's column. Throws a message for the user if it does not fit. */
  convert(property: string, value: unknown): unknown {
    const column = this.columnOf(property);
    const type = column && this.model.getColumnType(column.name);
    if (!type || value === null) return value;
    const before = this.valueOf(property);
    // Text that the user left alone must not turn, say, `null` into an empty string.
    if (before !== undefined && value === toEditableText(before)) return before;
    if (typeof value === 'string') return readValue(value, this.storedIn(property), { locale: this.owner.locale });
    if (type === 'number' && typeof value === 'boolean') return Number(value);
    return type === 'string' && typeof value === 'number' ? String(value) : value;
  }

  /**
   * Makes any number of writes as one step that the user can undo. A model that cannot be set is left alone. Returns
   * whether they were made, or else why not.
   */
  write(change: CellChange, plan: (write: WriteValue) => void): NonNullable<WriteRequest['outcome']> {
    const writes: CellWrite[] = [];
    plan((model, iter, column, after, before = model.getValue(iter, column)) => {
      if (model.isEditable && !isSameValue(before, after)) writes.push({ model, iter, column, before, after });
    });
    const request: WriteRequest = { target: this, writes, change };
    this.owner.offer(request);
    if (!request.outcome)
      batch(() => writes.forEach(({ model, iter, column, after }) => model.setValue?.(iter, column, after)));
    const outcome = request.outcome ?? { isMade: true, rejection: null };
    if (outcome.isMade && writes.length > 0) this.owner.written(writes);
    return outcome;
  }
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date ? a.getTime() === b.getTime() : Object.is(a, b);
}
