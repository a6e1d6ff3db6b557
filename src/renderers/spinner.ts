import { css } from '../base/css.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellHost } from '../layout/cell-host.js';
import { CellRenderer, type CellFlags } from '../layout/cell-renderer.js';
import type { CellNode } from '../layout/cell-node.js';
import type { Rectangle } from '../layout/geometry.js';
import { iconSizeProperty, pixelsOfIconSize } from './pixbuf.js';

const PULSES_PER_TURN = 12;

/** Shows that something is under way. */
export class CellRendererSpinner extends CellRenderer.withProperties({
  /** Pixels left and right of the spinner. */
  xpad: prop.integer(2, { min: 0 }),
  /** Whether the spinner shows. It takes up its room either way. */
  active: prop.boolean(false, { affectsSize: false }),
  /** With 0 the spinner turns by itself. Otherwise each increase turns it by a twelfth. */
  pulse: prop.integer(0, { min: 0, affectsSize: false }),
  /** The size of the spinner, as that of an icon. */
  size: iconSizeProperty(),
}) {
  static override readonly styles = css`
    .spinner[role] {
      border: 2px solid color-mix(in srgb, currentcolor 20%, transparent);
      border-top-color: currentcolor;
      border-radius: 50%;
      animation: spin 1s linear infinite;
      forced-color-adjust: none;
    }
    @media (prefers-reduced-motion) {
      .spinner[role] {
        animation: none;
      }
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }
  `;

  /** @internal */
  override getNodeArea(host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    return this.alignContent(host, cellArea, this.measureWidth(), this.measureHeight());
  }

  override setUpNode({ element }: CellNode): void {
    element.className += ' spinner';
  }

  override render(node: CellNode): void {
    node.setAttribute('role', this.active ? 'progressbar' : null);
    node.setAttribute('aria-label', this.active ? words.loading : null);
    node.setStyle('animation', this.pulse > 0 ? 'none' : null);
    node.setStyle('rotate', this.pulse > 0 ? `${(this.pulse % PULSES_PER_TURN) / PULSES_PER_TURN}turn` : null);
  }

  protected override measureWidth(): number {
    return pixelsOfIconSize(this.size);
  }

  protected override measureHeight(): number {
    return pixelsOfIconSize(this.size);
  }
}
