import type { DomHost } from '../../dom/dom-host.js';
import { create, px } from '../../dom/dom.js';
import { Popup, type PopupOptions } from '../../dom/popup.js';
import type { SlotList } from '../../model/slots/slot-list.js';
import { NONE, ROOT, type Token, type Slot } from '../../model/slots/slots.js';
import type { ShownRows } from '../../state/shown-rows.js';
import type { ViewState } from '../../state/view-state.js';
import { FlowStage } from '../../viewport/flow/flow-stage.js';
import type { Items } from '../../viewport/stage.js';

/** The rows of one level of a tree. A submenu begins with its parent, so that the pointer can choose that too. */
class Level implements Items {
  #slots: Int32Array | null = null;

  constructor(
    private readonly rows: ShownRows,
    private readonly token: Token,
  ) {}

  get count(): number {
    return this.#sparseLevel ? this.#first + this.#sparseLevel.length : this.#all.length;
  }

  slotAt(index: number): number {
    if (!this.#sparseLevel) return this.#all[index] ?? NONE;
    return index === 0 && this.token ? this.#parent : this.rows.childAt(this.#parent, index - this.#first);
  }

  indexOf(slot: Slot): number {
    if (!this.#sparseLevel) return this.#all.indexOf(slot);
    if (this.token && slot === this.#parent) return 0;
    return this.#sparseLevel.has(slot) ? this.#first + this.#sparseLevel.indexOf(slot) : -1;
  }

  get #parent(): Slot {
    return this.token ? this.rows.slotOf(this.token) : ROOT;
  }

  /** The index of the first child. */
  get #first(): number {
    return this.token ? 1 : 0;
  }

  /** The children of a paged model, which may be too many to list. */
  get #sparseLevel(): SlotList | undefined {
    return this.rows.sparse?.level(this.#parent);
  }

  get #all(): Int32Array {
    const parent = this.#parent;
    if (parent === NONE) return new Int32Array();
    return (this.#slots ??=
      parent === ROOT ? this.rows.childrenOf(ROOT) : Int32Array.from([parent, ...this.rows.childrenOf(parent)]));
  }
}

export interface ChoiceMenuOptions extends PopupOptions {
  /** The width for a content of this size. */
  widthFor(request: { minimum: number; natural: number }): number;
}

/** One popup list: that of a combo box or a completion, or a submenu. */
export class ChoiceMenu {
  readonly scroller: HTMLElement;
  readonly stage: FlowStage;
  readonly popup: Popup;
  /** Puts the rows of the list in another order. */
  arrange: ((rows: Items) => Items) | undefined;
  /** The token of the row whose children it shows, 0 for the top level, or `null` for all shown rows. */
  #parent: Token | null = null;
  #options: ChoiceMenuOptions | null = null;

  constructor(
    private readonly state: ViewState,
    host: DomHost,
    root: ShadowRoot,
    id: string,
  ) {
    const sheet = create('div', { class: 'sheet' });
    this.scroller = create(
      'div',
      { part: 'scroller', class: 'scroller cells', role: 'listbox', id, tabindex: '-1' },
      sheet,
    );
    this.popup = new Popup(root.appendChild(create('div', { part: 'popup', class: 'popup' }, this.scroller)));
    // This comes before the stage hears of the splice, so that it finds the level up to date.
    state.rows.on('spliced', () => (this.#parent !== null || this.arrange) && this.showLevel(this.#parent));
    this.stage = new FlowStage(state, host, { scroller: this.scroller, sheet }, root);
    this.stage.on('drawn', () => this.#fitWidth());
  }

  /** The row that this is the submenu of, or `NONE`. */
  get parentSlot(): number {
    return this.#parent ? this.state.rows.slotOf(this.#parent) : NONE;
  }

  showLevel(parent: Token | null): void {
    const { rows } = this.state;
    this.#parent = parent;
    const items = parent === null ? rows : new Level(rows, parent);
    this.stage.items = this.arrange?.(items) ?? items;
    this.stage.itemsChanged();
  }

  open(options: ChoiceMenuOptions): void {
    this.#options = options;
    this.#fitWidth();
    this.popup.open(options);
    this.stage.connect();
    this.update();
  }

  /** Draws now. If that changed the popup's width it draws again, since the rows may wrap differently. */
  update(): void {
    const { viewport } = this.stage;
    if (!this.popup.isOpen) return;
    viewport.flush();
    if (viewport.width !== this.scroller.clientWidth) viewport.flush();
    this.popup.place();
  }

  close(): void {
    this.popup.close();
    this.stage.disconnect();
  }

  #fitWidth(): void {
    const { minimum, natural } = this.stage.request;
    const { heights, height, width } = this.stage.viewport;
    const scrollbar = heights.total > height && width > 0 ? this.scroller.offsetWidth - width : 0;
    const around = scrollbar + 2;
    const wanted = this.#options?.widthFor({ minimum: minimum + around, natural: natural + around }) ?? 0;
    this.popup.element.style.width = px(Math.ceil(wanted));
    this.scroller.style.setProperty('--_line', px(this.stage.host.lineHeight()));
  }
}
