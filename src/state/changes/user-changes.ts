import { Emitter } from '../../base/emitter.js';
import { messageOf } from '../../base/errors.js';
import { toBoolean } from '../../base/property.js';
import type { ChangedLevel } from '../../layout/cell-renderer.js';
import type { WriteValue } from '../../layout/cell-target.js';
import { Verdict } from '../../layout/verdict.js';
import { batch } from '../../model/change-queue.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { Audience, type ChangesOwner } from './audience.js';
import type { ChangeCause, ValueChange } from './change-details.js';
import { followIter } from './moved-rows.js';
import { changedLevelsOf, oppositesOf, perform, performAll, type Operation, type SetValue } from './operations.js';
import { PendingValues } from './pending-values.js';
import { RowClaims } from './row-claims.js';
import { RowOrder, type OrderStep } from './row-order.js';

/** One action of the user, as it was performed. It is undone as a whole. */
export interface ChangeStep {
  readonly cause: ChangeCause;
  readonly operations: readonly Operation[];
  /** For rows that passed between two views, those views. Each hears of the step, and can undo it. */
  readonly between?: readonly WeakRef<UserChanges>[];
  /** The step that this one undid or redid. */
  readonly reverts?: ChangeStep;
}

export interface ChangeResult {
  /** False if a listener cancelled or refused the change, or the model did. */
  readonly isMade: boolean;
  /** The message of a refusal, and the value that it names. */
  readonly rejection: string | null;
  readonly rejected?: ValueChange;
  /** The new rows, as the view's model has them. */
  readonly inserted: readonly TreeIter[];
}

export interface ChangeOptions {
  /** Keeps the view from showing the message of a refusal, for a caller that shows it itself. */
  readonly isQuiet?: boolean;
}

/** @internal */
export interface StepOptions extends ChangeOptions {
  /** What listeners of an earlier event have asked the change to wait for. */
  readonly promises?: readonly PromiseLike<unknown>[];
  readonly other?: UserChanges;
  readonly reverts?: ChangeStep;
  /** Makes the change in its own way, as a drop does through the model's methods, and returns what it did. */
  readonly perform?: () => Operation[];
}

interface ChangesSignals {
  made: [step: ChangeStep];
  /** A step could not be saved, and has been taken back. */
  failed: [step: ChangeStep];
  'pending-changed': [];
  /** A level has gained or lost a row. A handler writes the values that follow from that, as part of the same step. */
  'level-changed': [level: ChangedLevel, write: WriteValue];
}

/** The one way in which a view changes its model for the user: it asks the page, writes all or nothing, and tells. */
export class UserChanges extends Emitter<ChangesSignals> {
  readonly pending = new PendingValues();
  /** For each value of a step's `RowClaims`, a promise that settles once the step has been saved or taken back. */
  readonly #answers = new WeakMap<SetValue, Promise<unknown>>();

  constructor(private readonly owner: ChangesOwner) {
    super();
  }

  commit(cause: ChangeCause, planned: readonly Operation[], options: StepOptions = {}): ChangeResult {
    const { owner } = this;
    const { reverts } = options;
    const other = options.other === this ? undefined : options.other;
    const verdict = new Verdict();
    const refuse = (rejection: string | null, rejected?: ValueChange) => {
      if (rejection !== null && !options.isQuiet) owner.notify(rejection);
      return { isMade: false, rejection, rejected, inserted: [] };
    };
    verdict.promises.push(...(options.promises ?? []));
    if (planned.length === 0) {
      this.#await({ cause, operations: [] }, verdict.promises);
      return { isMade: true, rejection: null, inserted: [] };
    }

    const audiences = this.#audiences(other);
    let rejected: ValueChange | undefined;
    const reject = (message: string, change?: ValueChange) => {
      verdict.reject(message);
      rejected = change;
    };
    const isAllowed = audiences.every((audience) => audience.ask(cause, planned, reject, verdict));
    verdict.close();
    if (!isAllowed) return refuse(verdict.rejection, rejected);

    const orders = RowOrder.prepare(planned, verdict.promises.length > 0);
    let operations: Operation[];
    try {
      operations = batch(() => this.#withConsequences(cause, options.perform?.() ?? performAll(planned)));
    } catch (error) {
      return refuse(messageOf(error));
    }
    if (operations.length === 0) return refuse(null);
    const step = { cause, operations, reverts, between: other && [new WeakRef(this), new WeakRef(other)] };
    this.#await(step, verdict.promises, orders);
    this.emit('made', step);
    other?.emit('made', step);
    for (const audience of audiences) audience.tell(cause, operations);
    return {
      isMade: true,
      rejection: null,
      inserted: this.shownItersOf(operations.filter(({ type }) => type === 'insert')),
    };
  }

  /** Rows of the model that holds the data, as the page's model has them now. */
  shownItersOf(rows: readonly { model: TreeModel; iter?: TreeIter | null }[]): TreeIter[] {
    return rows.flatMap(({ model, iter }) => {
      const now = iter && followIter(model, iter);
      return (now && this.owner.model?.iterFromSource(model, now)) ?? [];
    });
  }

  /** The other view that took part in a step, if there was one and it still exists. */
  otherIn(step: ChangeStep): UserChanges | undefined {
    return step.between?.map((each) => each.deref()).find((each) => each !== this);
  }

  /** A row that passes between two views is news to both. */
  #audiences(other: UserChanges | undefined): Audience[] {
    const owners = other ? [this.owner, other.owner] : [this.owner];
    return owners.flatMap((owner) => (owner.model ? new Audience(owner, owner.model, owners.length > 1) : []));
  }

  #withConsequences(cause: ChangeCause, operations: Operation[]): Operation[] {
    if (cause === 'undo' || cause === 'redo') return operations;
    const write: WriteValue = (model, iter, column, after) => {
      const operation = { type: 'set', model, iter, column, before: model.getValue(iter, column), after } as const;
      if (model.isEditable && toBoolean(operation.before) !== toBoolean(after) && perform(operation))
        all.push(operation);
    };
    const all = [...operations];
    for (const level of changedLevelsOf(operations)) this.emit('level-changed', level, write);
    return all;
  }

  #await(step: ChangeStep, awaited: readonly PromiseLike<unknown>[], orders: readonly RowOrder[] = []): void {
    // A model that saves to a server takes back by itself what that refuses.
    let isTakenBack = false;
    const saving = [...new Set(step.operations.map(({ model }) => model))].flatMap(
      ({ server }) => server?.whenSaved() ?? [],
    );
    for (const promise of saving) promise.catch(() => (isTakenBack = true));
    const promises = [...awaited, ...saving];
    const placings = new Map(orders.map((order) => [order, order.record(step.operations, promises.length > 0)]));
    const { pending } = this;
    if (pending.isEmpty && promises.length === 0) return;
    const claims = new RowClaims(step.operations, pending);
    const values = [...step.operations.filter((operation) => operation.type === 'set'), ...claims.values];
    pending.add(values, promises.length > 0);
    this.emit('pending-changed');
    if (promises.length === 0) return;
    // If a row was added and then deleted, what a failed deletion means depends on whether the addition was saved.
    const earlier = new Set(pending.earlierThan(claims.values).flatMap((value) => this.#answers.get(value) ?? []));
    const answer = Promise.all(promises)
      .then(
        () => {
          pending.saved(values);
          for (const [order, placing] of placings) order.saved(placing);
        },
        async (error: unknown) => {
          if (earlier.size > 0) await Promise.allSettled(earlier);
          const failed = claims.toTakeBack(step.operations, new Set(pending.fail(values)));
          this.#revert(step, failed, placings, messageOf(error), isTakenBack);
        },
      )
      .then(() => this.emit('pending-changed'));
    for (const value of claims.values) this.#answers.set(value, answer);
  }

  #revert(
    step: ChangeStep,
    failed: readonly Operation[],
    placings: ReadonlyMap<RowOrder, OrderStep>,
    message: string,
    isTakenBack: boolean,
  ): void {
    const opposites = oppositesOf(failed);
    this.pending.markFailed(
      failed.filter((operation) => operation.type === 'set'),
      message,
    );
    const other = this.otherIn(step);
    const audiences = this.#audiences(other);
    const describe = (operations: readonly Operation[]) =>
      audiences.forEach(({ describer }) => describer.before('revert', operations));
    describe(opposites);
    const operations = isTakenBack ? opposites : batch(() => takeBack(opposites, placings, describe));
    this.emit('failed', step);
    other?.emit('failed', step);
    // A failed value shows the message in its cell. Anything else needs the view's notice.
    if (step.operations.length === 0 || step.operations.some(({ type }) => type !== 'set')) this.owner.notify(message);
    for (const audience of audiences) audience.tell('revert', operations);
  }
}

/** Performs the opposites of a failed step, and returns what was done. `beforeMove` hears of each move that it decides on. */
function takeBack(
  opposites: readonly Operation[],
  placings: ReadonlyMap<RowOrder, OrderStep>,
  beforeMove: (moves: readonly Operation[]) => void,
): Operation[] {
  const repairs = Array.from(placings, ([order, placing]) => order.failed(placing));
  const ordered = new Set(Array.from(placings.keys(), ({ model }) => model));
  // Moves are left to the repairs. Removing a row that the step had added waits until after them, so that rows which
  // were moved into it get out first.
  const waits = ({ type, model }: Operation) => (type === 'move' || type === 'remove') && ordered.has(model);
  const done = opposites.filter((operation) => !waits(operation) && perform(operation));
  const move = (operation: Operation) => {
    beforeMove([operation]);
    if (perform(operation)) done.push(operation);
  };
  for (const repair of repairs) repair.arrange(move);
  const removed = opposites.filter(
    (operation) => waits(operation) && operation.type === 'remove' && perform(operation),
  );
  for (const repair of repairs) repair.finish();
  return [...done, ...removed];
}
