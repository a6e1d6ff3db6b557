import type { NeededRows } from '../model/paged/while-loaded.js';
import type { Slot } from '../model/slots/slots.js';
import type { TreeIter } from '../model/tree-model.js';
import type { Share } from './outline.js';

/** A group of a server whose rows are all selected, also those that have not loaded, but for some. */
export interface SelectedGroup {
  /** The group's value and those of the groups around it, as in a request. With none, it stands for all rows. */
  readonly groupKeys: unknown[];
  /** The groups in it that have been unselected, in the same form. */
  readonly exceptGroups: unknown[][];
  /** The rows in it that have been unselected, in the form of `getSelectedKeys`. */
  readonly exceptKeys: unknown[][];
}

/**
 * The groups of a paged model, as a view sees them. They are rows of that model, so they open and load as a tree's rows
 * do. In all other ways they are like the headings of an `Outline`.
 */
export interface ServerGroups {
  /** How many groups are around each row. */
  readonly levels: number;
  /** The number of rows in all groups; `null` until that is known. */
  readonly rowCount: number | null;
  readonly selection: GroupSelection;
  /** This holds for the groups that have yet to load too. */
  setAllOpen(isOpen: boolean): void;
}

/** The rows that are selected because their group is. Those are "covered", and have no mark of their own. */
export interface GroupSelection {
  /** How many rows are covered. */
  readonly count: number;
  /** The keys of the covered rows that have loaded. */
  readonly keys: unknown[][];
  readonly groups: SelectedGroup[];
  /** The selected rows that have loaded, but are in closed groups. */
  readonly closedRows: TreeIter[];
  /** What to fetch for all rows that are selected now. `collect` then gives them in order, or throws if any is missing. */
  planFetch(): { needed: NeededRows; collect: () => TreeIter[] };
  covers(slot: Slot): boolean;
  /** How many of the rows in a group, or in all groups for `ROOT`, are marked or covered. */
  shareUnder(group: Slot): Share;
  /** The covered rows that have lines. With `areAll` false, only those that have loaded or shown. */
  shownSlots(areAll: boolean): Slot[];
  /** Selects or unselects a row, a group or `ROOT`. Returns false if that takes a mark instead. */
  set(slot: Slot, isSelected: boolean): boolean;
  /** Gives the covered rows of the groups that reach into a range of lines marks of their own. */
  markInstead(first: number, last: number): void;
  /** Selects or unselects the open groups that lie wholly within a range of lines. */
  setGroupsIn(first: number, last: number, isSelected: boolean): void;
  clear(): void;
}
