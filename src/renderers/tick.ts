import type { CellNode } from '../layout/cell-node.js';
import { CellRenderer } from '../layout/cell-renderer.js';
import { CellRendererToggle } from './toggle.js';

const SIZE = 16;

/** Draws a check box for something that is not in the model, such as the selection. Its owner deals with clicks. */
export class Tick extends CellRenderer {
  static override readonly styles = CellRendererToggle.styles;

  /** The owner sets this for each row. */
  state: boolean | 'mixed' = false;
  isRadio = false;

  constructor() {
    super();
    this.xpad = 2;
  }

  override setUpNode(node: CellNode): void {
    node.element.className += ' toggle';
  }

  override render(node: CellNode): void {
    node.setAttribute('role', this.isRadio ? 'radio' : 'checkbox');
    node.setAttribute('aria-label', node.label);
    node.setAttribute('aria-checked', String(this.state));
  }

  protected override measureWidth(): number {
    return SIZE;
  }

  protected override measureHeight(): number {
    return SIZE;
  }
}
