import { quote } from '../../base/errors.js';
import { writeField, type Row } from '../../model/columns.js';
import { Store } from '../../model/store/store.js';
import type { TreeIter } from '../../model/tree-model.js';

/** The field that says which part of the markup a row is from. As a symbol it is no column, and is copied on a write. */
export const ORIGIN = Symbol() as unknown as string;

export function withoutOrigin(row: Row): Row {
  Reflect.deleteProperty(row, ORIGIN);
  return row;
}

/** What the markup said at one time. Comparing two of these tells its changes from those of the user. */
export class MarkupState {
  readonly #rows = new Map<unknown, { row: Row; declared: Row }>();
  /** Each row's origin and number of children, which together give the shape of the tree. */
  readonly #outline: unknown[] = [];

  /** Gives each row an origin of its own: its id, or else its element, or else its content. */
  constructor(
    readonly top: readonly Row[],
    childrenKey: string | null,
    idColumn: string | null,
    complain: (problem: string) => void,
  ) {
    const repeats = new Map<unknown, number>();
    const rows = [...top];
    for (const row of rows) {
      const children = (childrenKey && row[childrenKey]) as Row[] | null;
      const id = idColumn === null ? null : (row[idColumn] ?? null);
      let origin = id === null ? (row[ORIGIN] ?? JSON.stringify({ ...row, [childrenKey ?? ORIGIN]: 0 })) : textOf(id);
      const count = repeats.get(origin) ?? 0;
      repeats.set(origin, count + 1);
      if (count && id !== null) complain(`More than one row has the ${idColumn ?? ''} ${quote(id)}.`);
      if (count) origin = `${origin as string}\0${count}`;
      row[ORIGIN] = origin;
      this.#rows.set(origin, { row, declared: { ...row } });
      this.#outline.push(origin, children?.length);
      for (const child of children ?? []) rows.push(child);
    }
  }

  /** Makes in the store only those changes that the markup has made since `before`. */
  applyTo(store: Store, before: MarkupState | null): void {
    const iters = new Map<unknown, TreeIter>();
    if (before) for (const { iter } of store.walk()) iters.set(Store.prototype.getRow.call(store, iter)[ORIGIN], iter);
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
      else isSameShape = false; // The user has removed or dragged the row, and the markup's change brings it back.
    }
    if (!isSameShape) store.replaceRows(this.top, ORIGIN);
  }
}

/** Dates and nested values are new objects at every reading. */
function textOf(value: unknown): string {
  return JSON.stringify(value ?? null);
}
