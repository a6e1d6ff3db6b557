import { css } from '../base/css.js';

/** The fields and buttons of toolbars and forms. In a slot of the class `controls`, the page's plain buttons match them. */
export const controlStyles = css`
  .control,
  .controls::slotted(button:not([class])) {
    box-sizing: border-box;
    min-width: 0;
    min-height: 30px;
    margin: 0;
    padding: 0 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_base);
    color: var(--_text);
    font: inherit;
    font-weight: normal;
    outline-offset: -1px;
  }
  input.control {
    appearance: none;
    -webkit-user-select: text;
    user-select: text;
  }
  button.control,
  .controls::slotted(button:not([class])) {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    padding: 0 10px;
    cursor: pointer;
  }
  .controls::slotted(button:not([class]):disabled) {
    color: var(--_dim);
    cursor: default;
  }
  .controls::slotted(button:not([class])[hidden]) {
    display: none;
  }
  .controls::slotted(button:not([class]):enabled:hover),
  button.control:hover,
  button.control[aria-expanded='true'] {
    background: var(--_hover);
  }
  .control:focus-visible {
    outline: 2px solid var(--_focus);
  }
  .control[aria-invalid='true'] {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  .control::placeholder {
    color: var(--_dim);
  }
  @media (pointer: coarse) {
    .control,
    .controls::slotted(button:not([class])) {
      min-height: 40px;
    }
    /* With smaller text, Safari zooms in on a field that gets the focus. */
    input.control,
    select.control {
      font-size: max(1em, 16px);
    }
  }
`;
