import { css } from '../../base/css.js';

export const choicesStyles = css`
  /* The editor of a selected row would hand that row's colours down. */
  .popup {
    --_selected-ink: initial;
    --_selected-fill: initial;
    overflow: hidden;
  }
  .popup.covered .popup:not(.covered) {
    visibility: visible;
  }
  .popup.covered {
    visibility: hidden;
  }
  .back {
    display: none;
    flex: none;
    align-items: center;
    gap: 6px;
    min-height: 44px;
    padding: 0 10px;
    border: 0;
    border-bottom: 1px solid var(--_border);
    background: none;
    color: var(--_focus);
    font: inherit;
  }
  .in-place > .back {
    display: flex;
  }
  .popup:popover-open {
    display: flex;
    flex-direction: column;
  }
  .popup .scroller {
    max-height: var(--cell-popup-max-height, 24em);
    overflow-x: hidden;
    overscroll-behavior: contain;
  }
  .item[part~='open']:not([part~='selected']) {
    background: var(--_hover);
  }
  .item[part~='parent'] {
    box-shadow: 0 1px var(--_border);
  }
  .item[aria-haspopup]::after {
    position: absolute;
    inset-inline-end: 4px;
    top: calc(50% - 5px);
  }
  .item[aria-haspopup]::after,
  .back::before {
    content: '';
    width: 10px;
    height: 10px;
    background: currentcolor;
    clip-path: polygon(28% 5%, 80% 50%, 28% 95%);
    forced-color-adjust: none;
  }
  .item:dir(rtl)::after,
  .back:dir(ltr)::before {
    scale: -1 1;
  }
  .popup:has(.status:not(:empty)) {
    min-width: min(16em, 90vw);
  }
  .status > * {
    padding: 8px 12px;
    color: var(--_dim);
  }
  .status [part~='error'] {
    color: var(--_error);
  }
  .status button {
    margin-inline-start: 8px;
    font: inherit;
  }
`;
