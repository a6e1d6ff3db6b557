import { css } from '../../base/css.js';
import { px } from '../../dom/dom.js';
import { STEP, type ListAddOn } from '../../elements/choices/list-add-on.js';
import { ornaments } from '../../elements/choices/ornaments.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import type { RowTest } from '../../model/row-test.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';

const EXPANDER_ROOM = 22;

const styles = css`
  /* It reaches back to the edge of the row, so that a finger finds it. */
  [part~='expander'] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    display: grid;
    place-content: center end;
    box-sizing: border-box;
    padding-inline-end: 5px;
  }
  [part~='expander']::before {
    content: '';
    width: 11px;
    height: 11px;
    background: currentcolor;
    clip-path: polygon(28% 5%, 80% 50%, 28% 95%);
    forced-color-adjust: none;
  }
  [part~='expander']:dir(rtl)::before {
    rotate: 180deg;
  }
  .item[aria-expanded='true'] > [part~='expander']::before {
    rotate: 90deg;
  }
`;

/** The three things that a box can do for a tree: show it with expanders, take only its leaves, and show a row's path. */
export function tree(context: PickerContext): void {
  const { host, face } = context;
  if (host.popupMode === 'tree') showExpanders(context);
  if (host.leavesOnly) context.addToList({ isOnlyBranch: (slot) => isOnlyBranch(context, slot) });
  if (host.leavesOnly || host.popupMode === 'tree')
    context.addToList({ widenSearch: (matches) => withDescendants(context, matches) });
  if (!host.showPath) return;
  face.prefixOf = (iter) => pathTo(context, iter);
  context.atEnd(() => (face.prefixOf = null));
}

function isOnlyBranch({ host, popup, value }: PickerContext, slot: Slot): boolean {
  const { rows } = popup.list.state;
  // Where ticks cascade, choosing a parent chooses its leaves.
  return !(value.isMultiple && host.popupMode === 'tree') && rows.model.iterHasChild(rows.iterOf(slot));
}

/** A parent that is only a branch, or whose tick follows from its children, is of no use in a search without them. */
function withDescendants({ host, rows: { model }, value }: PickerContext, matches: RowTest): RowTest {
  if (!model || model.isList || !(host.leavesOnly || value.isMultiple)) return matches;
  return (iter) => {
    for (let row: TreeIter | null = iter; row; row = model.iterParent(row)) if (matches(row)) return true;
    return false;
  };
}

/** The texts of a row's ancestors, each with a slash after it. */
function pathTo({ rows: { model, textColumn } }: PickerContext, iter: TreeIter): string {
  let path = '';
  if (!model || textColumn === undefined) return path;
  for (let above = model.iterParent(iter); above; above = model.iterParent(above))
    path = `${toEditableText(model.getValue(above, textColumn))} / ${path}`;
  return path;
}

function showExpanders(context: PickerContext): void {
  const { popup } = context;
  const expanderIn = ornaments('expander');
  const shown = () => popup.list.state.rows;
  const roomIn = (slot: Slot) => STEP * (shown().depthOf(slot) - 1) + EXPANDER_ROOM;
  const toggle = (slot: Slot) => {
    const { expansion } = popup.list;
    const isToggled = shown().isExpanded(slot) ? expansion.collapse(slot) : expansion.expand(slot);
    popup.redraw();
    return isToggled;
  };
  const addOn: ListAddOn = {
    showsTree: true,
    attributes: { role: 'tree' },
    roomIn,
    decorate(node, start) {
      const { slot } = node;
      const isRow = !popup.list.state.isSeparator(slot);
      const hasChildren = isRow && shown().hasChildren(slot);
      const { index, count } = shown().positionOf(slot);
      const expander = expanderIn(node);
      expander.hidden = !hasChildren;
      expander.style.width = px(start + roomIn(slot));
      node.setAttribute('role', isRow ? 'treeitem' : 'none');
      node.setAttribute('aria-level', isRow ? String(shown().depthOf(slot)) : null);
      node.setAttribute('aria-posinset', isRow ? String(index + 1) : null);
      node.setAttribute('aria-setsize', isRow ? String(count) : null);
      node.setAttribute('aria-expanded', hasChildren ? String(shown().isExpanded(slot)) : null);
      return '';
    },
    follow: toggle,
    clicked: (slot, { target }) => (target as Element).part.contains('expander') && toggle(slot),
  };
  context.addStyles(styles);
  context.addToList(addOn);

  // The keys of the WAI-ARIA tree pattern. In a search they move the caret.
  context.bind('ArrowLeft ArrowRight', ({ key }) => {
    const slot = popup.isOpen && !popup.search ? popup.list.highlighted : NONE;
    if (slot === NONE) return false;
    const isInward = (key === 'ArrowRight') !== (popup.cellHost.direction === 'rtl');
    const [isOpen, parent] = [shown().isExpanded(slot), shown().parentOf(slot)];
    if (isInward !== isOpen) toggle(slot);
    else if (isInward) popup.list.move('line', 1);
    else if (parent !== ROOT) popup.list.goTo(parent);
    return true;
  });
}
