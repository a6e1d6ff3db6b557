import { css } from '../../base/css.js';
import { px } from '../../dom/dom.js';
import { ornaments } from '../../elements/choices/ornaments.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import { toEditableText } from '../../model/value-text.js';
import { GroupedItems } from './grouped-items.js';

/** The pixels that a heading has beyond its line of text. */
const PADDING = 12;

const styles = css`
  [part~='heading'] {
    position: absolute;
    inset: auto 0 100%;
    box-sizing: border-box;
    overflow: hidden;
    padding: 9px 8px 0;
    color: var(--_dim);
    font-size: 0.9em;
    font-weight: 700;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;

/** Shows the rows of a popup under headings, by their values in `group-column`. A heading is no row: it is drawn above one. */
export function headings(context: PickerContext): void {
  const { host, popup } = context;
  const headingIn = ornaments('heading');
  const height = () => Math.ceil(popup.cellHost.lineHeight()) + PADDING;

  /** A row of a tree is in the group of its top-level ancestor. */
  const groupOf = (slot: Slot): string => {
    const { rows } = popup.list.state;
    let top = slot;
    while (rows.parentOf(top) !== ROOT) top = rows.parentOf(top);
    const [iter, column] = [rows.iterOf(top), rows.model.columns.find(host.groupColumn)];
    return column && rows.model.loadStateOf(iter) === 'ready'
      ? toEditableText(rows.model.getValue(iter, column.name))
      : '';
  };
  /** Empty unless the row is the first of a group in the top list. */
  const headingAbove = (slot: Slot): string => {
    const { items } = popup.list.menus[0].stage;
    const index = host.wrapWidth > 0 ? -1 : items.indexOf(slot);
    if (index < 0) return '';
    const previous = items.slotAt(index - 1);
    return previous !== NONE && groupOf(previous) === groupOf(slot) ? '' : groupOf(slot);
  };

  context.addStyles(styles);
  context.addToList({
    // Most of a server's rows are not here to be put in order.
    arrange: (rows) => (context.rows.model?.server ? rows : new GroupedItems(rows, groupOf)),
    gapAbove: (slot) => (headingAbove(slot) ? height() : 0),
    decorate(node) {
      const heading = headingIn(node);
      heading.textContent = popup.list.menus[0].scroller.contains(node.element) ? headingAbove(node.slot) : '';
      heading.hidden = !heading.textContent;
      heading.style.height = px(height());
      node.setAttribute('aria-description', groupOf(node.slot) || null);
      return '';
    },
  });

  // A row that has changed, or has loaded, may be in another group.
  let isDue = false;
  const regroup = () => {
    isDue = false;
    popup.optionsChanged();
  };
  const changed = () => {
    if (!isDue && popup.isOpen) queueMicrotask(regroup);
    isDue = popup.isOpen;
  };
  context.atEnd(popup.on('rows-changed', changed));
}
