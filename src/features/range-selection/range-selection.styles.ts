import { css } from '../../base/css.js';

export const rangeStyles = css`
  [data-ranges] {
    caret-color: transparent;
    overflow-wrap: normal;
  }
  [data-ranges] > * {
    caret-color: auto;
  }
  /* The rows of the range are selected too, but it is the cells that must stand out. */
  [data-ranges] .row[part~='selected'] {
    --_selected-ink: inherit;
    --_selected-fill: inherit;
    --_bar: inherit;
    --_on-bar: inherit;
    --_trough: inherit;
    background: color-mix(in srgb, var(--_text) 4%, var(--_base));
    color: inherit;
  }
  [data-ranges] .row .cell[id] {
    --_ring: none;
  }
  .cell:is([part~='in-range'], [data-edges]) {
    position: relative;
  }
  .row > .cell:is([part~='in-range'], [data-edges])::before {
    content: '';
    position: absolute;
    inset: 0 0 -1px;
    border: 0 solid var(--_focus);
    pointer-events: none;
    forced-color-adjust: none;
  }
  .row > .cell.cell[data-edges~='bottom']::before {
    bottom: 0;
    border-bottom-width: 1px;
  }
  .row > .cell.cell[data-edges~='top']::before {
    border-top-width: 1px;
  }
  .row > .cell.cell[data-edges~='start']::before {
    border-inline-start-width: 1px;
  }
  .row > .cell.cell[data-edges~='end']::before {
    border-inline-end-width: 1px;
  }
  .cell[part~='in-range']:not([part~='active-cell'])::before {
    background: var(--cell-range-background, color-mix(in srgb, var(--_focus) 16%, transparent));
  }
  .row > .cell.cell.cell[part~='active-cell']::before {
    bottom: 0;
    border-width: 2px;
  }
  [data-ranges]:not(:focus-within) .row > .cell.cell::before {
    border-color: var(--_control-border);
  }

  .handle {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    width: 8px;
    height: 8px;
    margin-block-start: -4px;
    margin-inline-start: -4px;
    border: 1px solid var(--_base);
    background: var(--_focus);
    cursor: crosshair;
    touch-action: none;
    forced-color-adjust: none;
  }
  /* What can be hit is larger than what shows. */
  .handle::after {
    content: '';
    position: absolute;
    inset: -3px;
  }
  .handle[data-touch] {
    width: 14px;
    height: 14px;
    margin-block-start: -7px;
    margin-inline-start: -7px;
    border-radius: 7px;
  }
  .handle[data-touch]::after {
    inset: -10px;
  }
  .handle[data-touch][part='fill-handle'] {
    width: 22px;
    height: 8px;
    margin-block-start: -4px;
    margin-inline-start: -11px;
  }

  .composer {
    position: absolute;
    top: 0;
    z-index: 2;
    width: 1px;
    height: 1px;
    opacity: 0;
    white-space: pre;
    -webkit-user-select: text;
    user-select: text;
    pointer-events: none;
  }
  .composer.field {
    --_inset: 4px;
    width: max-content;
    align-content: center;
    opacity: 1;
  }

  .range-summary {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    align-items: center;
    gap: 16px;
    box-sizing: border-box;
    height: 28px;
    padding: 0 10px;
    overflow: hidden;
    border-top: 1px solid var(--_border);
    color: var(--_dim);
    font-size: 0.86em;
    font-variant-numeric: tabular-nums;
    white-space: pre;
  }
  .range-summary > :first-child {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .range-summary b {
    color: var(--_text);
    font-weight: 600;
  }
  .range-summary span + span {
    margin-inline-start: 10px;
  }
  .scroller[data-summary] {
    margin-bottom: 28px;
  }
`;
