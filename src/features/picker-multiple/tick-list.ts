import { words } from '../../base/words.js';
import { create, px } from '../../dom/dom.js';
import type { ListAddOn } from '../../elements/choices/list-add-on.js';
import { ornaments } from '../../elements/choices/ornaments.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { ROOT, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { seek } from '../../state/view-state.js';
import type { ItemNode } from '../../viewport/node-pool.js';
import type { MultipleValue } from './multiple-value.js';
import type { Ticking } from './ticking.js';

const TICK_ROOM = 22;
/** Choosing all of a server's matches loads them, so it is offered for no more than this. */
const MOST_LOADED = 1000;

/** The popup of a box with `multiple`: a tick in each row, and above them the button that chooses all. */
export class TickList implements ListAddOn {
  readonly order = 1;
  readonly attributes = { 'aria-multiselectable': 'true' };
  readonly #button = create('button', { part: 'choose-all', type: 'button', tabindex: '-1' });
  readonly #note = create('span', { part: 'limit' });
  readonly header = create('div', { class: 'list-header' }, this.#button, this.#note);
  readonly #tickIn = ornaments('tick');
  /** What the header was last written for. */
  #written = '';

  constructor(
    private readonly context: Pick<PickerContext, 'host' | 'rows' | 'popup'>,
    private readonly value: MultipleValue,
    private readonly ticking: Ticking,
  ) {
    this.#button.addEventListener('click', () => void this.toggleAll());
  }

  readonly roomIn = (): number => TICK_ROOM;

  readonly decorate = (node: ItemNode, start: number): string => {
    const { list } = this.context.popup;
    const { slot } = node;
    const iter = list.state.rows.iterOf(slot);
    const isOption = list.menu.stage.hasCells(slot) && this.context.rows.options?.isOption(iter) !== false;
    const hasTick = isOption && (list.isAnswer(slot) || !list.isChoosable(slot));
    const tick = hasTick && this.ticking.tickOf(iter);
    const element = this.#tickIn(node);
    element.hidden = !hasTick;
    element.style.insetInlineStart = px(start + 3);
    node.setAttribute('aria-selected', hasTick ? String(tick === true) : null);
    node.setAttribute('aria-checked', tick === 'mixed' ? tick : null);
    if (hasTick && tick === false && this.value.isFull) node.setAttribute('aria-disabled', 'true');
    return tick === true ? ' checked' : tick ? ' mixed' : '';
  };

  /** Call this when the list has been drawn. */
  updateHeader(): void {
    const { host, popup } = this.context;
    const { list } = popup;
    const key = [
      list.state.rows.revision,
      this.value.chosen.revision,
      popup.search,
      host.maxValues,
      !list.notice,
    ].join();
    if (key === this.#written) return;
    this.#written = key;
    this.#button.hidden = !this.#offersAll;
    this.#button.textContent = this.#areAllTicked
      ? words.chooseNone
      : popup.filter
        ? words.chooseAllMatches
        : words.chooseAll;
    this.#note.textContent = this.value.isFull ? words.atMostValues(host.maxValues) : '';
    this.header.hidden = !this.#offersAll && !this.value.isFull;
  }

  /** Ticks all rows that the list has now or, if they all are, takes their ticks away. */
  async toggleAll(): Promise<void> {
    const { popup, rows } = this.context;
    const { model } = rows;
    const { search } = popup;
    if (!model || !this.#offersAll) return;
    if (model.server) {
      model.showRows(
        this,
        this.#listed(() => true),
      );
      await model.server.loadComplete;
    }
    const isCurrent = popup.isOpen && popup.search === search && rows.model === model;
    if (isCurrent && !model.loadError) this.ticking.toggle(this.#answers());
    model.showRows(this, []);
  }

  get #offersAll(): boolean {
    const { host, popup } = this.context;
    if (!popup.isOpen || popup.list.notice || host.maxValues > 0) return false;
    const { count, model } = popup.list.state.rows;
    return count > 1 && (!model.server || count <= MOST_LOADED);
  }

  /** It ends at the first row without a tick, which is near the top unless most are chosen. */
  get #areAllTicked(): boolean {
    const { list } = this.context.popup;
    const { rows } = list.state;
    const lacksTick = (index: number) => {
      const slot = rows.slotAt(index);
      if (!list.menu.stage.isLoaded(rows.iterOf(slot))) return true;
      return list.isAnswer(slot) && list.isMatch(slot) && this.ticking.tickOf(rows.iterOf(slot)) !== true;
    };
    return this.value.chosen.size > 0 && seek(0, 1, rows.count, lacksTick) < 0;
  }

  /** In a tree of submenus, that includes the rows of those that have never been opened. */
  #answers(): TreeIter[] {
    const { popup, rows } = this.context;
    const { list } = popup;
    if (!popup.filter && !this.ticking.cascades && !rows.model?.server) list.expansion.expand(ROOT, true);
    return this.#listed((slot) => list.isAnswer(slot) && list.isMatch(slot));
  }

  #listed(passes: (slot: Slot) => boolean): TreeIter[] {
    const { rows } = this.context.popup.list.state;
    const slots = Array.from({ length: rows.count }, (_, index) => rows.slotAt(index));
    return slots.filter(passes).map((slot) => rows.iterOf(slot));
  }
}
