import { css } from '../../base/css.js';
import { adoptStyles, dropStyles } from '../../dom/dom.js';

const styles = css`
  :host::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 5;
    border: 1px solid var(--_frame, var(--_border)) !important;
    border-radius: inherit;
    pointer-events: none;
  }
`;

/**
 * A reset such as Tailwind's gives every element `border: 0 solid`, and any rule of the page beats those of a shadow root.
 * The frame is then drawn inside. A page that wants none writes `border: 0` or `border: none`, whose style is not `solid`.
 */
export function keepFrame(root: ShadowRoot): void {
  const { borderTopWidth, borderBottomWidth, borderTopStyle } = getComputedStyle(root.host);
  const isReset = borderTopStyle === 'solid' && borderTopWidth === '0px' && borderBottomWidth === '0px';
  (isReset ? adoptStyles : dropStyles)(root, styles);
}
