import { css } from '../base/css.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellHost } from '../layout/cell-host.js';
import { CellRenderer, type CellFlags } from '../layout/cell-renderer.js';
import type { CellNode } from '../layout/cell-node.js';
import { inset, type Rectangle } from '../layout/geometry.js';
import { px } from '../dom/dom.js';

const NARROWEST = 64;
/** The block of an indeterminate bar is a fifth of it, and crosses it in this many pulses. */
const PULSES_ACROSS = 12;
const BLOCK = 20;
/** GTK's `G_MAXINT`, the pulse that means done. */
const FINISHED = 2 ** 31 - 1;

/** Shows a number from 0 to 100 as a bar with a label. */
export class CellRendererProgress extends CellRenderer.withProperties({
  /** Pixels left and right of the bar. */
  xpad: prop.integer(2, { min: 0 }),
  /** Pixels above and below the bar. */
  ypad: prop.integer(2, { min: 0 }),
  /** How much of the bar is filled, from 0 to 100. */
  value: prop.number(0, { min: 0, max: 100, affectsSize: false }),
  /** The label. Without one, the value shows as a percentage. */
  text: prop.string(null),
  /** For an unknown amount: 0 is not begun, each increase moves a block, and 2147483647 is done. -1 shows `value`. */
  pulse: prop.integer(-1, { min: -1, affectsSize: false }),
  /** Whether the bar grows from its end. */
  inverted: prop.boolean(false, { affectsSize: false }),
  /** Where the label sits, from 0 (start) to 1 (end). */
  textXalign: prop.number(0.5, { min: 0, max: 1, affectsSize: false }),
  /** Where the label sits, from 0 (top) to 1 (bottom). */
  textYalign: prop.number(0.5, { min: 0, max: 1, affectsSize: false }),
}) {
  // One element draws the trough, the bar and the label. A label in two colours is slow to paint, so only one that the
  // bar's end crosses has them.
  static override readonly styles = css`
    .progress {
      border-radius: min(3px, var(--_radius));
      background-repeat: no-repeat;
      background-color: var(--_trough);
      background-image: linear-gradient(var(--_bar) 0 0);
      text-align: center;
      white-space: pre;
      forced-color-adjust: none;
    }
    .progress[data-label='covered'] {
      color: var(--_on-bar);
    }
    .progress[data-label='split'] {
      background-image:
        linear-gradient(var(--_on-bar) 0 0), linear-gradient(currentcolor 0 0), linear-gradient(var(--_bar) 0 0);
      background-clip: text, text, border-box;
      -webkit-text-fill-color: transparent;
    }
  `;

  override getDisplayText(): string {
    return this.text ?? (this.pulse < 0 ? `${Math.round(this.value)}%` : '');
  }

  override getNodeArea(host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    const area = inset(cellArea, this.xpad, this.ypad);
    if (this.height >= 0) return area;
    const height = Math.min(area.height, host.lineHeight());
    area.y += Math.floor(this.yalign * (area.height - height));
    area.height = height;
    return area;
  }

  override setUpNode({ element }: CellNode): void {
    element.className += ' progress';
    element.setAttribute('role', 'progressbar');
  }

  override render(node: CellNode, host: CellHost, area: Rectangle): void {
    const text = this.getDisplayText();
    const isRightToLeft = host.direction === 'rtl';
    const length = this.#filledLength;
    const start = this.inverted === isRightToLeft ? this.#filledStart : 100 - this.#filledStart - length;
    node.setText(text);
    const textWidth = host.measureText(text, host.font, area.width);
    const labelWidth = (100 * (textWidth + 2)) / area.width;
    const labelStart = (isRightToLeft ? 1 - this.textXalign : this.textXalign) * (100 - labelWidth);
    const overlap = Math.min(start + length, labelStart + labelWidth) - Math.max(start, labelStart);
    const label = overlap <= 0 ? null : overlap < labelWidth - 0.01 ? 'split' : 'covered';
    const size = `${length}% 100%`;
    node.setAttribute('data-label', label);
    const sizes = label === 'split' ? `${size}, auto, ${size}` : size;
    if (node.changed('sizes', sizes)) node.element.style.backgroundSize = sizes;
    node.setStyle(
      'background-position-x',
      start > 0 ? `${px((start * area.width) / 100)}${label === 'split' ? ', 0' : ''}` : null,
    );
    node.setAttribute('aria-label', node.label || words.progress);
    node.setAttribute('aria-valuenow', this.pulse < 0 ? String(this.value) : null);
    node.setAttribute('aria-valuetext', this.text);

    const isCentred = this.textXalign === 0.5;
    const spareHeight = area.height - host.lineHeight();
    node.setStyle('text-align', isCentred ? null : 'start');
    node.setStyle('text-indent', isCentred ? null : px(this.textXalign * (area.width - textWidth)));
    node.setStyle('padding-top', spareHeight > 0 ? px(this.textYalign * spareHeight) : null);
  }

  protected override measureWidth(host: CellHost): number {
    return Math.max(NARROWEST, host.measureText(this.text ?? '100%') + 8);
  }

  protected override measureHeight(host: CellHost): number {
    return host.lineHeight();
  }

  get #filledLength(): number {
    if (this.pulse < 0) return this.value;
    return this.pulse === 0 ? 0 : this.pulse >= FINISHED ? 100 : BLOCK;
  }

  get #filledStart(): number {
    if (this.pulse <= 0 || this.pulse >= FINISHED) return 0;
    const step = this.pulse % (2 * PULSES_ACROSS);
    return (Math.min(step, 2 * PULSES_ACROSS - step) / PULSES_ACROSS) * (100 - BLOCK);
  }
}
