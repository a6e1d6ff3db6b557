import type { RowName } from '../../elements/view/feature-apis.js';
import { NO_TOKEN, NONE, ROOT, type Slot, type Token } from '../../model/slots/slots.js';
import type { ShownRows } from '../../state/shown-rows.js';

/** Naming deeper rows from the top would make the state of a long chain grow with the square of its length. */
const LONGEST_NAME = 16;

/** Names rows so that they can be found again in another model with much the same data. */
export class RowNames {
  /** Whether any name begins with the place of an ancestor. */
  hasShortNames = false;

  readonly #byParent = new Map<Slot, Map<string | number, Slot>>();
  /** The open rows by their places in the state, and the reverse. */
  readonly #open = new Map<number, Token>();
  readonly #places = new Map<Slot, number>();

  constructor(
    private readonly rows: ShownRows,
    private readonly keyColumn: string | null,
  ) {}

  /** Lets the names of a row's descendants begin with its place among the open rows. */
  noteOpen(slot: Slot, place: number): void {
    this.#open.set(place, this.rows.tokenOf(slot));
    this.#places.set(slot, place);
  }

  nameOf(slot: Slot): RowName {
    const { rows } = this;
    const isDeep = rows.depthOf(slot) > LONGEST_NAME;
    const name: RowName = [];
    for (let row = slot; row !== ROOT; row = rows.parentOf(row)) {
      const below = isDeep && row !== slot ? this.#places.get(row) : undefined;
      name.push(below === undefined ? this.#stepTo(row) : { below });
      if (below === undefined) continue;
      this.hasShortNames = true;
      break;
    }
    return name.reverse();
  }

  /** `NONE` unless the row is shown. */
  find(name: RowName | null): Slot {
    let slot: Slot = name?.length ? ROOT : NONE;
    for (const step of name ?? []) {
      if (typeof step === 'object')
        slot = this.rows.slotOf(this.#open.get(Number((step as typeof step | null)?.below)) ?? NO_TOKEN);
      else if (slot !== NONE) slot = this.#childrenOf(slot).get(step) ?? this.#placeholderAt(slot, step);
    }
    return slot;
  }

  #stepTo(slot: Slot): string | number {
    return this.#keyOf(slot) ?? this.rows.pathOf(slot).index;
  }

  #childrenOf(parent: Slot): Map<string | number, Slot> {
    let children = this.#byParent.get(parent);
    if (!children?.size) {
      children = new Map(Array.from(this.rows.seenChildrenOf(parent), (slot) => [this.#stepTo(slot), slot]));
      this.#byParent.set(parent, children);
    }
    return children;
  }

  /** A row of a paged model that has never shown has no key, and goes by its index. */
  #placeholderAt(parent: Slot, step: string | number): Slot {
    const slot = this.rows.sparse && typeof step === 'number' ? this.rows.childAt(parent, step) : NONE;
    return slot !== NONE && this.#keyOf(slot) === undefined ? slot : NONE;
  }

  #keyOf(slot: Slot): string | undefined {
    const { model } = this.rows;
    const iter = this.rows.iterOf(slot);
    const column = this.keyColumn === null ? undefined : model.columns.find(this.keyColumn);
    const key = (model.keyOf(iter) ?? (column && model.getValue(iter, column.name))) as string | null | undefined;
    return key?.toString();
  }
}
