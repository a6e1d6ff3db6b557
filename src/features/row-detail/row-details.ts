import { messageOf } from '../../base/errors.js';
import { consume, isComposing } from '../../base/platform.js';
import { words } from '../../base/words.js';
import { focusedIn } from '../../dom/dom.js';
import { SizeWatcher } from '../../dom/window-of.js';
import { addControlColumn } from '../../elements/tree-view/control-column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE, type Slot, type Token } from '../../model/slots/slots.js';
import { DetailArrow } from './arrow.js';
import { Panel, panelStyles, type Template } from './panel.js';
import './words.js';

/** What the panels ask of their element. */
export interface DetailOwner {
  fire(type: string, detail: unknown): unknown;
  complain(problem: string): void;
}

/** The rows whose panels are open. Only those that are drawn have a panel in the DOM; the others keep its height. */
export class RowDetails {
  /** The height of each open row's panel. Until it has been drawn, that of the last one stands in. */
  readonly #heights = new Map<Token, number>();
  readonly #panels = new Map<Token, Panel>();
  readonly #observer = new SizeWatcher(() => this.#measure());
  #lastHeight = 0;
  #template: Template | null = null;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly owner: DetailOwner,
  ) {
    const { rows, cursor } = context.state;
    const toggle = (slot: Slot) => {
      this.setOpen(slot, !this.isOpen(slot));
      // The panel comes into view with its row.
      if (this.isOpen(slot)) context.flush();
      table.stage.reveal(slot);
    };
    const renderer = new DetailArrow();
    const load = (slot: Slot) => {
      renderer.visible = !rows.isGroup(slot);
      renderer.isOpen = this.isOpen(slot);
    };
    addControlColumn(context, table, { label: () => words.details, order: 10, renderer, load, activate: toggle });
    context.bindKey('Mod+Enter', () => cursor.slot !== NONE && toggle(cursor.slot));
    context.addStyles(panelStyles);
    context.on('drawn', () => this.#draw());
    context.on('model-replaced', () => this.#heights.clear());
    table.stage.roomUnder = (slot) => this.#roomUnder(slot);
    context.keep(() => {
      this.template = null;
      table.stage.roomUnder = null;
      table.stage.rowHeightsChanged();
    });
  }

  set template(template: Template | null) {
    this.#template = template;
    for (const token of this.#panels.keys()) this.#dropPanel(token);
    this.context.requestFrame();
  }

  isOpen(slot: Slot): boolean {
    return this.#heights.has(this.context.state.rows.tokenOf(slot));
  }

  /** Returns whether that changed anything. */
  setOpen(slot: Slot, isOpen: boolean): boolean {
    const { stage, state } = this.context;
    if (slot === NONE || isOpen === this.isOpen(slot) || !stage.hasCells(slot)) return false;
    const token = state.rows.tokenOf(slot);
    if (isOpen) this.#heights.set(token, this.#lastHeight);
    else this.#heights.delete(token);
    this.table.stage.rowChanged(slot);
    this.context.requestFrame();
    this.owner.fire(isOpen ? 'detail-opened' : 'detail-closed', state.rows.describe(slot));
    return true;
  }

  #roomUnder(slot: Slot): number {
    const { stage, state } = this.context;
    const height = this.#heights.size > 0 && this.#heights.get(state.rows.tokenOf(slot));
    return height && stage.hasCells(slot) ? height : 0;
  }

  /** A panel is inside the element of its row, so that it has its place among the rows, and keeps it while it has the focus. */
  #draw(): void {
    const { stage, state } = this.context;
    if (this.#heights.size + this.#panels.size === 0 || !this.#template) return;
    const drawn = new Map<Token, { slot: Slot; row: HTMLElement }>();
    for (const { slot, element } of this.table.stage.drawnRows) {
      if (this.isOpen(slot) && stage.hasCells(slot)) drawn.set(state.rows.tokenOf(slot), { slot, row: element });
    }
    for (const token of this.#panels.keys()) if (!drawn.has(token)) this.#dropPanel(token);

    const created: Token[] = [];
    for (const [token, { slot, row }] of drawn) {
      if (!this.#panels.has(token)) created.push(token);
      const panel = this.#panels.get(token) ?? this.#createPanel(token, this.#template);
      panel.width = stage.viewport.width;
      panel.fill((column) => this.#valueOf(slot, column));
      if (panel.element.parentNode !== row) row.append(panel.element);
    }
    if (created.length > 0) this.#measure();
    // The page's listeners may change the rows, which they must not do in the middle of a frame.
    for (const token of created) queueMicrotask(() => this.#announce(token));
  }

  #announce(token: Token): void {
    const { rows } = this.context.state;
    const [slot, content] = [rows.slotOf(token), this.#panels.get(token)?.content];
    if (slot !== NONE && content) this.owner.fire('detail-shown', { ...rows.describe(slot), content });
  }

  #valueOf(slot: Slot, column: string): unknown {
    const { rows } = this.context.state;
    try {
      return rows.model.getValue(rows.iterOf(slot), column);
    } catch (error) {
      this.owner.complain(messageOf(error));
      return null;
    }
  }

  #createPanel(token: Token, template: Template): Panel {
    const panel = new Panel(template);
    panel.element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
      consume(event);
      this.context.focus();
    });
    this.#panels.set(token, panel);
    this.#observer.observe(panel.content);
    return panel;
  }

  #dropPanel(token: Token): void {
    const panel = this.#panels.get(token);
    if (!panel) return;
    if (panel.element.contains(focusedIn(this.context.root))) this.context.focus();
    this.#observer.unobserve(panel.content);
    panel.element.remove();
    this.#panels.delete(token);
  }

  #measure(): void {
    for (const [token, { element }] of this.#panels) {
      const slot = this.context.state.rows.slotOf(token);
      const height = element.offsetHeight;
      // In a hidden view every panel measures 0, which is not its height.
      if (slot === NONE || height === 0 || (this.#heights.get(token) ?? height) === height) continue;
      this.#heights.set(token, (this.#lastHeight = height));
      this.table.stage.rowChanged(slot);
    }
  }
}
