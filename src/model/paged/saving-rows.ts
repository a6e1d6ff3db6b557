import { invalid } from '../../base/property.js';
import { beforeChange, transact } from '../change-queue.js';
import { writeField, type ColumnRef, type Row } from '../columns.js';
import { isObject } from '../nested-fields.js';
import type { ChangesRows } from '../row-editing.js';
import { ROOT, type Slot } from '../slots/slots.js';
import type { TreeIter } from '../tree-model.js';
import { ConflictError } from './conflict-error.js';
import { LoadingRows } from './loading-rows.js';
import { outdate } from './page-table.js';
import type { PagedModelOptions } from './paged-rows.js';
import type { FetchRows } from './protocol.js';
import { SaveQueue, type PendingChange, type Subject } from './save-queue.js';
import { watchCall } from './watch-call.js';

/** Marks a copy of a row whose children stay behind on the server. */
const HAS_CHILDREN = '$hasChildren';

/** The part of a paged model that is edited. A change shows at once, and goes back if the server refuses it. */
export abstract class SavingRows<R = unknown> extends LoadingRows<R> {
  readonly #queue: SaveQueue | null = null;
  /** The records with pending changes, by key. They are found again after a sort, which replaces every row. */
  readonly #subjects = new Map<unknown, Subject>();
  /** Those that have no key yet, by the object that stands for them in `rows`. */
  readonly #newRows = new WeakMap<Row, Subject>();

  constructor(fetchRows: FetchRows, options: PagedModelOptions = {}) {
    const { save } = options;
    if (save && typeof save !== 'function') throw invalid(save, 'a function that saves changes');
    super(fetchRows, options);
    if (!save) return;
    this.#queue = new SaveQueue(
      (changes) => watchCall((control) => save(changes, control), this.timeout),
      (changes, error) => transact(() => this.#settle(changes, error)),
    );
    // Views take a model with these methods for one that can be edited.
    this.setValue = (iter, column, value) => this.set(iter, { [this.columns.get(column).name]: value });
    Object.assign(this, {
      branchOf: (iter) => this.#branchOf(iter),
      insertBranch: (parent, position, { [HAS_CHILDREN]: hasChildren, ...values }) => {
        if (hasChildren) throw new Error('A row with children cannot be copied or brought back on a server.');
        return this.insert(parent, position, values);
      },
    } satisfies Partial<ChangesRows>);
  }

  /** Changes some of a loaded row's values. */
  set(iter: TreeIter, values: Row): void {
    const queue = this.#beginChange();
    const [slot, checked] = [this.slotOf(iter), this.#check(values)];
    queue.add({ type: 'update', subject: this.#subjectToChange(slot), values: checked });
    transact(() => this.announceChange(slot));
  }

  /**
   * Adds a row among the children of a row, or at the top level for `null`; at the end for a position of -1. Once it is
   * saved it goes to where the server sorts it.
   */
  insert(parent: TreeIter | null, position: number, values: Row = {}): TreeIter {
    const queue = this.#beginChange();
    const above = this.parentSlotOf(parent);
    const isInGroup = this.isGroupSlot(above);
    const depth = above === ROOT ? 0 : this.tree.siblingsOf(above).depth;
    const checked = { ...(isInGroup && this.#valuesToJoin(above, depth)), ...this.#check(values) };
    if (!Number.isInteger(position)) throw invalid(position, 'a whole number as the position');
    if (depth < this.query.groupBy.length) throw new RangeError('A row can be added only to an innermost group.');
    const parentKey = above === ROOT || isInGroup ? null : this.#keyToChange(above);
    if (parent) this.willExpand(parent);

    const [level, slot] = [this.childrenOf(above), this.slots.take()];
    const iter = this.slots.tokenOf(slot);
    const subject: Subject = { key: undefined, stored: {} };
    this.rows.set(slot, subject.stored);
    this.#newRows.set(subject.stored, subject);
    const settled = (isSaved: boolean) => {
      subject.key = subject.stored[this.rowKey] ?? undefined;
      if (subject.key !== undefined) this.#subjects.set(subject.key, subject);
      if (!this.iterIsValid(iter)) return;
      if (isSaved) this.#store(slot, subject.stored);
      else this.detach(slot);
    };
    queue.add({ type: 'insert', subject, values: checked, parent: parentKey, settled });
    this.pages.all.forEach(outdate);
    transact(() => this.attach(level, position < 0 ? level.length : Math.min(position, level.length), slot));
    return iter;
  }

  /** Deletes a loaded row. */
  remove(iter: TreeIter): void {
    const queue = this.#beginChange();
    const slot = this.slotOf(iter);
    const subject = this.#subjectToChange(slot);
    const [level, index, order] = [this.tree.siblingsOf(slot), this.tree.indexOf(slot), this.restarts];
    const settled = (isSaved: boolean) => {
      if (isSaved || subject.key === undefined || this.restarts !== order || this.tree.level(level.parent) !== level)
        return;
      const again = this.slots.take();
      this.rows.set(again, subject.stored);
      this.attach(level, Math.min(index, level.length), again);
    };
    queue.add({ type: 'delete', subject, values: {}, settled });
    this.pages.all.forEach(outdate);
    transact(() => this.detach(slot));
  }

  /** Whether a row, or one of its cells, has a change that the server has yet to confirm. */
  isPending(iter: TreeIter, column?: ColumnRef): boolean {
    const subject = this.#subjectOf(this.slotOf(iter));
    if (!subject || !this.#queue?.has(subject)) return false;
    return column === undefined || Object.hasOwn(this.#queue.valuesOf(subject), this.columns.get(column).name);
  }

  /** Resolves once the latest changes are saved, or rejects once they have gone back. Call it right after making them. */
  whenSaved(): Promise<void> {
    return this.#queue?.whenSaved() ?? Promise.resolve();
  }

  /** Why the latest changes were refused; `null` if they were not. */
  get saveError(): Error | null {
    return this.#queue?.error ?? null;
  }

  /** @internal */
  protected get isPaused(): boolean {
    return this.#queue?.movesRows ?? false;
  }

  /** @internal */
  protected valuesOf(slot: Slot): Row | undefined {
    const row = this.rows.get(slot);
    const subject = this.#queue?.isEmpty === false && this.#subjectOf(slot);
    return subject ? { ...row, ...this.#queue.valuesOf(subject) } : row;
  }

  /** The server gives a copy its own key. */
  #branchOf(iter: TreeIter): Row {
    const values = Object.entries(this.getRow(iter)).filter(
      ([name]) => name !== this.rowKey && name !== this.hasChildrenKey,
    );
    return { ...Object.fromEntries(values), ...(this.iterHasChild(iter) && { [HAS_CHILDREN]: true }) };
  }

  #beginChange(): SaveQueue {
    if (!this.#queue) throw new Error('This PagedModel is read-only. Give it a save function.');
    beforeChange();
    return this.#queue;
  }

  #check(values: unknown): Row {
    if (!isObject(values)) throw invalid(values, 'values by column name');
    const checked: Row = {};
    for (const [name, value] of Object.entries(values)) writeField(checked, this.columns.get(name).name, value ?? null);
    return checked;
  }

  /** The values that put a new row in a group. A group by year, month or day has no single date to give it. */
  #valuesToJoin(group: Slot, depth: number): Row {
    const periods = this.query.groupBy.filter(({ period }) => period).map(({ column }) => column);
    const values = Object.entries(this.query.valuesOfGroup(this.rows.get(group), depth));
    return Object.fromEntries(values.filter(([name]) => !periods.includes(name)));
  }

  #subjectOf(slot: Slot): Subject | undefined {
    const row = this.rows.get(slot);
    if (!row || this.isGroupSlot(slot)) return undefined;
    return this.#newRows.get(row) ?? this.#subjects.get(row[this.rowKey]);
  }

  #subjectToChange(slot: Slot): Subject {
    const subject = this.#subjectOf(slot) ?? { key: this.#keyToChange(slot), stored: this.rows.get(slot) ?? {} };
    if (subject.key !== undefined) this.#subjects.set(subject.key, subject);
    return subject;
  }

  #keyToChange(slot: Slot): unknown {
    const row = this.rows.get(slot);
    if (!row) throw new RangeError('A row cannot be changed before it has loaded.');
    if (this.isGroupSlot(slot)) throw new RangeError('A group cannot be changed.');
    const key = row[this.rowKey] ?? null;
    if (key === null) throw new Error(`The row has no "${this.rowKey}" to be saved by. Name its key field in rowKey.`);
    return key;
  }

  #settle(changes: readonly PendingChange[], error: Error | null): void {
    // From the last, so that deleted rows come back to the places that they left.
    for (const { settled } of changes.toReversed()) settled?.(!error);
    const conflicts = new Map(
      error instanceof ConflictError ? error.conflicts.map(({ key, row }) => [String(key), row]) : [],
    );
    const subjects = new Set(changes.map(({ subject }) => subject));
    for (const [slot, row] of [...this.rows]) {
      const subject = this.#subjectOf(slot);
      if (!subject || !subjects.has(subject)) continue;
      this.#store(slot, { ...row, ...(error ? conflicts.get(String(subject.key)) : subject.stored) });
    }
    for (const subject of subjects) if (!this.#queue?.has(subject)) this.#subjects.delete(subject.key);
    // A save can change the order, groups and totals. So can one that failed, if it only timed out.
    this.refresh();
    this.emitLater('save-state-changed');
  }

  #store(slot: Slot, row: Row): void {
    this.rows.set(slot, row);
    this.announceChange(slot);
  }
}
