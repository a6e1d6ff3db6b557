import { clamp } from '../../base/property.js';
import { words } from '../../base/words.js';
import type { DomHost } from '../../dom/dom-host.js';
import { create, px } from '../../dom/dom.js';
import { StatusMessage, type Status } from '../../dom/status-message.js';
import { windowOf } from '../../dom/window-of.js';
import type { CellArea } from '../../layout/cell-area.js';
import { isTree } from '../../model/is-tree.js';
import type { RowTest } from '../../model/row-test.js';
import { NO_TOKEN, NONE, type Slot } from '../../model/slots/slots.js';
import type { TreeModel } from '../../model/tree-model.js';
import type { TreePath } from '../../model/tree-path.js';
import { Expansion } from '../../state/expansion.js';
import { QuickFilter } from '../../state/quick-filter.js';
import { isSensitiveIn, textIn } from '../../state/shown-text.js';
import { seek, ViewState } from '../../state/view-state.js';
import type { Flow } from '../../viewport/flow/flow-stage.js';
import type { ItemNode } from '../../viewport/node-pool.js';
import { STEP, type ListAddOn } from './list-add-on.js';
import { followPointer } from './menu-pointer.js';
import { MenuStack } from './menu-stack.js';
import { ChoiceMenu, type ChoiceMenuOptions } from './choice-menu.js';
import './words.js';

const LIST: Flow = { columns: 1, itemWidth: -1, paddingX: 4, paddingY: 4, columnSpacing: 0, rowSpacing: 0, margin: 4 };
/** The least height of a row for a finger. */
const TOUCH_HEIGHT = 44;
/** In a window no wider than this, a submenu has no room beside its menu. */
const PHONE_WIDTH = 600;
/** How many rows are looked at for a submenu or, in a server's answer, for the best match. */
const ROWS_PROBED = 1000;

/** What a list of choices needs from the element that opens it. */
export interface ChoiceOwner {
  readonly root: ShadowRoot;
  readonly host: DomHost;
  readonly addOns?: readonly ListAddOn[];
  area(): CellArea;
  /** What to say below the rows, or in their place. */
  status(): Status | null;
  retry(): void;
  chosen(slot: Slot, isByPointer: boolean): void;
  /** Rows are about to be read. */
  willDraw(): void;
  /** The highlight, or what is in the list, may be different. */
  drawn(): void;
}

export interface ChoiceOptions extends ChoiceMenuOptions {
  readonly label: string | null;
  /** Whether any typed text is a valid value. If so, the highlight goes when the pointer that made it leaves the list. */
  readonly allowsText: boolean;
  /** Whether a finger opened it. On a device whose main pointer is a finger, that is assumed. */
  readonly isByTouch?: boolean;
  /** Makes the top list a grid. */
  readonly grid?: Pick<Flow, 'columns' | 'spanOf'>;
}

/** The popup of a combo box or a completion: a highlighted row in a list, a grid or a tree of submenus. */
export class ChoiceList {
  readonly state = new ViewState();
  readonly expansion = new Expansion(this.state.rows, () => true);
  readonly #filter = new QuickFilter(this.state.rows, this.expansion);
  readonly #menus = new MenuStack(this.state, {
    create: (level) => this.#createMenu(level),
    configure: (level) => this.#configure(level),
  });
  readonly #message = new StatusMessage({ retry: () => this.owner.retry(), isInPopup: true });
  readonly #addOns: readonly ListAddOn[];
  #options: ChoiceOptions | null = null;
  /** Whether it was the pointer that moved the highlight last. */
  #isPointedAt = false;
  /** The row that the user's keys led to. The highlight can leave it without a key, as when the row is removed. */
  #reachedByKeys = NO_TOKEN;
  /** Whether the top list was set up before it had rows. It is set up again once they come, as they may form a tree. */
  #wasSetUpEmpty = false;
  #test: RowTest | null = null;
  #notice: Status | null = null;
  /** Gives a server's filter back to the page, which may have had one of its own. */
  #restoreFilter: (() => void) | null = null;

  constructor(private readonly owner: ChoiceOwner) {
    this.state.selection.mode = 'browse';
    this.#addOns = (owner.addOns ?? []).toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
  }

  get isOpen(): boolean {
    return this.#menus.isOpen;
  }

  /** The menu that has the highlight. */
  get menu(): ChoiceMenu {
    return this.#menus.at(this.#menus.level);
  }

  get menus(): readonly ChoiceMenu[] {
    return this.#menus.all;
  }

  set model(model: TreeModel | null) {
    if (model === this.state.rows.model) return;
    this.askServer(null);
    this.state.rows.reset(model);
  }

  open(options: ChoiceOptions): void {
    this.#options = options;
    this.#menus.closeFrom(1);
    this.#filter.update();
    this.#menus.open(0, options);
    this.#showStatus();
  }

  reconfigure(options: ChoiceOptions): void {
    this.#options = options;
    this.#configure(0);
  }

  close(): void {
    this.#menus.closeFrom(0);
    this.highlight(NONE);
  }

  /** Takes a closed list out of the page for good. */
  remove(): void {
    this.model = null;
    this.menus.at(0)?.popup.element.remove();
  }

  /** Draws now what would otherwise be drawn in the next frame. */
  update(): void {
    for (const menu of this.menus) menu.update();
  }

  // Which rows it has

  /** Shows only the rows that pass a test, and their ancestors, in one list. */
  narrow(test: RowTest | null): void {
    this.forgetHighlight();
    this.#filter.test = this.#test = test;
    this.#filter.update();
    this.#menus.at(0).stage.viewport.anchor.offset = 0;
    if (this.isOpen) this.#configure(0);
  }

  /** Tests the rows that have changed, which otherwise waits until the list is drawn. */
  refilter(): void {
    this.#filter.update();
  }

  /** Has a server find the rows for a text; `null` ends that. Returns false if the model has all its rows at hand. */
  askServer(text: string | null): boolean {
    const { server } = this.state.rows.model;
    if (text === null) {
      this.#restoreFilter?.();
      this.#restoreFilter = null;
    }
    if (!server) return false;
    if (text === null) return true;
    const before = server.filterText;
    this.#restoreFilter ??= () => (server.filterText = before);
    server.filterText = text;
    return true;
  }

  /** A message that hides the rows while they do not match the search yet. No row can be chosen meanwhile. */
  get notice(): Status | null {
    return this.#notice;
  }

  set notice(notice: Status | null) {
    if (notice) this.forgetHighlight();
    if (notice === this.#notice) return;
    this.#notice = notice;
    this.#menus.at(0).scroller.hidden = notice !== null;
    this.#showStatus();
  }

  /** Whether any of a row's cells is sensitive. */
  isChoosable(slot: Slot): boolean {
    const { rows } = this.state;
    if (slot === NONE || this.#notice || !this.menu.stage.hasCells(slot)) return false;
    return isSensitiveIn(this.owner.area(), rows.model, rows.iterOf(slot));
  }

  /**
   * Whether a row can become the value. A parent under `leaves-only` can be highlighted, but only leads to its
   * children.
   */
  isAnswer(slot: Slot): boolean {
    return this.isChoosable(slot) && !this.#addOns.some((addOn) => addOn.isOnlyBranch?.(slot));
  }

  /** False for an ancestor that shows only because it leads to a match. */
  isMatch(slot: Slot): boolean {
    const { rows } = this.state;
    return !this.#test || rows.model.isList === true || this.#test(rows.iterOf(slot));
  }

  textOf(slot: Slot): string {
    const { rows } = this.state;
    return textIn(this.owner.area(), this.owner.host, rows.model, rows.iterOf(slot));
  }

  // The highlight

  get highlighted(): Slot {
    return this.isOpen ? this.state.cursor.slot : NONE;
  }

  /** Whether the user's keys or search put the highlight where it is. Only then does leaving by Tab choose it. */
  get isHighlightMeant(): boolean {
    return this.highlighted !== NONE && this.state.rows.tokenOf(this.highlighted) === this.#reachedByKeys;
  }

  highlight(slot: Slot, align: number | null = null): void {
    const { cursor, selection } = this.state;
    this.#isPointedAt = false;
    this.#reachedByKeys = NO_TOKEN;
    cursor.choose(slot);
    if (slot === NONE) selection.unselectAll();
    else this.menu.stage.reveal(slot, null, align);
  }

  /** Highlights a row because of what the user has typed or pressed. */
  goTo(slot: Slot): void {
    this.highlight(slot);
    this.#reachedByKeys = this.state.rows.tokenOf(slot);
  }

  /** Goes back to the top list, with no row highlighted. */
  forgetHighlight(): void {
    this.#menus.closeFrom(1);
    this.highlight(NONE);
  }

  /** Highlights a row at any depth, in the middle of its menu. */
  highlightPath(path: TreePath): void {
    const { rows } = this.state;
    for (let depth = 1; depth <= path.depth && !this.#notice; depth++) {
      const slot = rows.find(path.indices.slice(0, depth));
      if (slot === NONE) return;
      this.highlight(slot, 0.5);
      if (depth < path.depth && !this.enterSubmenu() && this.#showsTree) this.expansion.expand(slot);
    }
  }

  /** Goes to the first match of a search, or to the best if an add-on ranks them. */
  highlightMatch(): void {
    const { items } = this.menu.stage;
    const ranker = this.#addOns.find((addOn) => addOn.rankOf);
    // Beyond the first pages of a server's answer there are only placeholders.
    const count = Math.min(items.count, this.state.rows.model.server ? ROWS_PROBED : Infinity);
    let [best, bestRank] = [NONE, Infinity];
    for (let index = 0; index < count && bestRank > 0; index++) {
      const slot = items.slotAt(index);
      const rank = this.menu.stage.hasCells(slot) ? (ranker?.rankOf?.(slot) ?? 0) : Infinity;
      if (rank < bestRank && this.isMatch(slot) && this.isAnswer(slot)) [best, bestRank] = [slot, rank];
    }
    if (best !== NONE) this.goTo(best);
  }

  /** Moves the highlight by lines, pages or items, or to an end, passing over rows that cannot be chosen. */
  move(unit: 'line' | 'page' | 'item' | 'end', step: number): void {
    if (this.#notice) return;
    const { stage, parentSlot } = this.menu;
    const { items, viewport } = stage;
    const index = items.indexOf(this.highlighted);
    const lines = unit === 'page' ? Math.max(1, Math.floor(viewport.height / viewport.heights.estimate) - 1) : 1;
    let target = unit === 'item' ? index + step : stage.neighbourOf(index, step * lines);
    if (unit === 'page') target = clamp(target, 0, items.count - 1);
    if (unit === 'end' || index < 0) target = step > 0 === (unit === 'end') ? items.count - 1 : 0;
    const isStop = (at: number) => {
      const slot = items.slotAt(at);
      // A placeholder can be walked over, which is what loads it.
      if (!stage.isLoaded(this.state.rows.iterOf(slot))) return true;
      return slot === parentSlot ? this.isAnswer(slot) : this.isChoosable(slot);
    };
    let found = seek(target, step, items.count, isStop);
    if (found < 0 && unit !== 'line' && unit !== 'item') found = seek(target, -step, items.count, isStop);
    if (found < 0) return;
    this.#menus.closeFrom(this.#menus.level + 1);
    this.goTo(items.slotAt(found));
  }

  /** Opens the submenu of the highlighted row, and highlights its first child. Returns false if there is none. */
  enterSubmenu(): boolean {
    if (!this.#showSubmenu(this.#menus.level, this.highlighted)) return false;
    this.#menus.level++;
    this.move('line', 1);
    return true;
  }

  leaveSubmenu(): boolean {
    const { parentSlot } = this.menu;
    if (this.#menus.level === 0) return false;
    this.#menus.closeFrom(this.#menus.level);
    this.goTo(parentSlot);
    return true;
  }

  // Choosing

  /** Chooses the highlighted row or, if that only leads to others, goes on to those. */
  accept(isByPointer = false): void {
    const slot = this.highlighted;
    if (this.isAnswer(slot)) this.owner.chosen(slot, isByPointer);
    else if (!this.isChoosable(slot) || this.#addOns.some((addOn) => addOn.follow?.(slot))) return;
    else if (!this.enterSubmenu() && !isByPointer) this.move('line', 1);
  }

  /** Chooses the row under a pointer, unless that leads to a submenu. */
  chooseAt(event: MouseEvent): void {
    const { level, slot } = this.#rowAt(event);
    if (slot === NONE || this.#addOns.some((addOn) => addOn.clicked?.(slot, event))) return;
    this.#pointAt(level, slot);
    if (this.highlighted !== slot) return;
    if (!this.#hasSubmenu(level, slot)) this.accept(true);
    // The submenu has covered the row, so the highlight goes along.
    else if (this.#drillsDown) this.#menus.level++;
  }

  #rowAt(event: MouseEvent): { level: number; slot: Slot } {
    const path = event.composedPath();
    // An event on the scroller itself is on its scrollbar.
    const level = this.menus.findIndex(({ scroller }) => path.indexOf(scroller) > 0);
    if (level < 0) return { level, slot: NONE };
    const { stage } = this.menus[level];
    const { x, y } = stage.viewport.pointOf(event);
    return { level, slot: stage.cellAt(x, y)?.slot ?? NONE };
  }

  #pointAt(level: number, slot: Slot): void {
    if (!this.isChoosable(slot)) return;
    this.#showSubmenu(level, slot);
    this.#menus.level = level;
    this.state.cursor.choose(slot);
    this.#isPointedAt = true;
    this.#reachedByKeys = NO_TOKEN;
  }

  // Menus

  get #showsTree(): boolean {
    return this.#addOns.some(({ showsTree }) => showsTree);
  }

  get #isForFingers(): boolean {
    return Boolean(this.#options?.isByTouch) || matchMedia('(pointer: coarse)').matches;
  }

  /** Whether a submenu takes the place of its menu. */
  get #drillsDown(): boolean {
    return this.#isForFingers && windowOf(this.owner.host.element).innerWidth <= PHONE_WIDTH;
  }

  #hasSubmenu(level: number, slot: Slot): boolean {
    const { rows } = this.state;
    if (slot === NONE || rows.filter || this.#showsTree) return false;
    return slot !== this.#menus.at(level).parentSlot && rows.hasChildren(slot);
  }

  #showSubmenu(level: number, slot: Slot): boolean {
    if (this.#menus.isOpenFrom(level, slot)) return true;
    this.#menus.closeFrom(level + 1);
    if (!this.#hasSubmenu(level, slot) || !this.isChoosable(slot)) return false;
    this.expansion.expand(slot);
    this.#menus.openSubmenu(level, slot, this.#drillsDown ? this.#options : null);
    return true;
  }

  #configure(level: number): void {
    if (!this.#options) return;
    const { rows } = this.state;
    const menu = this.#menus.at(level);
    const { label, grid } = this.#options;
    const addOns = this.#addOns;
    this.#wasSetUpEmpty = rows.count === 0;
    const shownAt = (at: number) => rows.iterOf(rows.slotAt(at));
    const hasBranches = !this.#showsTree && isTree(rows.model, Math.min(rows.count, ROWS_PROBED), shownAt);
    if (level === 0) menu.showLevel(hasBranches && !rows.filter ? NO_TOKEN : null);
    const insetsOf = (slot: Slot) => ({
      start: addOns.reduce((start, addOn) => start + (addOn.roomIn?.(slot) ?? 0), this.#indentOf(slot)),
      end: hasBranches && !rows.filter ? STEP : 0,
    });
    const leastHeight = this.#isForFingers ? TOUCH_HEIGHT : 0;
    menu.stage.area = this.owner.area();
    menu.stage.flow = {
      ...LIST,
      ...(level === 0 && grid),
      leastHeight,
      insetsOf: hasBranches || addOns.some((addOn) => addOn.roomIn) ? insetsOf : undefined,
      gapAbove: level === 0 && !grid ? addOns.find(({ gapAbove }) => gapAbove)?.gapAbove : undefined,
      decorate: (node) => this.#decorate(level, node),
    };
    menu.scroller.ariaLabel = label;
    menu.popup.element.style.setProperty('--_least-height', px(leastHeight));
  }

  /** A search shows a tree of submenus in one list. */
  #indentOf(slot: Slot): number {
    const { rows } = this.state;
    return rows.filter && !this.#showsTree ? STEP * (rows.depthOf(slot) - 1) : 0;
  }

  #decorate(level: number, node: ItemNode): string {
    const { slot } = node;
    const isInsensitive = this.menu.stage.hasCells(slot) && !this.isChoosable(slot);
    node.setAttribute('aria-disabled', isInsensitive ? 'true' : null);
    node.setAttribute('aria-haspopup', this.#hasSubmenu(level, slot) ? 'listbox' : null);
    let parts = this.#menus.isOpenFrom(level, slot) ? ' open' : '';
    if (slot === this.#menus.at(level).parentSlot) parts += ' parent';
    let start = LIST.paddingX + this.#indentOf(slot);
    for (const addOn of this.#addOns) {
      parts += addOn.decorate?.(node, start) ?? '';
      start += addOn.roomIn?.(slot) ?? 0;
    }
    return parts;
  }

  #createMenu(level: number): ChoiceMenu {
    const { owner } = this;
    const menu = new ChoiceMenu(this.state, owner.host, owner.root, `list-${level}`);
    const { stage, popup, scroller } = menu;
    followPointer(scroller, {
      pointed: (event) => {
        const { slot } = this.#rowAt(event);
        if (!this.#drillsDown || !this.#hasSubmenu(level, slot)) this.#pointAt(level, slot);
      },
      left: () => this.#isPointedAt && this.#options?.allowsText && this.highlight(NONE),
      clicked: (event) => this.chooseAt(event),
    });
    for (const { attributes = {} } of this.#addOns)
      for (const [name, value] of Object.entries(attributes)) scroller.setAttribute(name, value);
    stage.on('scrolling', () => owner.willDraw());
    stage.on('preparing', () => owner.willDraw());
    stage.on('drawn', () => owner.drawn());
    if (level === 0) {
      this.#setUpTop(menu);
      return menu;
    }
    const back = create('button', { part: 'back', class: 'back', type: 'button', tabindex: '-1' }, words.back);
    back.addEventListener('click', () => this.leaveSubmenu());
    popup.element.prepend(back);
    // The submenu goes inside the top list's element, so that a press on it is no press outside, which would close the
    // list.
    this.#menus.at(0).popup.element.append(popup.element);
    return menu;
  }

  #setUpTop(menu: ChoiceMenu): void {
    const { stage, popup } = menu;
    menu.arrange = this.#addOns.find(({ arrange }) => arrange)?.arrange;
    popup.element.prepend(...this.#addOns.flatMap(({ header }) => header ?? []));
    popup.element.append(this.#message.element);
    // A press in the popup must not take the focus from the control, which handles the keys.
    popup.element.addEventListener('mousedown', (event) => event.preventDefault());
    stage.on('preparing', () => {
      this.#filter.update();
      if (this.#wasSetUpEmpty && this.state.rows.count > 0) this.#configure(0);
    });
    stage.on('drawn', () => this.#showStatus());
    this.state.rows.on('model-changed', () => stage.viewport.requestFrame());
  }

  #showStatus(): void {
    this.#message.show(this.#notice ?? this.owner.status());
  }
}
