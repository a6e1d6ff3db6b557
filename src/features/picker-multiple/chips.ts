import { clamp } from '../../base/property.js';
import { words } from '../../base/words.js';
import { create, px } from '../../dom/dom.js';
import { awaitFonts } from '../../dom/follow-fonts.js';
import { isTyping, KeyMap } from '../../dom/key-map.js';
import { NodeSurface } from '../../dom/node-surface.js';
import type { ValueDisplay } from '../../elements/combo-box/combo-face.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import type { ChipContent } from './chip-content.js';
import type { Chosen } from './chosen-rows.js';

/** The most chips that are drawn, however many values there are. */
const MOST_CHIPS = 50;
const NAMES_SPOKEN = 5;
/** In pixels: between chips, around the cells of one, for "+3", and for typing. */
const [GAP, CHIP_FRAME, MORE_ROOM, TYPING_ROOM] = [4, 32, 36, 40];

/** The element of one chip. It is reused for whichever value is in its place. */
class Chip {
  readonly lead = create('span', { part: 'path' });
  readonly cells = create('div', { class: 'cells' });
  readonly button = create('button', { part: 'chip-remove', type: 'button', tabindex: '-1' });
  readonly element = create('div', { part: 'chip', role: 'listitem' }, this.lead, this.cells, this.button);
  readonly surface: NodeSurface;

  constructor(root: ShadowRoot) {
    this.surface = new NodeSurface(this.cells, root);
  }
}

export interface ChipValues {
  list(): readonly Chosen[];
  remove(chosen: Chosen): void;
}

/** Shows the values as chips, which the keys can reach and remove. */
export class Chips implements ValueDisplay {
  readonly element = create('div', { class: 'chips', role: 'list' });
  readonly #more = create('div', { part: 'more', role: 'listitem' });
  readonly #chips: Chip[] = [];
  /** The index of the value in the first chip, and of the one that has the focus; -1 if none has. */
  #first = 0;
  #focused = -1;

  constructor(
    private readonly context: Pick<PickerContext, 'host' | 'rows' | 'face' | 'frame' | 'popup' | 'entry'>,
    private readonly values: ChipValues,
    private readonly content: ChipContent,
  ) {
    const { element } = this;
    element.append(this.#more);
    const keys = new KeyMap();
    keys.bind('ArrowLeft ArrowRight', (event) => this.focusAt(this.#focused + (this.isBackward(event) ? -1 : 1)));
    keys.bind('Home', () => this.focusAt(0));
    keys.bind('End Escape ArrowDown', () => this.focusAt(Infinity));
    keys.bind('Backspace', () => this.#removeFocused(-1));
    keys.bind('Delete Enter Space', () => this.#removeFocused(0));
    // Typing on a chip moves the focus to the control, in time for the character to land there.
    element.addEventListener('keydown', (event) => keys.handle(event) || (isTyping(event) && this.focusAt(Infinity)));
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (element.contains(relatedTarget as Node | null)) return;
      this.#focused = -1;
      context.host.requestUpdate();
    });
  }

  get summary(): string {
    const list = this.values.list();
    const names = list.slice(0, NAMES_SPOKEN).map((chosen) => this.content.nameOf(chosen));
    return list.length > 0 ? words.valuesSummary(list.length, names) || ' ' : '';
  }

  /** Whether an arrow key points to the start of the line. */
  isBackward({ key }: KeyboardEvent): boolean {
    return (key === 'ArrowLeft') !== this.context.frame.matches(':dir(rtl)');
  }

  /** Gives the focus to the chip of a value or, beyond the last, to the control. */
  focusAt(index: number): void {
    const { face, popup } = this.context;
    const { length } = this.values.list();
    if (index >= length || length === 0) {
      face.control.focus({ preventScroll: true });
      return;
    }
    popup.close();
    this.#focused = Math.max(0, index);
    this.draw();
    this.#chips[this.#focused - this.#first].button.focus();
  }

  draw(): void {
    const { host, frame, face } = this.context;
    const list = this.values.list();
    const hasFocus = this.#focused >= 0;
    const highestFirst = Math.min(this.#focused, Math.max(0, list.length - MOST_CHIPS));
    this.#first = hasFocus ? clamp(this.#first, this.#focused - MOST_CHIPS + 1, highestFirst) : 0;
    const shown = list.slice(this.#first, this.#first + MOST_CHIPS);
    this.content.seek(shown);
    for (const { element } of this.#chips.splice(shown.length)) {
      // An element that is removed takes the focus out of the box with it.
      if (element.contains(host.root.activeElement)) face.control.focus({ preventScroll: true });
      element.remove();
    }
    const folds = host.chipOverflow === 'fold' && !hasFocus;
    this.element.parentElement?.classList.toggle('folded', folds);
    this.element.ariaLabel = words.chosenValues;
    this.element.hidden = list.length === 0;
    if (list.length === 0) return;

    this.content.cellHost.refresh();
    const width = this.element.parentElement?.clientWidth || frame.clientWidth || 240;
    const room =
      width - 2 * GAP - (folds ? MORE_ROOM + (face.control instanceof HTMLInputElement ? TYPING_ROOM : 0) : 0);
    shown.forEach((chosen, at) => this.#drawChip((this.#chips[at] ??= this.#createChip(at)), chosen, room));
    const hiddenCount = list.length - (folds ? this.#hideBeyond(room) : shown.length);
    this.#more.hidden = hiddenCount === 0;
    this.#more.textContent = `+${hiddenCount.toLocaleString(this.content.cellHost.locale)}`;
    awaitFonts(this.content.cellHost);
  }

  /** Returns the number of chips that stay. The first always does. */
  #hideBeyond(room: number): number {
    let used = 0;
    const ends = this.#chips.map(({ element }) => (used += element.offsetWidth + GAP));
    const needsNoMore = this.#chips.length === this.values.list().length && used <= room + MORE_ROOM;
    const count = needsNoMore ? ends.length : Math.max(1, ends.filter((end) => end <= room + GAP).length);
    for (const { element } of this.#chips.slice(count)) element.hidden = true;
    return count;
  }

  #drawChip({ element, lead, cells, button, surface }: Chip, chosen: Chosen, room: number): void {
    const { content } = this;
    const { cellHost } = content;
    const { area } = this.context.rows;
    const row = content.rowOf(chosen);
    element.hidden = false;
    lead.textContent = content.leadOf(chosen);
    lead.classList.toggle('alone', !row);
    button.ariaLabel = words.removeValue(content.nameOf(chosen));
    button.disabled = this.context.host.matches(':disabled');
    cells.hidden = !row;
    surface.keepOnly(row ? area.cells : []);
    if (!row) return;
    // Each chip is as wide as its own cells, so none shares a context.
    const context = area.createContext();
    area.applyAttributes(row.model, row.iter);
    const width = clamp(area.getPreferredWidth(context, cellHost).natural, 1, Math.max(24, room - CHIP_FRAME));
    const height = area.getPreferredHeightForWidth(context, cellHost, width).natural;
    const bounds = { x: 0, y: 0, width, height };
    Object.assign(cells.style, { width: px(width), height: px(height) });
    cells.style.setProperty('--_line', px(cellHost.lineHeight()));
    context.allocate(width, -1);
    area.render(context, cellHost, surface, bounds, bounds);
  }

  #createChip(place: number): Chip {
    const chip = new Chip(this.context.host.root);
    // The press must neither take the focus nor open the popup.
    chip.button.addEventListener('mousedown', (event) => event.preventDefault());
    chip.button.addEventListener('click', (event) => {
      // A `<label>` around the box would otherwise send the box a second click.
      event.preventDefault();
      const chosen = this.values.list().at(this.#first + place);
      this.context.face.control.focus({ preventScroll: true });
      if (chosen) this.values.remove(chosen);
    });
    chip.button.addEventListener('focus', () => (this.#focused = this.#first + place));
    this.#more.before(chip.element);
    return chip;
  }

  /** `step` says whether the focus then goes to the chip before, or to the one that takes its place. */
  #removeFocused(step: number): void {
    const index = this.#focused;
    const chosen = this.values.list().at(index);
    if (chosen) this.values.remove(chosen);
    this.focusAt(index + step);
  }
}
