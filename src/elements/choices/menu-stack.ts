import { clamp } from '../../base/property.js';
import { clientBoxOf } from '../../dom/client-box.js';
import type { Slot } from '../../model/slots/slots.js';
import type { ViewState } from '../../state/view-state.js';
import type { ChoiceMenu, ChoiceMenuOptions } from './choice-menu.js';

/** What a stack of menus needs from its list. */
export interface MenuMaker {
  create(level: number): ChoiceMenu;
  /** A menu is about to open. */
  configure(level: number): void;
}

/** The top list and the submenus that are open from it, by level. A menu is made when first needed, and then kept. */
export class MenuStack {
  /** The level of the menu that has the highlight. */
  level = 0;
  readonly #menus: ChoiceMenu[] = [];
  #openCount = 0;

  constructor(
    private readonly state: ViewState,
    private readonly maker: MenuMaker,
  ) {}

  get all(): readonly ChoiceMenu[] {
    return this.#menus;
  }

  get isOpen(): boolean {
    return this.#openCount > 0;
  }

  at(level: number): ChoiceMenu {
    return (this.#menus[level] ??= this.maker.create(level));
  }

  /** Whether the submenu of a row of that level is open. */
  isOpenFrom(level: number, slot: Slot): boolean {
    return this.#openCount > level + 1 && this.at(level + 1).parentSlot === slot;
  }

  open(level: number, options: ChoiceMenuOptions): void {
    const menu = this.at(level);
    this.#openCount = level + 1;
    this.maker.configure(level);
    menu.stage.viewport.anchor.offset = 0;
    menu.open(options);
  }

  /** Opens the submenu of an expanded row. It goes beside the row or, with `inPlaceOf`, where the top list is. */
  openSubmenu(level: number, slot: Slot, inPlaceOf: ChoiceMenuOptions | null): void {
    const { rows } = this.state;
    const token = rows.tokenOf(slot);
    const [parent, submenu] = [this.at(level), this.at(level + 1)];
    parent.stage.pins.set(this, { slot, column: parent.stage.columns[0] });
    parent.stage.redraw();
    parent.update();
    const besideRow = () => {
      const element = parent.stage.elementOf(rows.slotOf(token));
      const item = element && clientBoxOf(element);
      const { left, right } = clientBoxOf(parent.popup.element);
      return item ? { left: left + 2, right: right - 2, top: item.top, bottom: item.bottom } : null;
    };
    submenu.showLevel(token);
    parent.popup.element.classList.toggle('covered', inPlaceOf !== null);
    submenu.popup.element.classList.toggle('in-place', inPlaceOf !== null);
    const beside: ChoiceMenuOptions = { anchor: besideRow, isBeside: true, gap: 5, widthFor: ({ natural }) => natural };
    this.open(level + 1, inPlaceOf ? { ...inPlaceOf, dismiss: undefined } : beside);
  }

  closeFrom(level: number): void {
    if (level >= this.#openCount) return;
    for (const menu of this.#menus.slice(level, this.#openCount)) menu.close();
    for (const menu of this.#menus.slice(Math.max(0, level - 1))) menu.popup.element.classList.remove('covered');
    this.#openCount = level;
    this.level = clamp(this.level, 0, level - 1);
    this.at(this.level).stage.pins.delete(this);
    this.at(this.level).stage.redraw();
  }
}
