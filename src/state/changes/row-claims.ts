import { isSameValue } from '../../layout/cell-target.js';
import type { TreeIter } from '../../model/tree-model.js';
import { itersOfBranch, latestIter } from './moved-rows.js';
import type { InsertRow, Operation, RemoveRow, SetValue } from './operations.js';
import type { PendingValues } from './pending-values.js';

/** The column of the value that says whether a row exists. No model has one of this name. */
const EXISTS = '\0exists';

/**
 * Describes a step's insertions and removals as cell values, so that `PendingValues` can let a later change win over an
 * earlier one that fails. Each row gets a value that says whether it exists, and a copy of its values that are still
 * being saved, since the row carries those along.
 */
export class RowClaims {
  readonly values: SetValue[] = [];
  readonly #existence = new Map<Operation, SetValue>();

  /** The operations have been performed. */
  constructor(operations: readonly Operation[], pending: PendingValues) {
    const rows = operations.filter((operation) => operation.type === 'insert' || operation.type === 'remove');
    const waiting = new Map<TreeIter, SetValue[]>();
    for (const value of rows.length > 0 ? pending.latest : []) {
      const row = latestIter(value.model, value.iter);
      if (value.column !== EXISTS) waiting.set(row, [...(waiting.get(row) ?? []), value]);
    }
    for (const operation of rows) {
      const { model, iter } = operation;
      if (!iter) continue;
      const isNew = operation.type === 'insert';
      const existence = { type: 'set', model, iter, column: EXISTS, before: !isNew, after: isNew } as const;
      this.#existence.set(operation, existence);
      this.values.push(existence);
      for (const row of waiting.size > 0 ? branchOf(operation) : []) {
        for (const { column, after } of waiting.get(row) ?? []) {
          this.values.push({
            type: 'set',
            model,
            iter: row,
            column,
            before: after,
            after: isNew ? model.getValue(row, column) : after,
          });
        }
      }
    }
  }

  /**
   * The operations of a failed step that must be taken back. `last` holds its values that no later change has
   * overwritten.
   */
  toTakeBack(operations: readonly Operation[], last: ReadonlySet<SetValue>): Operation[] {
    const isOpen = (value: SetValue) => last.has(value) && !isSameValue(value.before, value.after);
    const ofCells = this.values.filter((value) => value.column !== EXISTS && isOpen(value));
    const own = operations.filter((operation) => {
      const value = operation.type === 'set' ? operation : this.#existence.get(operation);
      return !value || isOpen(value);
    });
    return [...ofCells, ...own];
  }
}

function branchOf(operation: InsertRow | RemoveRow): readonly TreeIter[] {
  if (operation.type === 'remove') return operation.removed?.formerIters ?? [];
  const { model, iter } = operation;
  return iter && model.iterIsValid(iter) ? itersOfBranch(model, iter) : [];
}
