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
    const outline = before && before.#outline;
    const isSameShape = outline?.length === this.#outline.length && outline.every((x, at) => x === this.#outline[at]);
    for (const { iter } of before ? [...store.walk()] : []) {
      const origin = Store.prototype.getRow.call(store, iter)[ORIGIN];
      const [old, now] = [before && before.#rows.get(origin), this.#rows.get(origin)];
      if (old && now) merge(store, iter, old.declared, now.row);
    }
    if (!isSameShape) store.replaceRows(this.top, ORIGIN);
  }
}

/** Leaves both the store's row and `row` with the markup's new values and the user's others. */
function merge(store: Store, iter: TreeIter, old: Row, row: Row): void {
  const changes: Row = {};
  for (const { name, type } of store.columns.all) {
    if (textOf(old[name]) === textOf(row[name])) writeField(row, name, store.getValue(iter, name));
    else writeField(changes, name, row[name] === '' && type !== 'string' ? null : row[name]);
  }
  if (Object.keys(changes).length > 0) store.set(iter, changes);
}

/** Dates and nested values are new objects at every reading. */
function textOf(value: unknown): string {
  return JSON.stringify(value ?? null);
}
