import { css } from '../../base/css.js';

export const comboBoxStyles = css`
  :host {
    display: inline-grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    max-width: 100%;
    outline: none;
    vertical-align: middle;
  }
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    grid-auto-flow: column;
    box-sizing: border-box;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_text) 4%, var(--_base));
    box-shadow: 0 1px 1px #0001;
    cursor: default;
  }
  .frame:not(.disabled, .typed):hover,
  .typed:not(.closed) .arrow:hover {
    background: var(--cell-hover-background, color-mix(in srgb, var(--_text) 9%, var(--_base)));
  }
  .frame:has(:focus-visible) {
    outline: 2px solid var(--_focus);
    outline-offset: -1px;
  }
  .frame.bare {
    border-color: transparent;
    background: none;
    box-shadow: none;
  }
  .disabled,
  .closed:not(.disabled) .arrow {
    opacity: 0.5;
  }
  .face,
  input {
    grid-area: 1 / 1;
    min-width: 0;
    outline: none;
  }
  .face {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-items: center;
    align-content: center;
    padding: 5px 0;
    padding-inline-start: 6px;
  }
  .face::before {
    content: '';
    height: calc(1lh + 4px);
  }
  /* A search needs room, and the rows of a server cannot be measured beforehand. */
  .roomy .face::before {
    width: 12em;
  }
  .face::before,
  .face > * {
    grid-area: 1 / 1;
  }
  .placeholder {
    overflow: hidden;
    padding: 0 4px;
    color: var(--_dim);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .with-path {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .with-path > * {
    min-width: 0;
  }
  /* The ancestors give way before the row does. */
  [part~='path'] {
    flex-shrink: 1000;
    overflow: hidden;
    color: var(--_dim);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .with-path > [part~='path'] {
    padding-inline-start: 4px;
  }
  [part~='clear']::before,
  [part~='chip-remove']::before {
    content: '';
    display: block;
    width: 10px;
    height: 10px;
    margin: auto;
    background: currentcolor;
    clip-path: polygon(
      0 12%,
      12% 0,
      50% 38%,
      88% 0,
      100% 12%,
      62% 50%,
      100% 88%,
      88% 100%,
      50% 62%,
      12% 100%,
      0 88%,
      38% 50%
    );
    forced-color-adjust: none;
  }
  .failed .placeholder,
  .failed input::placeholder {
    color: var(--_error);
  }
  input {
    box-sizing: border-box;
    padding: 7px 10px;
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  input::placeholder {
    color: var(--_dim);
  }
  .face + input {
    width: 0;
    min-width: 100%;
    padding-block: 0;
  }
  :not(.searching) > .face + input {
    opacity: 0;
    cursor: default;
  }
  .searching .face {
    visibility: hidden;
  }
  .typed:not(.bare),
  .frame.searching {
    background: var(--_base);
  }
  .arrow {
    display: grid;
    place-content: center;
    width: 30px;
    border-start-end-radius: inherit;
    border-end-end-radius: inherit;
  }
  .typed:not(.bare) .arrow {
    border-inline-start: 1px solid var(--_border);
  }
  .arrow::before {
    content: '';
    width: 12px;
    height: 12px;
    background: currentcolor;
    clip-path: polygon(8% 28%, 92% 28%, 50% 78%);
    forced-color-adjust: none;
  }
  /* As the editor of a cell it has the height of the row. */
  :host([part~='editor']) .frame {
    border: 2px solid var(--_focus);
    border-radius: min(3px, var(--_radius));
    outline: none;
  }
  :host([part~='editor']) .face {
    padding: 0;
  }
  :host([part~='editor']) input {
    padding: 0 4px;
    text-align: inherit;
    unicode-bidi: plaintext;
  }
  :host([part~='editor']) .arrow {
    width: 20px;
  }
  :host([aria-invalid='true']) .frame {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
`;
