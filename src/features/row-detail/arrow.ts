import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { createIcon, iconStyles } from '../../dom/icon.js';
import { CellRenderer } from '../../layout/cell-renderer.js';
import type { CellNode } from '../../layout/cell-node.js';
import './words.js';

const SIZE = 16;

const styles = css`
  .detail-button {
    cursor: pointer;
  }
  .detail-button > .icon {
    display: block;
  }
  .detail-button:dir(rtl) {
    scale: -1 1;
  }
  .detail-button[aria-expanded='true'] > .icon {
    rotate: 90deg;
  }
`;

/** Draws the arrow that says whether a row's panel is open. */
export class DetailArrow extends CellRenderer {
  static override readonly styles = iconStyles + styles;

  /** The owner sets this for each row. */
  isOpen = false;

  override setUpNode(node: CellNode): void {
    node.element.className += ' detail-button';
    node.element.append(createIcon('m6 3.5 4.5 4.5L6 12.5'));
    node.setAttribute('part', 'detail-button');
    node.setAttribute('role', 'button');
  }

  override render(node: CellNode): void {
    node.setAttribute('aria-label', words.details);
    node.setAttribute('aria-expanded', String(this.isOpen));
  }

  protected override measureWidth(): number {
    return SIZE;
  }

  protected override measureHeight(): number {
    return SIZE;
  }
}
