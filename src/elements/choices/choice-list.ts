import { clamp } from '../../base/property.js';
import { clientBoxOf } from '../../dom/client-box.js';
import type { DomHost } from '../../dom/dom-host.js';
import { StatusMessage, statusOf } from '../../dom/status-message.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { RowTest } from '../../model/row-test.js';
import { NO_TOKEN, NONE } from '../../model/slots/slots.js';
import type { TreeModel } from '../../model/tree-model.js';
import type { TreePath } from '../../model/tree-path.js';
import { Expansion } from '../../state/expansion.js';
import { QuickFilter } from '../../state/quick-filter.js';
import { seek, ViewState } from '../../state/view-state.js';
import type { Flow } from '../../viewport/flow/flow-stage.js';
import type { ItemNode } from '../../viewport/node-pool.js';
import { Menu, type MenuOptions } from './menu.js';

const LIST: Flow = { columns: 1, itemWidth: -1, paddingX: 4, paddingY: 4, columnSpacing: 0, rowSpacing: 0, margin: 4 };
/** The room for the arrow of a submenu, and for each level of a tree that is shown flat. */
const STEP = 16;
const ROWS_PROBED = 1000;

/** What a list of choices needs from the element that opens it. */
export interface ChoiceOwner {
  readonly root: ShadowRoot;
  readonly host: DomHost;
  chosen(slot: number): void;
  /** Rows are about to be read. */
  willDraw(): void;
  /** The highlight, or what is in the list, may be different. */
  drawn(): void;
}

export interface ChoiceOptions extends MenuOptions {
  area(): CellArea;
  readonly label: string | null;
  /** Whether what the user typed is an answer too. A highlight that the pointer made then leaves with it. */
  readonly allowsText: boolean;
  /** Makes the top list a grid. */
  readonly grid?: Pick<Flow, 'columns' | 'spanOf'>;
}

/** The popup of a combo box or a completion: a highlighted row in a list, a grid or a tree of submenus. */
export class ChoiceList {
  readonly state = new ViewState();
  readonly #expansion = new Expansion(this.state.rows, () => true);
  readonly #filter = new QuickFilter(this.state.rows, this.#expansion);
  readonly #menus: Menu[] = [];
  readonly #message = new StatusMessage({ retry: () => this.state.rows.model.retry(), isInPopup: true });
  #options: ChoiceOptions | null = null;
  /** The number of open menus, and which of them has the highlight. */
  #openCount = 0;
  #level = 0;
  /** Whether it was the pointer that moved the highlight last. */
  #isPointedAt = false;
  /** Whether the top list was set up without rows, which may bring the columns and the branches with them. */
  #isProvisional = false;
  #test: RowTest | null = null;
  /** Gives a server's filter back to the page, which may have had one of its own. */
  #restoreFilter: (() => void) | null = null;

  constructor(private readonly owner: ChoiceOwner) {
    this.state.selection.mode = 'browse';
  }

  get isOpen(): boolean {
    return this.#openCount > 0;
  }

  /** The menu that has the highlight. */
  get menu(): Menu {
    return this.#menuAt(this.#level);
  }

  get highlighted(): number {
    return this.isOpen ? this.state.cursor.slot : NONE;
  }

  set model(model: TreeModel | null) {
    if (model === this.state.rows.model) return;
    this.askServer(null);
    this.state.rows.reset(model);
  }

  open(options: ChoiceOptions): void {
    this.#options = options;
    this.#closeFrom(1);
    this.#filter.update();
    this.#openMenu(0, options);
  }

  reconfigure(options: ChoiceOptions): void {
    this.#options = options;
    this.#configure(0);
  }

  /** Goes back to the top list, with no row highlighted. */
  forgetHighlight(): void {
    this.#closeFrom(1);
    this.highlight(NONE);
  }

  close(): void {
    this.#closeFrom(0);
    this.highlight(NONE);
  }

  /** Shows only the rows that pass a test, and their ancestors, in one list. */
  narrow(test: RowTest | null): void {
    this.forgetHighlight();
    this.#filter.test = this.#test = test;
    this.#filter.update();
    this.#menuAt(0).stage.viewport.anchor.offset = 0;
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

  /** Draws now what would otherwise be drawn in the next frame. */
  update(): void {
    for (const menu of this.#menus) menu.update();
  }

  /** Whether any of a row's cells is sensitive. */
  isChoosable(slot: number): boolean {
    const { rows } = this.state;
    const area = this.menu.stage.columns.at(0)?.area;
    if (slot === NONE || !area || !this.menu.stage.hasCells(slot)) return false;
    area.applyAttributes(rows.model, rows.iterOf(slot));
    return area.cells.some(({ visible, sensitive }) => visible && sensitive);
  }

  highlight(slot: number, align: number | null = null): void {
    const { cursor, selection } = this.state;
    this.#isPointedAt = false;
    cursor.choose(slot);
    if (slot === NONE) selection.unselectAll();
    else this.menu.stage.reveal(slot, null, align);
  }

  /** Highlights a row at any depth, in the middle of its menu. */
  highlightPath(path: TreePath): void {
    const { rows } = this.state;
    for (let depth = 1; depth <= path.depth; depth++) {
      const slot = rows.find(path.indices.slice(0, depth));
      if (slot === NONE) return;
      this.highlight(slot, 0.5);
      if (depth < path.depth) this.enterSubmenu();
    }
  }

  /** Passes over the ancestors that show only because they lead to a match. */
  highlightFirstMatch(): void {
    const { rows } = this.state;
    const isMatch = (slot: number) => this.isChoosable(slot) && (this.#test?.(rows.iterOf(slot)) ?? true);
    const index = seek(0, 1, Math.min(rows.count, ROWS_PROBED), (at) => isMatch(rows.slotAt(at)));
    if (index >= 0) this.highlight(rows.slotAt(index));
  }

  /** Moves the highlight by lines, pages or items, or to an end, passing over rows that cannot be chosen. */
  move(unit: 'line' | 'page' | 'item' | 'end', step: number): void {
    const { stage } = this.menu;
    const { items, viewport } = stage;
    const index = items.indexOf(this.highlighted);
    const lines = unit === 'page' ? Math.max(1, Math.floor(viewport.height / viewport.heights.estimate) - 1) : 1;
    let target = unit === 'item' ? index + step : stage.neighbourOf(index, step * lines);
    if (unit === 'page') target = clamp(target, 0, items.count - 1);
    if (unit === 'end' || index < 0) target = step > 0 === (unit === 'end') ? items.count - 1 : 0;
    // A placeholder can be walked over, which is what loads it.
    const isStop = (at: number) => this.isChoosable(items.slotAt(at)) || this.#isPlaceholder(items.slotAt(at));
    let found = seek(target, step, items.count, isStop);
    if (found < 0 && unit !== 'line' && unit !== 'item') found = seek(target, -step, items.count, isStop);
    if (found < 0) return;
    this.#closeFrom(this.#level + 1);
    this.highlight(items.slotAt(found));
  }

  /** Opens the submenu of the highlighted row, and highlights its first child. Returns false if there is none. */
  enterSubmenu(): boolean {
    if (!this.#showSubmenu(this.#level, this.highlighted)) return false;
    this.#level++;
    this.move('line', 1);
    return true;
  }

  leaveSubmenu(): boolean {
    const { parentSlot } = this.menu;
    if (this.#level === 0) return false;
    this.#closeFrom(this.#level);
    this.highlight(parentSlot);
    return true;
  }

  /** Chooses the row under a pointer, unless that leads to a submenu. */
  chooseAt(event: MouseEvent): void {
    const slot = this.#pointAt(event);
    if (slot !== NONE && !this.#hasSubmenu(this.#level, slot)) this.owner.chosen(slot);
  }

  /** Highlights the row under a pointer. Returns it, or `NONE` if there is none to choose. */
  #pointAt(event: MouseEvent): number {
    const path = event.composedPath();
    // An event on the scroller itself is on its scrollbar.
    const level = this.#menus.findIndex(({ scroller }) => path.indexOf(scroller) > 0);
    if (level < 0) return NONE;
    const { stage } = this.#menus[level];
    const { x, y } = stage.viewport.pointOf(event);
    const slot = stage.cellAt(x, y)?.slot ?? NONE;
    if (!this.isChoosable(slot)) return NONE;
    this.#showSubmenu(level, slot);
    this.#level = level;
    this.state.cursor.choose(slot);
    this.#isPointedAt = true;
    return slot;
  }

  #isPlaceholder(slot: number): boolean {
    const { rows } = this.state;
    return rows.model.loadStateOf(rows.iterOf(slot)) !== 'ready';
  }

  #hasSubmenu(level: number, slot: number): boolean {
    const { rows } = this.state;
    return slot !== NONE && !rows.filter && slot !== this.#menuAt(level).parentSlot && rows.hasChildren(slot);
  }

  #showSubmenu(level: number, slot: number): boolean {
    const { rows } = this.state;
    if (this.#openCount > level + 1 && this.#menuAt(level + 1).parentSlot === slot) return true;
    this.#closeFrom(level + 1);
    if (!this.#hasSubmenu(level, slot) || !this.isChoosable(slot)) return false;
    const token = rows.tokenOf(slot);
    const parent = this.#menuAt(level);
    this.#expansion.expand(slot);
    parent.stage.pins.set(this, { slot, column: parent.stage.columns[0] });
    parent.stage.redraw();
    parent.update();
    const anchor = () => {
      const element = parent.stage.elementOf(rows.slotOf(token));
      const item = element && clientBoxOf(element);
      const { left, right } = clientBoxOf(parent.popup.element);
      return item ? { left: left + 2, right: right - 2, top: item.top, bottom: item.bottom } : null;
    };
    this.#openMenu(
      level + 1,
      { anchor, isBeside: true, gap: LIST.margin + 1, widthFor: ({ natural }) => natural },
      token,
    );
    return true;
  }

  #openMenu(level: number, options: MenuOptions, parent = NO_TOKEN): void {
    const menu = this.#menuAt(level);
    this.#openCount = level + 1;
    if (level > 0) menu.showLevel(parent);
    this.#configure(level);
    menu.stage.viewport.anchor.offset = 0;
    menu.open(options);
  }

  #configure(level: number): void {
    const { rows } = this.state;
    const { stage, scroller } = this.#menuAt(level);
    if (!this.#options) return;
    const { label, grid } = this.#options;
    this.#isProvisional = rows.count === 0;
    const isTree =
      !rows.model.isList &&
      seek(0, 1, Math.min(rows.count, ROWS_PROBED), (at) => rows.hasChildren(rows.slotAt(at))) >= 0;
    if (level === 0) this.#menuAt(0).showLevel(isTree && !rows.filter ? NO_TOKEN : null);
    const insetsOf = (slot: number) =>
      rows.filter ? { start: STEP * (rows.depthOf(slot) - 1), end: 0 } : { start: 0, end: STEP };
    const decorate = (node: ItemNode) => this.#decorate(level, node);
    stage.area = this.#options.area();
    stage.flow = { ...LIST, ...(level === 0 && grid), insetsOf: isTree ? insetsOf : undefined, decorate };
    scroller.ariaLabel = label;
  }

  #decorate(level: number, node: ItemNode): string {
    const { slot } = node;
    const hasSubmenu = this.#hasSubmenu(level, slot);
    const isOpen = this.#openCount > level + 1 && this.#menuAt(level + 1).parentSlot === slot;
    const isInsensitive = this.menu.stage.hasCells(slot) && !this.isChoosable(slot);
    node.setAttribute('aria-disabled', isInsensitive ? 'true' : null);
    node.setAttribute('aria-haspopup', hasSubmenu ? 'listbox' : null);
    return (isOpen ? ' open' : '') + (slot === this.#menuAt(level).parentSlot ? ' parent' : '');
  }

  #closeFrom(level: number): void {
    if (level >= this.#openCount) return;
    for (const menu of this.#menus.slice(level, this.#openCount)) menu.close();
    this.#openCount = level;
    this.#level = clamp(this.#level, 0, level - 1);
    this.menu.stage.pins.delete(this);
    this.menu.stage.redraw();
  }

  #menuAt(level: number): Menu {
    return (this.#menus[level] ??= this.#createMenu(level));
  }

  #createMenu(level: number): Menu {
    const { owner } = this;
    const menu = new Menu(this.state, owner.host, owner.root, `list-${level}`);
    const { stage, popup, scroller } = menu;
    // The focus stays where the keys go.
    popup.element.addEventListener('mousedown', (event) => event.preventDefault());
    // Scrolling under a resting pointer also brings this event, without any movement.
    scroller.addEventListener('mousemove', (event) => (event.movementX || event.movementY) && this.#pointAt(event));
    scroller.addEventListener('mouseleave', () => {
      if (this.#isPointedAt && this.#options?.allowsText) this.highlight(NONE);
    });
    scroller.addEventListener('click', (event) => this.chooseAt(event));
    stage.on('scrolling', () => owner.willDraw());
    stage.on('preparing', () => owner.willDraw());
    stage.on('drawn', () => owner.drawn());
    if (level > 0) return menu;
    popup.element.append(this.#message.element);
    stage.on('preparing', () => {
      this.#filter.update();
      if (this.#isProvisional && this.state.rows.count > 0) this.#configure(0);
    });
    stage.on('drawn', () => this.#showMessage());
    this.state.rows.on('model-changed', () => stage.viewport.requestFrame());
    return menu;
  }

  #showMessage(): void {
    const { model, count } = this.state.rows;
    const source = { loadError: model.loadError, loadState: model.loadStateOf(null) };
    this.#message.show(statusOf(source, count, true));
  }
}
