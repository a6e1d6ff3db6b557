import { invalid } from '../../base/property.js';
import { beforeChange, transact } from '../change-queue.js';
import { readField, writeField, type ColumnRef, type Row } from '../columns.js';
import { isYes } from '../is-yes.js';
import { isObject } from '../nested-fields.js';
import type { ChangesRows } from '../row-editing.js';
import type { ServerRecord } from '../row-server.js';
import type { SlotList } from '../slots/slot-list.js';
import { NONE, ROOT, type Slot } from '../slots/slots.js';
import type { TreeIter } from '../tree-model.js';
import { ConflictError } from './conflict-error.js';
import { LoadingRows } from './loading-rows.js';
import { outdate, type Page } from './page-table.js';
import type { PagedModelOptions } from './paged-rows.js';
import type { FetchRows } from './protocol.js';
import { SaveQueue, type PendingChange, type Subject } from './save-queue.js';
import { watchCall } from './watch-call.js';

/** Marks a copy of a row whose children stay behind on the server. */
const HAS_CHILDREN = '$hasChildren';

/** The part of a paged model that is edited. A change shows at once, and goes back if the server refuses it. */
export abstract class SavingRows<R = unknown> extends LoadingRows<R> {
  readonly #queue: SaveQueue | null = null;
  /** The records that are being saved or that undoing may need, by key. They are found again after a sort. */
  readonly #subjects = new Map<unknown, WeakRef<Subject>>();
  /** The new records that have no key yet, by the object that stands for them in `rows`. */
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
      branchOf: (iter) => this.#branchOf(this.getRow(iter), this.iterHasChild(iter)),
      insertBranch: (parent, position, branch) => this.insert(parent, position, valuesOfBranch(branch)),
    } satisfies Partial<ChangesRows>);
  }

  /** Changes some of a loaded row's values. */
  set(iter: TreeIter, values: Row): void {
    this.#beginChange();
    this.#update(this.#subjectToChange(this.slotOf(iter)), values);
  }

  /**
   * Adds a row among the children of a row, or at the top level for `null`; at the end for a position of -1. Once it is
   * saved it goes to where the server sorts it.
   */
  insert(parent: TreeIter | null, position: number, values: Row = {}): TreeIter {
    this.#beginChange();
    const above = this.parentSlotOf(parent);
    const isInGroup = this.isGroupSlot(above);
    const depth = above === ROOT ? 0 : this.tree.siblingsOf(above).depth;
    const checked = { ...(isInGroup && this.#valuesToJoin(above, depth)), ...this.#check(values) };
    if (!Number.isInteger(position)) throw invalid(position, 'a whole number as the position');
    if (depth < this.query.groupBy.length) throw new RangeError('A row can be added only to an innermost group.');
    const parentKey = above === ROOT || isInGroup ? null : this.#keyToChange(above);
    if (parent) this.willExpand(parent);

    const subject = this.#insert(parentKey, checked);
    return this.slots.tokenOf(this.#show(subject, this.childrenOf(above), position));
  }

  /** Deletes a loaded row. */
  remove(iter: TreeIter): void {
    this.#beginChange();
    this.#delete(this.#subjectToChange(this.slotOf(iter)));
  }

  /** @internal */
  recordOf(iter: TreeIter): ServerRecord<TreeIter> {
    let first = this.#subjectToChange(this.slotOf(iter));
    const now = () => {
      while (first.successor) first = first.successor;
      return first;
    };
    const values = () => ({ ...now().stored, ...this.#queue?.valuesOf(now()) });
    const iterOf = (slot: Slot) => (slot === NONE ? null : this.slots.tokenOf(slot));
    const loaded = () => iterOf(this.#slotOfSubject(now()));
    const branch = () => this.#branchOf(values(), isYes(values()[this.hasChildrenKey]));
    return {
      get iter() {
        return loaded();
      },
      get exists() {
        return !now().deleted;
      },
      get branch() {
        return branch();
      },
      getValue: (column) => readField(values(), this.columns.get(column)),
      set: (given) => this.#update(now(), given),
      remove: () => this.#delete(now()),
      restore: (given) => {
        const subject = now();
        subject.successor = this.#insert(subject.parent, this.#check(valuesOfBranch(given)));
        subject.deleted?.showInstead?.(subject.successor);
      },
    };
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

  /** @internal */
  protected override receive(page: Page, rows: readonly Row[], count: number, isCountExpected: boolean): void {
    super.receive(page, rows, count, isCountExpected);
    const level = this.childrenOf(page.parent);
    for (let index = 0; index < rows.length && this.#subjects.size > 0; index++) {
      const slot = level.at(page.offset + index);
      const subject = this.#subjectOf(slot);
      if (subject) this.#see(subject, slot);
    }
  }

  #update(subject: Subject, values: Row): void {
    this.#beginChange().add({ type: 'update', subject, values: this.#check(values) });
    const slot = this.#slotOfSubject(subject);
    if (slot !== NONE) transact(() => this.announceChange(slot));
  }

  #insert(parent: unknown, values: Row): Subject {
    const subject: Subject = { key: undefined, stored: {}, slot: NONE, parent };
    const settled = (isSaved: boolean) => {
      const slot = this.#slotOfSubject(subject);
      subject.key = subject.stored[this.rowKey] ?? undefined;
      if (subject.key !== undefined) this.#subjects.set(subject.key, new WeakRef(subject));
      if (!isSaved) subject.deleted = {};
      if (slot === NONE) return;
      if (isSaved) this.#store(slot, subject.stored);
      else this.detach(slot);
    };
    this.#beginChange().add({ type: 'insert', subject, values, settled });
    this.pages.all.forEach(outdate);
    return subject;
  }

  #delete(subject: Subject): void {
    const slot = this.#slotOfSubject(subject);
    const showInstead = slot === NONE ? undefined : this.#keepPlace(slot);
    const settled = (isSaved: boolean) => {
      if (isSaved) this.#forgetKey(subject);
      if (isSaved || subject.key === undefined) return;
      subject.deleted = undefined;
      showInstead?.(subject);
    };
    this.#beginChange().add({ type: 'delete', subject, values: {}, settled });
    subject.deleted = { showInstead };
    this.pages.all.forEach(outdate);
    if (slot !== NONE) transact(() => this.detach(slot));
  }

  /** Returns a function that shows a record where this row is now, unless all rows or its level have been dropped. */
  #keepPlace(slot: Slot): (subject: Subject) => void {
    const [level, index, order] = [this.tree.siblingsOf(slot), this.tree.indexOf(slot), this.restarts];
    return (subject) => {
      if (this.restarts === order && this.tree.level(level.parent) === level) this.#show(subject, level, index);
    };
  }

  #show(subject: Subject, level: SlotList, position: number): Slot {
    const slot = (subject.slot = this.slots.take());
    this.rows.set(slot, subject.stored);
    this.#newRows.set(subject.stored, subject);
    transact(() => this.attach(level, position < 0 ? level.length : Math.min(position, level.length), slot));
    return slot;
  }

  /** The server gives a copy its own key. */
  #branchOf(row: Row, hasChildren: boolean): Row {
    const values = Object.entries(row).filter(([name]) => name !== this.rowKey && name !== this.hasChildrenKey);
    return { ...Object.fromEntries(values), ...(hasChildren && { [HAS_CHILDREN]: true }) };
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
    return this.#newRows.get(row) ?? this.#subjects.get(row[this.rowKey])?.deref();
  }

  /** `NONE` if the record is not loaded. */
  #slotOfSubject(subject: Subject): Slot {
    return this.#subjectOf(subject.slot) === subject ? subject.slot : NONE;
  }

  #subjectToChange(slot: Slot): Subject {
    let subject = this.#subjectOf(slot);
    if (!subject) {
      const [key, above] = [this.#keyToChange(slot), this.tree.parentOf(slot)];
      const parent = this.isGroupSlot(above) ? null : (this.rows.get(above)?.[this.rowKey] ?? null);
      this.#subjects.set(key, new WeakRef((subject = { key, stored: {}, slot, parent })));
    }
    this.#see(subject, slot);
    return subject;
  }

  /** Pending changes keep the values that they started from, so that someone else's change is still a conflict. */
  #see(subject: Subject, slot: Slot): void {
    subject.slot = slot;
    if (!this.#queue?.has(subject)) subject.stored = this.rows.get(slot) ?? {};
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
    for (const subject of subjects) {
      const theirs = this.#queue?.has(subject) ? undefined : conflicts.get(String(subject.key));
      if (theirs) subject.stored = { ...subject.stored, ...theirs };
      if (theirs !== null) continue;
      subject.deleted = {};
      this.#forgetKey(subject);
    }
    for (const [key, subject] of this.#subjects) if (!subject.deref()) this.#subjects.delete(key);
    // A save can change the order, groups and totals. So can one that failed, if it only timed out.
    this.refresh();
    this.emitLater('save-state-changed');
  }

  /** A database may give a deleted record's key to a new one. */
  #forgetKey(subject: Subject): void {
    if (this.#subjects.get(subject.key)?.deref() === subject) this.#subjects.delete(subject.key);
  }

  #store(slot: Slot, row: Row): void {
    this.rows.set(slot, row);
    this.announceChange(slot);
  }
}

function valuesOfBranch({ [HAS_CHILDREN]: hasChildren, ...values }: Row): Row {
  if (hasChildren) throw new Error('A row with children cannot be copied or brought back on a server.');
  return values;
}
