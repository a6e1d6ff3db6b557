import { css } from '../../base/css.js';

export const filterStyles = css`
  [part~='filter-button'] > .icon {
    width: 14px;
    stroke-width: 1.4;
  }
  .icon-button[part~='active'] {
    color: var(--_focus);
  }
  .icon-button[part~='active'] > .icon {
    fill: currentcolor;
  }
  .header .cell:has([part~='filter-button'][part~='active']) {
    box-shadow: inset 0 -2px var(--_focus);
    color: var(--_text);
  }

  .head > .filters {
    contain: inline-size;
  }
  .head .filters > .cell {
    padding: 3px 4px;
  }
  .filters .control {
    width: 100%;
    padding: 0 6px;
  }
  .filters button.control:not([part~='active']) {
    color: var(--_dim);
  }

  .filter:popover-open {
    display: flex;
    width: 272px;
    outline: none;
  }
  .filter form,
  .filter .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: 8px;
    min-width: 0;
    min-height: 0;
  }
  .filter form {
    margin: 0;
    padding: 10px;
  }
  .filter .body:empty,
  .filter .note:empty,
  .filter .problem:empty {
    display: none;
  }
  .filter label {
    display: grid;
    grid-template-columns: 1fr 3fr;
    align-items: center;
    gap: 8px;
  }
  .filter .note {
    color: var(--_dim);
  }
  .filter .problem {
    color: var(--_error);
  }
  .filter .buttons {
    display: flex;
    justify-content: space-between;
    gap: 8px;
  }
  .filter button.control[type='submit'] {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
    outline-offset: 1px;
    forced-color-adjust: none;
  }
  .filter .values {
    --cell-row-height: 28px;
    height: calc(clamp(2, var(--_count, 2), 8.5) * var(--cell-row-height) + 2px);
    min-height: 58px;
  }
  @media (pointer: coarse) {
    .filter .values {
      --cell-row-height: 40px;
    }
  }
`;
