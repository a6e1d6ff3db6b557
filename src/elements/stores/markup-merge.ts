import { quote } from '../../base/errors.js';
import { writeField, type Row } from '../../model/columns.js';
import { Store } from '../../model/store/store.js';
import type { TreeIter } from '../../model/tree-model.js';
import { ORIGIN } from './origins.js';

/** What the markup said at one time. Comparing two of these tells its changes from those of the user. */
export class MarkupState {
  readonly #rows = new Map<unknown, { row: Row; declared: Row; siblings: Row[] }>();
  /** Each row's origin and number of children, which together give the shape of the tree. */
  readonly #outline: unknown[] = [];

  /** Gives each row an origin of its own: its id, or else its element, or else its content. */
  constructor(
    private readonly top: Row[],
    private readonly childrenKey: string | null,
    idColumn: string | null,
    complain: (problem: string) => void,
  ) {
    const repeats = new Map<unknown, number>();
    const rows = top.map((row) => ({ row, siblings: top }));
    for (const { row, siblings } of rows) {
      const children = (childrenKey && row[childrenKey]) as Row[] | null;
      const id = idColumn === null ? null : (row[idColumn] ?? null);
      let origin = id === null ? (row[ORIGIN] ?? JSON.stringify({ ...row, [childrenKey ?? ORIGIN]: 0 })) : textOf(id);
      const count = repeats.get(origin) ?? 0;
      repeats.set(origin, count + 1);
      if (count && id !== null) complain(`More than one row has the ${idColumn ?? ''} ${quote(id)}.`);
      if (count) origin = `${origin as string}\0${count}`;
      row[ORIGIN] = origin;
      this.#rows.set(origin, { row, declared: { ...row }, siblings });
      this.#outline.push(origin, children?.length);
      if (children) for (const child of children) rows.push({ row: child, siblings: children });
    }
  }

  /** Makes in the store only those changes that the markup has made since `before`. */
  applyTo(store: Store, before: MarkupState | null): void {
    const iters = new Map<unknown, TreeIter>();
    if (before) for (const { iter } of store.walk()) iters.set(heldRow(store, iter)[ORIGIN], iter);
    const outline = before && before.#outline;
    let isSameShape = outline?.length === this.#outline.length && outline.every((x, at) => x === this.#outline[at]);
    for (const [origin, { declared: old }] of before ? before.#rows : []) {
      const [iter, row] = [iters.get(origin), this.#rows.get(origin)?.row];
      if (!row) continue;
      const changes: Row = {};
      for (const { name, type } of store.columns.all) {
        const value = row[name] === '' && type !== 'string' ? null : row[name];
        if (old[name] !== row[name] && textOf(old[name]) !== textOf(row[name])) writeField(changes, name, value);
        else if (iter) writeField(row, name, store.getValue(iter, name));
      }
      if (Object.keys(changes).length === 0) continue;
      if (iter) store.set(iter, changes);
      else isSameShape = false; // The user has removed the row, and the markup's change brings it back.
    }
    if (isSameShape) return;
    if (before) this.#takeAddedRows(store, before, iters);
    store.replaceRows(this.top, ORIGIN);
  }

  /** Puts each row that is not from the markup after the sibling that it follows now, below its nearest ancestor. */
  #takeAddedRows(store: Store, before: MarkupState, iters: ReadonlyMap<unknown, TreeIter>): void {
    const levels = [this.top];
    const lastIn = new Map<Row[], Row>();
    for (const { iter, path } of store.walk()) {
      let row = heldRow(store, iter);
      let siblings = (levels[path.depth] = levels[path.depth - 1]);
      // Of a row and its dragged copies, only one stands for the markup.
      if (iters.get(row[ORIGIN]) !== iter || !row[ORIGIN]) row[ORIGIN] = {};
      const declared = this.#rows.get(row[ORIGIN]);
      if (declared) ({ row, siblings } = declared);
      else if (before.#rows.has(row[ORIGIN])) continue;
      else siblings.splice(siblings.lastIndexOf(lastIn.get(siblings) ?? row) + 1, 0, row);
      lastIn.set(siblings, row);
      if (this.childrenKey) levels[path.depth] = (row[this.childrenKey] ??= []) as Row[];
    }
  }
}

/** A copy of a row, with its origin. */
function heldRow(store: Store, iter: TreeIter): Row {
  return Store.prototype.getRow.call(store, iter);
}

/** Dates and nested values are new objects at every reading. */
function textOf(value: unknown): string {
  return JSON.stringify(value ?? null);
}
