import { css } from '../base/css.js';
import { create } from './dom.js';

const SVG = 'http://www.w3.org/2000/svg';

/** What a shadow root with icons or icon buttons needs. */
export const iconStyles = css`
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: none;
  }
  .icon-button {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_dim);
    cursor: pointer;
    outline-offset: -2px;
  }
  .icon-button:hover,
  .icon-button[aria-expanded='true'] {
    background: color-mix(in srgb, var(--_text) 10%, transparent);
    color: var(--_text);
  }
  .icon-button:focus-visible {
    outline: 2px solid var(--_focus);
  }
`;

/** A line drawing in the colour of the text. `outline` is an SVG path in a square of 16 units. */
export function createIcon(outline: string): SVGElement {
  const [icon, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  icon.setAttribute('class', 'icon');
  icon.setAttribute('viewBox', '0 0 16 16');
  icon.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  icon.append(path);
  return icon;
}

export function createIconButton(outline: string, attributes: Readonly<Record<string, string>>): HTMLButtonElement {
  return create('button', { type: 'button', class: 'icon-button', ...attributes }, createIcon(outline));
}
