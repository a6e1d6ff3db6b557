import { consume, isComposing } from '../../base/platform.js';
import { words } from '../../base/words.js';
import { isTyping } from '../../dom/key-map.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { NONE, type Token } from '../../model/slots/slots.js';
import { seek } from '../../state/view-state.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import { Composer } from './composer.js';
import { KEY_ORDER } from './range-keys.js';
import type { Ranges } from './ranges.js';

/** Begins an edit of the active cell when the user types, and moves on when Enter or an arrow key ends it. */
export class Typing {
  #composer: Composer | undefined;
  /** The editor that typing opened. As in a spreadsheet, the arrow keys leave such a one. */
  #typedInto: Element | null = null;
  /** The latest Enter in an editor, and the row that it leads to. Committing may sort the rows. */
  #enter: { readonly event: KeyboardEvent; readonly next: Token } | null = null;

  /** `write` gives the active cell a text without an editor. */
  constructor(
    private readonly context: ViewContext,
    private readonly stage: TableStage,
    private readonly ranges: Ranges,
    write: (text: string) => void,
  ) {
    const { scroller } = context;
    const keyPressed = (event: KeyboardEvent) => {
      if (event.target === scroller) this.#type(event);
      else if (event.key === 'Enter' && isOnControl(event, '.editor')) this.#noteEnter(event);
    };
    context.listen(context.root, 'keydown', keyPressed, { capture: true });
    context.listen(scroller, 'keydown', (event) => event.target === this.#typedInto && this.#leaveByArrow(event));
    context.listen(scroller, 'focus', () => this.#followEnter());
    // The view's own keys would go to another cell of the row if this one has nothing for them.
    const { rows, cursor } = context.state;
    const bind = (chord: string, handler: () => unknown) =>
      context.bindKey(chord, () => !rows.isGroup(cursor.slot) && handler(), KEY_ORDER);
    bind('F2', () => !this.#has('editable') && context.notify(words.readOnlyCell));
    bind('Enter', () => !this.#has('editable') && !this.#has('activatable') && this.#activateRow());
    bind('Space', () => !this.#has('activatable') && this.#expandOrCollapse());
    // The composer makes the scroller editable, so it is added only once there is a cell to edit.
    context.on('preparing', () => {
      if (this.#composer || !this.#has('editable')) return;
      this.#composer = new Composer(context, stage, { edit: (text) => this.#editWith(text), write });
    });
  }

  /** Whether the active cell, or one in the given columns of its row, can be edited or toggled. */
  #has(mode: CellRenderer['mode'], columns = [this.stage.columns[this.ranges.active?.column ?? 0]]): boolean {
    const { slot } = this.context.state.cursor;
    if (!this.ranges.active) return false;
    return columns.some((column) => this.stage.activatableIn(slot, column).some((cell) => cell.mode === mode));
  }

  #type(event: KeyboardEvent): void {
    if (!isTyping(event) || event.key === ' ' || event.defaultPrevented) return;
    const { rows, cursor } = this.context.state;
    if (this.#has('editable')) {
      // The key must not also begin a search or open a row.
      event.stopPropagation();
      if (isComposing(event) || event.key === 'Dead') return;
      // The browser types the character into a text field that has just got the focus. Other editors need the key sent on.
      const field = this.#open();
      if (field && !isTextField(field) && !field.dispatchEvent(new KeyboardEvent('keydown', event)))
        event.preventDefault();
    } else if (this.#has('editable', [...this.stage.columns])) {
      if ('+-*'.includes(event.key) && rows.hasChildren(cursor.slot)) return;
      consume(event);
      this.context.notify(words.readOnlyCell);
    }
  }

  /** Returns the element of the editor that has the focus. */
  #open(): Element | null {
    const { context, ranges } = this;
    if (ranges.active) context.state.cursor.setColumn(this.stage.columns[ranges.active.column], true);
    const isOpen = this.#has('editable') && context.input.activations.ask('editable') && context.isCursorHeld;
    let field = (this.#typedInto = isOpen ? context.root.activeElement : null);
    (field as Partial<CellEditable> | null)?.expectText?.();
    while (field?.shadowRoot?.activeElement) field = field.shadowRoot.activeElement;
    return field;
  }

  #editWith(text: string): void {
    const field = this.#open();
    if (!field) this.context.notify(words.readOnlyCell);
    if (!field || !isTextField(field)) return;
    field.value = text;
    field.dispatchEvent(
      new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText', data: text }),
    );
  }

  #noteEnter(event: KeyboardEvent): void {
    const { state } = this.context;
    const { rows, cursor } = state;
    const direction = event.shiftKey ? -1 : 1;
    const isRow = (index: number) => !state.isSeparator(rows.slotAt(index)) && !rows.isGroup(rows.slotAt(index));
    const next = seek(cursor.index + direction, direction, rows.count, isRow);
    this.#enter = { event, next: rows.tokenOf(next < 0 ? cursor.slot : rows.slotAt(next)) };
  }

  /** Moves on if the rows have got the focus back because an Enter, which is still being handled, has ended an edit. */
  #followEnter(): void {
    const { context, ranges } = this;
    const { rows } = context.state;
    const enter = this.#enter;
    this.#enter = null;
    if (!enter || enter.event.eventPhase === Event.NONE || context.isCursorHeld) return;
    const slot = rows.slotOf(enter.next);
    if (slot === NONE || !ranges.active) return;
    const place = { row: rows.indexOf(slot), column: ranges.active.column };
    ranges.reveal(place);
    ranges.select(place);
  }

  #leaveByArrow(event: KeyboardEvent): void {
    const { context } = this;
    const isPlainArrow =
      event.key.startsWith('Arrow') && !(event.shiftKey || event.ctrlKey || event.metaKey || event.altKey);
    // A spin cell and a list have their own use for the arrows.
    const isText = this.#typedInto?.matches('textarea, input:not([type]), input[type="text"]');
    if (!isPlainArrow || !isText || event.defaultPrevented || isComposing(event)) return;
    if (context.releaseCursor()) context.input.keys.handle(event);
  }

  #activateRow(): void {
    const { context } = this;
    const { cursor } = context.state;
    if (context.fire('select-cursor-row', { startEditing: true }, true)) context.activate(cursor.slot, cursor.column);
  }

  /** Left and Right go from cell to cell, so Space opens and closes a row. */
  #expandOrCollapse(): void {
    const { table, state } = this.context;
    const { slot } = state.cursor;
    if (slot !== NONE && state.rows.hasChildren(slot) && !table?.expansion.collapse(slot))
      table?.expansion.expand(slot, false);
  }
}

function isTextField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element.matches('input:read-write, textarea');
}
