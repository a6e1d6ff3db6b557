import type { RowName } from '../../elements/view/feature-apis.js';
import { ROOT, type Slot } from '../../model/slots/slots.js';
import type { ShownRows } from '../../state/shown-rows.js';

/** Names rows so that they can be found again in another model with much the same data. */
export class RowNames {
  readonly #byParent = new Map<number, Map<string | number, number>>();

  constructor(
    private readonly rows: ShownRows,
    private readonly keyColumn: string | null,
  ) {}

  nameOf(slot: Slot): RowName {
    const name: RowName = [];
    for (let row = slot; row !== ROOT; row = this.rows.parentOf(row)) name.push(this.#keyOf(row) ?? this.#indexOf(row));
    return name.reverse();
  }

  /** `undefined` unless the row is shown. */
  find(name: RowName): number | undefined {
    let slot: Slot | undefined = ROOT;
    for (const step of name) if (slot !== undefined) slot = this.#childrenOf(slot).get(step);
    return name.length > 0 ? slot : undefined;
  }

  #childrenOf(parent: Slot): Map<string | number, number> {
    let children = this.#byParent.get(parent);
    if (!children?.size) {
      children = new Map(
        Array.from(this.rows.childrenOf(parent), (slot) => [this.#keyOf(slot) ?? this.#indexOf(slot), slot]),
      );
      this.#byParent.set(parent, children);
    }
    return children;
  }

  #indexOf(slot: Slot): number {
    return this.rows.pathOf(slot).index;
  }

  #keyOf(slot: Slot): string | undefined {
    const { model } = this.rows;
    const iter = this.rows.iterOf(slot);
    const column = this.keyColumn === null ? undefined : model.columns.find(this.keyColumn);
    const key = (model.keyOf(iter) ?? (column && model.getValue(iter, column.name))) as string | null | undefined;
    return key?.toString();
  }
}
