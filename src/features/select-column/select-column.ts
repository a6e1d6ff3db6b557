import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { CellColumn } from '../../elements/column/column.js';
import { addControlColumn } from '../../elements/tree-view/control-column.js';
import type { Chip, Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { numberText } from '../../layout/showing.js';
import { batch } from '../../model/change-queue.js';
import { NO_TOKEN, NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import { Tick } from '../../renderers/tick.js';
import { seek } from '../../state/view-state.js';
import './words.js';

/** Puts the chip after those of filters and groups. */
const CHIP_ORDER = 100;

const styles = css`
  .select-all {
    display: block;
    width: 16px;
    height: 16px;
  }
`;

/** A column of check boxes that are the selection, under one for all rows. */
export class SelectColumn {
  readonly #column: CellColumn;
  readonly #allBox = create('span', { part: 'select-all', class: 'select-all node toggle', role: 'checkbox' });
  /** Whether `selectAll` has selected all it could, although some rows refused. */
  #isFull = false;
  #hiddenTold = 0;
  /** The row whose box was last ticked or cleared by itself. */
  #lastToggled = NO_TOKEN;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { selection } = context.state;
    const renderer = new Tick();
    this.#column = addControlColumn(context, table, {
      label: () => words.selectRow,
      order: 0,
      renderer,
      load: (slot) => this.#load(renderer, slot),
      activate: (slot, { shiftKey }) => this.#toggle(slot, shiftKey),
    });
    this.#column.widget?.append(this.#allBox);
    this.#column.clickable = true;
    this.#column.addEventListener('clicked', () => this.#toggleAll());
    for (const text of [Tick.styles, styles]) context.addStyles(text);
    this.#bindKeys();

    selection.hasBoxes = true;
    context.keep(() => (selection.hasBoxes = false));
    context.keep(table.chips.add(() => this.#chips(), CHIP_ORDER));
    context.keep(selection.on('changed', () => this.#selectionChanged()));
    context.on('preparing', () => this.#update());
  }

  #load(tick: Tick, slot: Slot): void {
    const { rows, selection } = this.context.state;
    tick.isRadio = selection.mode !== 'multiple';
    tick.visible = selection.mode === 'multiple' || (selection.mode !== 'none' && !rows.isGroup(slot));
    tick.state = rows.isGroup(slot) && selection.shareUnder(slot) === 'some' ? 'mixed' : selection.has(slot);
  }

  /** With `isRange`, the rows since the last that was ticked or cleared become as that one is. */
  #toggle(slot: Slot, isRange: boolean): void {
    const { rows, selection, cursor } = this.context.state;
    const { anchor } = selection;
    // A click beside the boxes moves the anchor too, and leaves its row unticked.
    const isTicked = selection.has(anchor) || rows.tokenOf(anchor) !== this.#lastToggled;
    if (selection.mode !== 'multiple') cursor.press(slot, { extend: false, modify: true });
    else if (isRange && rows.indexOf(anchor) >= 0 && anchor !== slot) {
      selection.tickRange(rows.indexOf(anchor), rows.indexOf(slot), isTicked);
    } else {
      this.#lastToggled = rows.tokenOf(slot);
      selection.flip(slot);
    }
  }

  get #stateOfAll(): boolean | 'mixed' {
    const { selection } = this.context.state;
    const isAny = selection.count > 0 || (selection.groups?.shareUnder(ROOT) ?? 'none') !== 'none';
    return isAny && (this.#isFull || selection.isAll || 'mixed');
  }

  /** It acts on the rows that pass the filters, and leaves the ticks of the others. */
  #toggleAll(): void {
    const { context } = this;
    const { selection } = context.state;
    const selects = this.#stateOfAll !== true;
    if (selection.mode !== 'multiple' || !context.fire(selects ? 'select-all' : 'unselect-all', null, true)) return;
    if (selects) selection.selectAll();
    else selection.unselectAll();
    this.#isFull = selects;
    context.requestFrame();
  }

  /** Among the boxes, the arrows move without selecting, or no second row could be ticked. */
  #bindKeys(): void {
    const { context } = this;
    const { state, stage } = context;
    const { rows, cursor, selection } = state;
    const isTicking = () => selection.mode === 'multiple' && cursor.slot !== NONE;
    context.bindKey('Space', () => isTicking() && !cursor.focusedColumn && this.#toggle(cursor.slot, false));
    const move = ({ key }: KeyboardEvent) => {
      const count = key === 'ArrowUp' ? -1 : 1;
      const next = seek(cursor.index + count, count, rows.count, (index) => !state.isSeparator(rows.slotAt(index)));
      if (!isTicking() || cursor.focusedColumn !== this.#column.viewColumn || next < 0) return false;
      const detail = { step: 'display-lines', count, extend: false, modify: true };
      if (context.fire('move-cursor', detail, true)) cursor.slot = rows.slotAt(next);
      stage.reveal(cursor.slot, cursor.focusedColumn);
      return true;
    };
    context.bindKey('ArrowUp ArrowDown', move, -10);
  }

  #selectionChanged(): void {
    const { rows } = this.context.state;
    this.#isFull = false;
    // A group's box may change while the group stays unselected.
    for (const { slot } of this.table.stage.drawnRows) if (rows.isGroup(slot)) this.context.stage.redraw(slot);
  }

  #update(): void {
    const { selection } = this.context.state;
    const box = this.#allBox;
    box.hidden = selection.mode !== 'multiple';
    box.ariaLabel = words.selectAll;
    box.ariaChecked = String(this.#stateOfAll);
    const { hiddenCount } = selection;
    if (hiddenCount !== this.#hiddenTold) this.context.notify(hiddenCount > 0 ? this.#summary() : '');
    this.#hiddenTold = hiddenCount;
  }

  /** Empty while no row is selected. */
  #summary(): string {
    const { state, stage } = this.context;
    const { count, hiddenCount, keyed } = state.selection;
    const all = count + hiddenCount + (keyed?.uncounted ?? 0);
    const textOf = (number: number) => numberText(number, stage.host.locale);
    return all > 0 ? words.selectedRows(textOf(all), hiddenCount > 0 ? textOf(hiddenCount) : null) : '';
  }

  #chips(): Chip[] {
    const { selection } = this.context.state;
    const label = selection.mode === 'multiple' ? this.#summary() : '';
    const remove = () =>
      batch(() => {
        selection.forgetHidden();
        selection.unselectAll();
      });
    return label ? [{ label, remove }] : [];
  }
}
