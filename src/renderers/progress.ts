import { css } from '../base/css.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellHost } from '../layout/cell-host.js';
import { CellRenderer, type CellFlags } from '../layout/cell-renderer.js';
import type { CellNode } from '../layout/cell-surface.js';
import { inset, type Rectangle } from '../layout/geometry.js';
import { px } from './dom.js';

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
  // One element draws it all: the first gradient colours the letters and the second the bar behind them.
  static override readonly styles = css`
    .progress {
      --_ink: var(--_selected-ink, var(--_text));
      --_stops: transparent var(--_from, 0%), var(--_selected-ink, var(--_accent)) 0 var(--_to), transparent 0;
      border-radius: 3px;
      background:
        linear-gradient(
            90deg,
            var(--_ink) var(--_from, 0%),
            var(--_selected-fill, var(--_on-accent)) 0 var(--_to),
            var(--_ink) 0
          )
          text,
        linear-gradient(90deg, var(--_stops)) color-mix(in srgb, var(--_ink) 12%, transparent);
      -webkit-text-fill-color: transparent;
      text-align: center;
      white-space: pre;
      forced-color-adjust: none;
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
    node.setStyle('--_from', start > 0 ? `${start}%` : null);
    node.setStyle('--_to', `${start + length}%`);
    node.setAttribute('aria-label', node.label || words.progress);
    node.setAttribute('aria-valuenow', this.pulse < 0 ? String(this.value) : null);
    node.setAttribute('aria-valuetext', this.text);

    const isCentred = this.textXalign === 0.5;
    const spareHeight = area.height - host.lineHeight();
    node.setStyle('text-align', isCentred ? null : 'start');
    node.setStyle('text-indent', isCentred ? null : px(this.textXalign * (area.width - host.measureText(text))));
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
