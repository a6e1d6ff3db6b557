import { writeField, type Row } from '../columns.js';
import type { Slot } from '../slots/slots.js';
import { toError } from '../to-error.js';
import type { RowChange, SaveReply } from './changes.js';
import { ConflictError } from './conflict-error.js';

/** A record that has been changed. */
export interface Subject {
  /** `undefined` until the server has given a new row its key. */
  key: unknown;
  /** The values that the changes start from: those that the user saw, and then those of each save. */
  stored: Row;
  /** Where it was when it was last loaded. The slot may have passed to another row since. */
  slot: Slot;
  /** The key of its parent row; `null` at the top level and in a group. */
  readonly parent: unknown;
  /** Once it is deleted: shows a new row in its place, if that place is still there. */
  deleted?: { readonly showInstead?: (subject: Subject) => void };
  /** The new record that a deleted one has come back as. */
  successor?: Subject;
}

export interface PendingChange {
  readonly type: RowChange['type'];
  readonly subject: Subject;
  readonly values: Row;
  /** Runs as the change stops being pending, with whether it was saved. */
  readonly settled?: (isSaved: boolean) => void;
}

/** The changes of one task, which the server makes all or not at all. */
class Block {
  readonly changes: PendingChange[] = [];
  finish!: (error: Error | null) => void;
  readonly finished = new Promise<Error | null>((resolve) => (this.finish = resolve));
}

/** Takes changes to a server one block at a time, so that they arrive in order. */
export class SaveQueue {
  /** Why the latest block was refused; `null` if it was not. */
  error: Error | null = null;

  /** The first block is being saved, unless its task may still add changes. */
  readonly #blocks: Block[] = [];
  #open: Block | null = null;
  readonly #bySubject = new Map<Subject, PendingChange[]>();

  /** `ended` runs once a block's changes are no longer pending. It must call their `settled`. */
  constructor(
    private readonly send: (changes: RowChange[]) => Promise<SaveReply | undefined>,
    private readonly ended: (changes: readonly PendingChange[], error: Error | null) => void,
  ) {}

  get isEmpty(): boolean {
    return this.#blocks.length === 0;
  }

  /** Whether rows are being inserted or deleted. */
  get movesRows(): boolean {
    return this.#blocks.some(({ changes }) => changes.some(({ type }) => type !== 'update'));
  }

  /** Settles with the latest block. */
  async whenSaved(): Promise<void> {
    const error = await this.#blocks.at(-1)?.finished;
    if (error) throw error;
  }

  has(subject: Subject): boolean {
    return this.#bySubject.has(subject);
  }

  /** The values that a record will have if its changes are saved, in the columns that they concern. */
  valuesOf(subject: Subject): Row {
    return (this.#bySubject.get(subject) ?? []).reduce((row, { values }) => ({ ...row, ...values }), {});
  }

  add(change: PendingChange): void {
    const block = (this.#open ??= this.#openBlock());
    const earlier = this.#bySubject.get(change.subject) ?? [];
    const last = earlier.at(-1);
    // `oldValues` are those from before the block, so the changes to one record are merged.
    if (last && change.type === 'update' && block.changes.lastIndexOf(last) >= 0) {
      for (const [name, value] of Object.entries(change.values)) writeField(last.values, name, value);
      return;
    }
    if (last && change.type === 'delete' && block.changes.includes(last)) {
      block.changes.splice(block.changes.indexOf(last), 1);
      earlier.pop();
    }
    block.changes.push(change);
    this.#bySubject.set(change.subject, [...earlier, change]);
  }

  #openBlock(): Block {
    const block = new Block();
    const earlier = this.#blocks.at(-1)?.finished;
    this.#blocks.push(block);
    queueMicrotask(() => {
      this.#open = null;
      void Promise.resolve(earlier).then(() => this.#save(block));
    });
    return block;
  }

  async #save(block: Block): Promise<void> {
    let error: Error | null = null;
    try {
      const sent = block.changes.flatMap((pending) => {
        const change = toRowChange(pending);
        return change ? [{ pending, change }] : [];
      });
      const reply = sent.length > 0 ? await this.send(sent.map(({ change }) => change)) : undefined;
      if (reply?.conflicts?.length) throw new ConflictError(reply.conflicts);
      sent.forEach(({ pending: { subject, values } }, index) => {
        subject.stored = { ...subject.stored, ...values, ...reply?.rows?.[index] };
      });
    } catch (cause) {
      error = toError(cause);
    }
    this.#blocks.shift();
    for (const { subject } of block.changes) {
      const later = this.#bySubject.get(subject)?.slice(1) ?? [];
      if (later.length > 0) this.#bySubject.set(subject, later);
      else this.#bySubject.delete(subject);
    }
    this.error = error;
    block.finish(error);
    this.ended(block.changes, error);
  }
}

/** `null` for a change that would change nothing on the server. */
function toRowChange({ type, subject: { key, stored, parent }, values }: PendingChange): RowChange | null {
  if (type === 'insert') return { type, parent, values };
  if (type === 'delete') return key === undefined ? null : { type, key, oldValues: stored };
  if (key === undefined) throw new Error('The row has no key, since it has not been saved.');
  const changed = Object.entries(values).filter(([name, value]) => value !== (stored[name] ?? null));
  const oldValues = Object.fromEntries(changed.map(([name]) => [name, stored[name] ?? null]));
  return changed.length > 0 ? { type, key, values: Object.fromEntries(changed), oldValues } : null;
}
