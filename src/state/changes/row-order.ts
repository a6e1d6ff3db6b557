import { changesRows } from '../../model/row-editing.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { followIter, latestIter } from './moved-rows.js';
import {
  findPlace,
  oppositesOf,
  perform,
  placeAt,
  type MoveRow,
  type Operation,
  type RemoveRow,
  type SetValue,
} from './operations.js';

/** A row whose children are meant, or `null` for the top level. */
type Parent = TreeIter | null;
type Levels = Map<Parent, TreeIter[]>;

/** Neighbours that a step has put before the row `next`, or last if that is `null`. */
interface Run {
  readonly parent: Parent;
  readonly next: TreeIter | null;
  readonly rows: TreeIter[];
}

/** What one change of the user's did to the places of rows. */
export interface OrderStep {
  /** Every row that came, went or moved. */
  readonly rows: readonly TreeIter[];
  readonly runs: readonly Run[];
  readonly removals: readonly RemoveRow[];
  state: 'waiting' | 'saved' | 'failed';
}

/**
 * Puts rows in order after a failed step. Deleted branches that it has to move rows into or out of are put back into
 * the model for that, and `finish` deletes them again.
 */
interface Repair {
  /** Has `move` put each row that the user has placed where it would be without the failed step. */
  arrange(move: (operation: MoveRow) => void): void;
  finish(): void;
}

const orders = new WeakMap<TreeModel, RowOrder>();

/**
 * Keeps the rows of a model where a server has them, when it refuses one of several changes that add, remove or move
 * rows. Taking that change back is not enough, since later ones may have put rows beside those that it placed. So the
 * order is remembered from before the first change that waits, and the changes that have not failed are played on it again.
 */
export class RowOrder {
  readonly #before: Levels = new Map();
  readonly #steps: OrderStep[] = [];

  private constructor(readonly model: TreeModel) {}

  /** Call this before operations are performed. It gives the orders that have to `record` them. */
  static prepare(planned: readonly Operation[], waits: boolean): RowOrder[] {
    const structural = planned.filter((operation) => operation.type !== 'set');
    return [...new Set(structural.map(({ model }) => model))].flatMap((model) => {
      const known = orders.get(model);
      // An order without steps was prepared for a change that was then refused, and is out of date.
      const waiting = known && known.#steps.length > 0 ? known : undefined;
      if (model.server || !changesRows(model) || (!waits && !waiting)) return [];
      const order = waiting ?? new RowOrder(model);
      orders.set(model, order);
      order.#remember(structural.filter((operation) => operation.model === model).flatMap(parentsConcerned));
      return order;
    });
  }

  /** Notes where the operations, which have just been performed, have put their rows. */
  record(operations: readonly Operation[], waits: boolean): OrderStep {
    const { model } = this;
    const own = operations.filter((operation) => operation.model === model && operation.type !== 'set');
    const rows = own.flatMap(({ iter }) => iter ?? []);
    const arrived = new Set(rows.flatMap((row) => followIter(model, row) ?? []));
    const runs: Run[] = [];
    for (const last of arrived) {
      const next = model.iterNext(last);
      if (next && arrived.has(next)) continue;
      const run: TreeIter[] = [];
      for (let row: TreeIter | null = last; row && arrived.has(row); row = model.iterPrevious(row)) run.push(row);
      runs.push({ parent: model.iterParent(last), next, rows: run.reverse() });
    }
    const removals = own.filter((operation) => operation.type === 'remove');
    const step: OrderStep = { rows, runs, removals, state: waits ? 'waiting' : 'saved' };
    this.#steps.push(step);
    return step;
  }

  saved(step: OrderStep): void {
    step.state = 'saved';
    this.#forgetOnceAnswered();
  }

  /** Begins to take a step back. */
  failed(step: OrderStep): Repair {
    step.state = 'failed';
    const placed = new Set(this.#steps.flatMap(({ rows }) => rows.map((row) => this.#latest(row))));
    const levels = this.#replay(placed);
    this.#forgetOnceAnswered();
    // A row may have to leave a branch that has been deleted since, or go back into one.
    const isInvolved = (row: TreeIter, at: number) =>
      (at > 0 && placed.has(row)) || levels.get(row)?.some((child) => placed.has(child));
    const branches = this.#steps
      .flatMap(({ removals, state }) => (state === 'failed' ? [] : removals))
      .filter(({ removed }) => removed?.formerIters?.some((row, at) => isInvolved(this.#latest(row), at)));
    const returned = branches.reverse().filter((removal) => oppositesOf([removal]).some(perform));
    return {
      arrange: (move) => this.#arrange(levels, placed, move),
      finish: () => returned.reverse().forEach(perform),
    };
  }

  #arrange(levels: Levels, placed: ReadonlySet<TreeIter>, move: (operation: MoveRow) => void): void {
    const { model } = this;
    const parents = parentsIn(levels);
    const depths = new Map(Array.from(levels.keys(), (parent) => [parent, this.#lineOf(parent, parents).length]));
    // From the top down, so that no row has to go into one that is still below it.
    for (const [formerParent, rows] of [...levels].sort(([a], [b]) => Number(depths.get(a)) - Number(depths.get(b)))) {
      const parent = formerParent && followIter(model, formerParent);
      if (formerParent && !parent) continue;
      let next: TreeIter | null = null;
      for (const row of rows.reverse()) {
        const iter = followIter(model, row);
        if (!iter) continue;
        const isInPlace = model.iterParent(iter) === parent && (model.isSorted || model.iterNext(iter) === next);
        if (placed.has(row) && !isInPlace) {
          const position = next ? model.iterIndex(next) : model.iterNChildren(parent);
          move({ type: 'move', model, iter, to: placeAt({ model, parent, position }) });
        }
        next = followIter(model, row);
      }
    }
  }

  #remember(parents: readonly Parent[]): void {
    const { model } = this;
    const unknown = new Set(parents);
    for (const known of this.#before.keys()) unknown.delete(this.#latest(known));
    for (const parent of unknown) {
      const childAt = (_: unknown, index: number) => model.iterNthChild(parent, index) as TreeIter;
      this.#before.set(parent, Array.from({ length: model.iterNChildren(parent) }, childAt));
    }
  }

  #forgetOnceAnswered(): void {
    if (this.#steps.every(({ state }) => state !== 'waiting')) orders.delete(this.model);
  }

  /** The remembered levels after every step that has not failed, and that can still be followed. */
  #replay(placed: ReadonlySet<TreeIter>): Levels {
    const latest = (row: TreeIter) => this.#latest(row);
    const levels: Levels = new Map(
      Array.from(this.#before, ([parent, rows]) => [this.#latest(parent), rows.map(latest)]),
    );
    for (const { rows, runs, state } of this.#steps) {
      const leaving = new Set(rows.map(latest));
      const isImpossible = ({ parent }: Run) => {
        const parents = parent ? parentsIn(levels) : new Map<TreeIter, Parent>();
        const isMissing = (row: TreeIter) => placed.has(row) && !parents.has(row);
        return this.#lineOf(this.#latest(parent), parents).some((row) => leaving.has(row) || isMissing(row));
      };
      if (state === 'failed' || runs.some(isImpossible)) continue;
      for (const [parent, level] of levels)
        levels.set(
          parent,
          level.filter((row) => !leaving.has(row)),
        );
      for (const run of runs) {
        const parent = this.#latest(run.parent);
        const level = levels.get(parent) ?? [];
        const found = run.next ? level.indexOf(latest(run.next)) : -1;
        const at = found < 0 ? level.length : found;
        levels.set(parent, level.slice(0, at).concat(run.rows.map(latest), level.slice(at)));
      }
    }
    return levels;
  }

  /** A row and its ancestors, by `parents` where that knows them, and else as the model has them. */
  #lineOf(start: Parent, parents: ReadonlyMap<TreeIter, Parent>): TreeIter[] {
    const line = new Set<TreeIter>();
    for (let row = start; row && !line.has(row);) {
      line.add(row);
      const known = parents.get(row);
      row = known !== undefined ? known : this.model.iterIsValid(row) ? this.model.iterParent(row) : null;
    }
    return [...line];
  }

  #latest<Row extends Parent>(row: Row): Row {
    return (row && latestIter(this.model, row)) as Row;
  }
}

/** The parents that a row is about to leave and to get. */
function parentsConcerned(operation: Exclude<Operation, SetValue>): Parent[] {
  const { model } = operation;
  const row = operation.type === 'insert' ? null : followIter(model, operation.iter);
  const place = operation.type === 'move' ? operation.to : operation.type === 'insert' ? operation.place : null;
  const to = place && findPlace(model, place);
  return [...(row ? [model.iterParent(row)] : []), ...(to ? [to.parent] : [])];
}

function parentsIn(levels: Levels): Map<TreeIter, Parent> {
  const parents = new Map<TreeIter, Parent>();
  for (const [parent, rows] of levels) for (const row of rows) parents.set(row, parent);
  return parents;
}
