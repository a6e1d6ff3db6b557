import { afterChange, batch, transact } from '../model/change-queue.js';
import type { KeyedMarks } from '../model/paged/keyed-marks.js';
import { NONE, ROOT, type Slot, type Token } from '../model/slots/slots.js';
import { TreePath, type PathLike } from '../model/tree-path.js';
import type { ShownRows } from './shown-rows.js';

export type ExpansionEvent = 'test-expand-row' | 'test-collapse-row' | 'row-expanded' | 'row-collapsed';

/** Tells the page about a row. Returns false if the page objects. */
type Announce = (type: ExpansionEvent, slot: Slot) => boolean;

const UNANNOUNCED: Announce = () => true;

/** Opens and closes rows. The page hears of each, and may change anything meanwhile, so rows are held by token. */
export class Expansion {
  keyed: KeyedMarks | undefined;
  readonly openedForFilter = new Set<Token>();
  /** Asked before a row closes. An edit among its descendants that cannot end keeps it open. */
  mayClose: (slot: Slot) => boolean = () => true;

  constructor(
    private readonly rows: ShownRows,
    private readonly announce: Announce,
  ) {}

  /** Has the open rows of a paged model open again when they load after a sort or a filter. Call it for each model. */
  keepByKey(): void {
    const { rows } = this;
    this.keyed = rows.model.keepByKey?.(rows, {
      has: (slot) => rows.isExpanded(slot),
      set: (slot, isOpen) => {
        const token = rows.tokenOf(slot);
        afterChange(() => (isOpen ? this.#open(token) : this.collapse(rows.slotOf(token))));
      },
    });
  }

  /** Opens a row and, with `openAll`, its descendants; for `ROOT`, all rows. Returns whether any row opened. */
  expand(slot: Slot, openAll = false): boolean {
    const { outline } = this.rows;
    if (outline?.isHeading(slot)) return outline.setOpen(slot, true, openAll);
    if (!openAll) return this.#open(this.rows.tokenOf(slot));
    return this.#openBranch(slot, (token) => this.#open(token, true));
  }

  /** Opens all rows. Returns whether any opened. With `isQuiet`, the page is neither asked nor told about each. */
  expandAll(isQuiet = false): boolean {
    const { rows } = this;
    if (rows.model.isList) return false;
    const announce = isQuiet ? UNANNOUNCED : this.announce;
    const mustAskEachRow = !isQuiet || rows.filter !== null || rows.model.server !== null;
    if (mustAskEachRow) return this.#openBranch(ROOT, (token) => this.#open(token, true, announce));
    const before = rows.flat.count;
    const unloaded = rows.openAll().map((slot) => rows.tokenOf(slot));
    for (const token of unloaded) this.#open(token, false, announce);
    return rows.flat.count > before;
  }

  /** Opens those of a row and its descendants that a filter needs open, and notes that the user did not. */
  expandForFilter(slot: Slot, isNeeded: (slot: Slot) => boolean): void {
    this.#openBranch(slot, (token) => {
      const row = this.rows.slotOf(token);
      const hasOpened = this.#canOpen(row) && isNeeded(row) && this.#open(token, true);
      if (hasOpened) this.openedForFilter.add(token);
      return hasOpened;
    });
  }

  #openBranch(slot: Slot, open: (token: Token) => boolean): boolean {
    const { rows } = this;
    if (slot === NONE) return false;
    const pending: Token[] = [];
    const addChildren = (parent: Slot) => {
      for (const child of rows.parentsBelow(parent).reverse()) pending.push(rows.tokenOf(child));
    };
    if (slot === ROOT) addChildren(ROOT);
    else pending.push(rows.tokenOf(slot));

    let anyOpened = false;
    rows.openInBulk(slot, () => {
      for (let token = pending.pop(); token !== undefined; token = pending.pop()) {
        if (open(token)) anyOpened = true;
        const parent = rows.slotOf(token);
        if (parent !== NONE) addChildren(parent);
      }
    });
    return anyOpened;
  }

  /** Opens each row on the way to `path`, and that row too. */
  expandTo(path: PathLike): void {
    let slot = ROOT;
    for (const index of TreePath.from(path).indices) {
      slot = this.rows.childAt(slot, index);
      const token = this.rows.tokenOf(slot);
      this.#open(token);
      if (this.rows.slotOf(token) === NONE) return;
    }
  }

  /** Returns whether the row closed. */
  collapse(slot: Slot, announce = this.announce): boolean {
    const { outline } = this.rows;
    if (outline?.isHeading(slot)) return outline.setOpen(slot, false, false);
    const token = this.rows.tokenOf(slot);
    const isOpen = () => this.rows.slotOf(token) !== NONE && this.rows.isExpanded(slot);
    if (!isOpen() || !this.mayClose(slot)) return false;
    if (!isOpen() || !announce('test-collapse-row', slot) || !isOpen()) return false;
    batch(() => {
      this.keyed?.note(slot, false);
      this.openedForFilter.delete(token);
      transact(() => this.rows.close(slot));
      if (this.rows.slotOf(token) !== NONE) announce('row-collapsed', slot);
    });
    return true;
  }

  /** The reverse of `expandAll`. */
  collapseAll(isQuiet = false): boolean {
    const { rows } = this;
    this.keyed?.forget();
    const open = rows.seenChildrenOf(ROOT).filter((slot) => rows.isExpanded(slot));
    const tokens = Array.from(open, (slot) => rows.tokenOf(slot));
    const announce = isQuiet ? UNANNOUNCED : this.announce;
    return batch(() => tokens.filter((token) => this.collapse(rows.slotOf(token), announce)).length > 0);
  }

  /** The expanded rows in display order. */
  get expandedSlots(): Slot[] {
    return this.rows.openSlots.filter((slot) => this.rows.flat.indexOf(slot) >= 0);
  }

  /** The rows that would be open without a filter. */
  get expandedByUser(): Slot[] {
    return this.rows.openSlots.filter((slot) => !this.openedForFilter.has(this.rows.tokenOf(slot)));
  }

  #canOpen(slot: Slot): boolean {
    return slot !== NONE && !this.rows.isExpanded(slot) && this.rows.hasChildren(slot);
  }

  #open(token: Token, isInBulk = false, announce = this.announce): boolean {
    const { rows } = this;
    const slot = rows.slotOf(token);
    if (!this.#canOpen(slot)) return false;
    const { revision } = rows;
    const stillCan = () => rows.revision === revision || this.#canOpen(rows.slotOf(token));
    if (!announce('test-expand-row', slot) || !stillCan()) return false;
    rows.model.willExpand(rows.iterOf(slot));
    if (!stillCan()) return false;
    rows.open(slot, isInBulk);
    this.keyed?.note(slot, true);
    announce('row-expanded', slot);
    return true;
  }
}
