// The steps that a change is made of. Each names the model that really holds its row, and has an opposite.
import type { ChangedLevel } from '../../layout/cell-renderer.js';
import { isSameValue } from '../../layout/cell-target.js';
import { transact } from '../../model/change-queue.js';
import type { Row } from '../../model/columns.js';
import { changesRows, type ChangesRows, type RowPlace } from '../../model/row-editing.js';
import type { ServerRecord } from '../../model/row-server.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { followIter, itersOfBranch, noteCopy } from './moved-rows.js';

/** Where a row is or was. It goes by the next sibling while that exists, since others may come and go. */
export interface Place {
  readonly parent: TreeIter | null;
  readonly position: number;
  readonly next: TreeIter | null;
}

interface OnServer {
  /** For a row of a server, set once it is done. The opposite goes by this, since the row may have left the page. */
  record?: ServerRecord;
}

export interface SetValue extends OnServer {
  readonly type: 'set';
  readonly model: TreeModel;
  readonly iter: TreeIter;
  readonly column: string;
  before: unknown;
  readonly after: unknown;
  /** What the user typed, to offer again if saving fails. */
  readonly text?: string;
  /** True when a change is taken back, which never overwrites a value that was set since. */
  readonly needsBefore?: boolean;
}

export interface InsertRow extends OnServer {
  readonly type: 'insert';
  readonly model: TreeModel;
  readonly place: Place;
  readonly branch: Row;
  /** For a row that comes back: the iters that it and its descendants had. */
  readonly formerIters?: readonly TreeIter[];
  /** Set once it is done. */
  iter?: TreeIter;
}

export interface RemoveRow extends OnServer {
  readonly type: 'remove';
  readonly model: TreeModel;
  readonly iter: TreeIter;
  /** Set once it is done. */
  removed?: Pick<InsertRow, 'place' | 'branch' | 'formerIters'>;
}

export interface MoveRow {
  readonly type: 'move';
  readonly model: TreeModel;
  readonly iter: TreeIter;
  readonly to: Place;
  /** Set once it is done. */
  from?: Place;
}

export type Operation = SetValue | InsertRow | RemoveRow | MoveRow;

export function placeAt({ model, parent, position }: RowPlace): Place {
  return { parent, position, next: model.iterNthChild(parent, position) };
}

export function placeOf(model: TreeModel, iter: TreeIter): Place {
  return { parent: model.iterParent(iter), position: model.iterIndex(iter), next: model.iterNext(iter) };
}

/** All that is needed to put a row back once it has been removed. */
export function snapshotOf(model: TreeModel, iter: TreeIter): NonNullable<RemoveRow['removed']> {
  const branch = changesRows(model) ? model.branchOf(iter) : model.getRow(iter);
  return { place: placeOf(model, iter), branch, formerIters: itersOfBranch(model, iter) };
}

/** Where a place is now; `null` if its parent has gone. */
export function findPlace(model: TreeModel, place: Place): RowPlace | null {
  const parent = place.parent && followIter(model, place.parent);
  if (place.parent && !parent) return null;
  const next = place.next && followIter(model, place.next);
  const count = model.iterNChildren(parent);
  if (next && model.iterParent(next) === parent) return { model, parent, position: model.iterIndex(next) };
  return { model, parent, position: place.next ? Math.min(place.position, count) : count };
}

/** Whether an operation would do anything to the model as it is. */
export function canPerform(operation: Operation): boolean {
  const { model } = operation;
  if (operation.type !== 'move' && operation.record) return canPerformOn(operation.record, operation);
  if (operation.type === 'insert') {
    const isBack = operation.formerIters && followIter(model, operation.formerIters[0]);
    return !isBack && changesRows(model) && findPlace(model, operation.place) !== null;
  }
  const iter = followIter(model, operation.iter);
  if (!iter) return false;
  if (operation.type === 'set')
    return !operation.needsBefore || isSameValue(model.getValue(iter, operation.column), operation.before);
  if (!changesRows(model)) return false;
  if (operation.type === 'remove') return true;
  const to = findPlace(model, operation.to);
  const [path, parentPath] = [model.getPath(iter), to?.parent ? model.getPath(to.parent) : TreePath.root];
  return to !== null && !path.equals(parentPath) && !path.isAncestor(parentPath);
}

/** Returns false if the model has changed so that there is nothing to do. */
export function perform(operation: Operation): boolean {
  if (!canPerform(operation)) return false;
  if (operation.type !== 'move' && operation.record) performOn(operation.record, operation);
  else performInModel(operation);
  return true;
}

function performInModel(operation: Operation): void {
  const model = operation.model as ChangesRows;
  const insert = (place: Place, branch: Row, formerIters?: readonly TreeIter[]) => {
    const { parent, position } = findPlace(model, place) as RowPlace;
    const copy = model.insertBranch(parent, position, branch, !formerIters);
    if (formerIters) noteCopy(model, formerIters, copy);
    return copy;
  };
  if (operation.type === 'insert') {
    transact(() => {
      operation.iter = insert(operation.place, operation.branch, operation.formerIters);
      operation.record = model.server?.recordOf(operation.iter);
    });
    return;
  }
  const iter = followIter(model, operation.iter) as TreeIter;
  if (operation.type !== 'move' && model.server) operation.record = model.server.recordOf(iter);
  if (operation.type === 'set') {
    if (operation.needsBefore && model.restoreValue) model.restoreValue(iter, operation.column, operation.after);
    else model.setValue?.(iter, operation.column, operation.after);
    return;
  }
  const removed = snapshotOf(model, iter);
  transact(() => {
    if (operation.type === 'move') insert(operation.to, removed.branch, removed.formerIters);
    if (operation.type === 'move') operation.from = removed.place;
    else operation.removed = removed;
    model.remove(iter);
  });
}

function canPerformOn(record: ServerRecord, operation: Exclude<Operation, MoveRow>): boolean {
  if (operation.type !== 'set') return record.exists === (operation.type === 'remove');
  return record.exists && isSameValue(record.getValue(operation.column), operation.before);
}

function performOn(record: ServerRecord, operation: Exclude<Operation, MoveRow>): void {
  const { model } = operation;
  if (operation.type === 'set') record.set({ [operation.column]: operation.after });
  else if (operation.type === 'remove') {
    const place = record.iter ? placeOf(model, record.iter) : { parent: null, position: 0, next: null };
    operation.removed = { place, branch: record.branch, formerIters: [operation.iter] };
    record.remove();
  } else {
    const { branch, formerIters = [] } = operation;
    record.restore(branch);
    operation.iter = record.iter ?? formerIters.at(0);
    if (record.iter) noteCopy(model, formerIters, record.iter);
  }
}

/** What takes back operations that have been performed. */
export function oppositesOf(operations: readonly Operation[]): Operation[] {
  return operations.flatMap((operation) => oppositeOf(operation) ?? []).reverse();
}

function oppositeOf(operation: Operation): Operation | undefined {
  const { model } = operation;
  const record = operation.type === 'move' ? undefined : operation.record;
  const iter = record?.iter ?? operation.iter;
  if (!iter) return undefined;
  switch (operation.type) {
    case 'set': {
      const { column, before, after } = operation;
      return { type: 'set', model, iter, column, before: after, after: before, needsBefore: true, record };
    }
    case 'insert':
      return { type: 'remove', model, iter, record };
    case 'remove':
      return operation.removed && { type: 'insert', model, ...operation.removed, record };
    case 'move':
      return operation.from && { type: 'move', model, iter, to: operation.from };
  }
}

/** If the model refuses one, those before it are taken back. */
export function performAll(planned: readonly Operation[]): Operation[] {
  const done: Operation[] = [];
  try {
    for (const operation of planned) if (perform(operation)) done.push(operation);
  } catch (error) {
    oppositesOf(done).forEach(perform);
    throw error;
  }
  return done;
}

/** The levels that have gained a row, once for each row, and then those that have lost any. */
export function changedLevelsOf(operations: readonly Operation[]): ChangedLevel[] {
  const gained: ChangedLevel[] = [];
  const lost = new Map<TreeIter, ChangedLevel>();
  for (const operation of operations) {
    if (operation.type === 'set') continue;
    const { model, iter } = operation;
    const arrived = iter && followIter(model, iter);
    if (arrived) gained.push({ model, parent: model.iterParent(arrived), arrived });
    const left =
      operation.type === 'move' ? operation.from : operation.type === 'remove' ? operation.removed?.place : null;
    const parent = left?.parent && followIter(model, left.parent);
    if (parent) lost.set(parent, { model, parent, arrived: null });
  }
  return [...gained, ...lost.values()];
}
