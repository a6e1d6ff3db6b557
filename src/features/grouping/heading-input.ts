import type { ViewContext } from '../../elements/view/context.js';
import type { Slot } from '../../model/slots/slots.js';
import type { Expansion } from '../../state/expansion.js';

/** Before any feature that would take a heading for a row. */
const ORDER = -100;

/** Enter and a double click open and close a group. So do Space and one click, where they cannot select its rows. */
export function handleHeadingInput(context: ViewContext, expansion: Expansion): void {
  const { rows, cursor, selection } = context.state;
  const toggle = (slot: Slot) => (rows.isExpanded(slot) ? expansion.collapse(slot) : expansion.expand(slot));
  const act = (selects: boolean) => {
    if (!rows.isGroup(cursor.slot)) return false;
    if (selects && selection.mode === 'multiple') selection.flip(cursor.slot);
    else toggle(cursor.slot);
    return true;
  };
  context.bindKey('Enter', () => act(false), ORDER);
  context.bindKey('Space', () => act(true), ORDER);
  context.onClick(({ cell, event }) => {
    if (!cell || !rows.isGroup(cell.slot) || cell.column.isControl) return false;
    if (selection.mode === 'multiple' ? event.detail % 2 === 0 : event.detail < 2) toggle(cell.slot);
    return true;
  }, ORDER);
}
