import type { RowTest } from '../../model/row-test.js';
import type { Slot } from '../../model/slots/slots.js';
import type { ItemNode } from '../../viewport/node-pool.js';
import type { Items } from '../../viewport/stage.js';

/** The room for the arrow of a submenu, and for each level of a tree that is shown in one list. */
export const STEP = 16;

/** How a feature changes a list of choices. Every member is optional. */
export interface ListAddOn {
  /** Add-ons with a lower number take their room first. The default is 0. */
  readonly order?: number;
  /** Shows a tree in one list, and leaves it to the add-on to indent, open and close its rows. */
  readonly showsTree?: boolean;
  /** Attributes of the list itself. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Goes above the list, in the popup. */
  readonly header?: Element;
  /** The rows in another order. It is asked again whenever they change. */
  readonly arrange?: (rows: Items) => Items;
  /** The pixels to leave free above a row. */
  readonly gapAbove?: (slot: Slot) => number;
  /** The pixels that it needs before the cells of a row. */
  readonly roomIn?: (slot: Slot) => number;
  /** Adds to a row's element. Its room begins `start` pixels in. Returns further parts, each after a space. */
  readonly decorate?: (node: ItemNode, start: number) => string;
  /** Whether a row only leads to its children, and cannot be the value itself. */
  readonly isOnlyBranch?: (slot: Slot) => boolean;
  /** The user has pressed Enter on such a row, or clicked it. Returns whether that is dealt with. */
  readonly follow?: (slot: Slot) => boolean;
  /** A row was clicked. Returns true to keep it from being chosen. */
  readonly clicked?: (slot: Slot, event: MouseEvent) => boolean;
  /** Gives the test that a search goes by, from the one for a row's own text. */
  readonly widenSearch?: (matches: RowTest) => RowTest;
  /** How well a row matches the search. The first with the lowest rank is highlighted, and 0 cannot be beaten. */
  readonly rankOf?: (slot: Slot) => number;
}
