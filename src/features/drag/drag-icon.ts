import { css } from '../../base/css.js';
import { create } from '../../dom/dom.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { Slot } from '../../model/slots/slots.js';

const styles = css`
  .drag-icon.drag-icon {
    position: fixed;
    top: -100px;
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--_on-accent);
  }
`;

/** An element that stands for rows while they are dragged. */
export function createDragIcon(context: ViewContext, slots: readonly Slot[]): HTMLElement {
  const { stage } = context;
  const texts = slots.length > 0 ? stage.columns.map((column) => stage.textOf(slots[0], column)) : [];
  const text = texts.find((each) => /\p{L}/u.test(each) && !/^(true|false|mixed)$/.test(each));
  const more = slots.length > 1 ? [create('b', {}, ` +${slots.length - 1}`)] : [];
  context.addStyles(styles);
  return create('div', { part: 'drag-icon', class: 'bubble drag-icon' }, text ?? texts.at(0) ?? '', ...more);
}
