import { css } from '../../base/css.js';

export const treeViewStyles = css`
  .row {
    display: flex;
    position: absolute;
    inset-inline: 0;
    contain: strict;
  }
  .row[data-stuck] {
    position: sticky;
  }
  /* Nothing among the rows rises above the header. */
  .sheet {
    isolation: isolate;
  }
  /* Firefox lays out a row with a contained size on its own, and its sticky cells then lose their places. */
  .row:has(> [data-frozen]) {
    contain: layout paint;
  }
  .row.row:has(.editor) {
    z-index: 1;
    contain: layout;
  }
  /* Frozen cells inherit this, to cover the others. */
  :where(.row:has(> [data-frozen])) {
    background: var(--_base);
  }
  .cell {
    flex: none;
    box-sizing: border-box;
    height: 100%;
  }
  .header .cell,
  [aria-busy] > .cell,
  .cell:has(> :not(.node)) {
    position: relative;
  }
  @media (hover) {
    .row:hover:not([part~='selected'], [part~='separator']) {
      background: var(--_hover);
    }
  }
  [part~='cursor']:not(:has(> [id]))::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 2;
    pointer-events: none;
  }
  [part~='cursor']::after,
  .cell[id] {
    outline: var(--_ring, none);
    outline-offset: -2px;
  }
  .cell[id]:has(.node:not([hidden]) ~ .node:not([hidden])) {
    --_cell-ring: var(--_ring);
  }
  /* Above the editors and resize handles of the columns that scroll under it. */
  .cell.cell[data-frozen] {
    position: sticky;
    z-index: 2;
    background: inherit;
    border-inline-end: 1px solid var(--_border);
  }
  .cell.cell[data-frozen='end'] {
    border-inline: solid var(--_border);
    border-inline-width: 1px 0;
  }
  :not([data-frozen='end']) + [data-frozen='end'] {
    margin-inline-start: auto;
  }
  :is([data-grid='horizontal'], [data-grid='both']) .row > .cell {
    border-bottom: 1px solid var(--_border);
  }
  :is([data-grid='vertical'], [data-grid='both']) .row > :not([data-frozen]) {
    border-inline-end: 1px solid var(--_border);
  }

  .expander {
    position: absolute;
    top: 0;
    width: 18px;
    height: 100%;
  }
  .expander::before,
  .indicator::before {
    content: '';
    display: block;
    position: absolute;
    inset: calc(50% - 6px) 3px auto;
    width: 12px;
    height: 12px;
    background: currentcolor;
    clip-path: polygon(8% 28%, 92% 28%, 50% 78%);
    forced-color-adjust: none;
  }
  .expander::before {
    opacity: 0.75;
  }
  .expander:hover::before {
    opacity: 1;
  }
  [aria-expanded='false'] .expander::before {
    rotate: -90deg;
  }
  .expander:dir(rtl),
  .lines:dir(rtl) {
    scale: -1 1;
  }
  .lines {
    --_line-image: linear-gradient(color-mix(in srgb, currentcolor 35%, transparent) 0 0);
    position: absolute;
    inset: 0;
    pointer-events: none;
    forced-color-adjust: none;
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 3;
  }
  .head > * {
    display: flex;
    overflow-x: clip;
    min-height: var(--cell-header-height, calc(var(--_line) + 12px));
    border-bottom: 1px solid var(--_border);
    background: var(--cell-header-background, var(--_base));
    color: var(--_dim);
    font-weight: 600;
  }
  .head .cell {
    display: flex;
    align-items: center;
    height: auto;
    padding: 0 8px;
    border-inline-end: 1px solid var(--_border);
    background: inherit;
    outline-offset: -2px;
  }
  .head [data-control] {
    padding: 0;
  }
  .head [data-control]:has(+ [data-control]),
  .head .cell:last-child {
    border-inline-end: 0;
  }
  .head .cell:focus-visible {
    outline: 2px solid var(--_focus);
  }
  .header [data-clickable]:hover {
    background: var(--_hover);
  }
  .header [data-sort],
  .header [data-clickable]:hover {
    color: var(--_text);
  }
  .header .cell::before,
  .header .cell::after {
    content: '';
    flex: var(--_alignment, 0);
  }
  .header .cell::after {
    flex: calc(1 - var(--_alignment, 0));
  }
  .head [data-reorderable] {
    touch-action: pan-y;
  }
  .title {
    overflow-x: clip;
    min-width: 0;
    text-overflow: ellipsis;
    white-space: pre;
  }
  .content {
    display: inline-block;
    padding-block: 2px;
    vertical-align: top;
    white-space: nowrap;
  }
  .indicator {
    position: relative;
    order: 1;
    flex: none;
    align-self: stretch;
    width: 18px;
  }
  .tools {
    display: flex;
    order: 2;
    align-self: stretch;
    margin-inline: 4px -4px;
  }
  @media (pointer: coarse) {
    .tools {
      min-height: 40px;
    }
  }
  .tools:empty {
    display: none;
  }
  [data-sort='ascending'] .indicator::before {
    rotate: 180deg;
  }
  .indicator[data-rank]::after {
    content: attr(data-rank);
    position: absolute;
    inset-inline-start: 15px;
    top: 50%;
    font-size: 0.7em;
    line-height: 1;
  }
  .resizer {
    position: absolute;
    inset-block: 0;
    inset-inline-end: -4px;
    z-index: 1;
    width: 9px;
    cursor: col-resize;
    touch-action: none;
  }
  :last-child > .resizer {
    inset-inline-end: 0;
  }
  [data-frozen='end'] > .resizer {
    inset-inline: -4px auto;
  }
  /* The browser animates a transform while scripts hold the page. */
  [part~='busy'] {
    position: absolute;
    inset: 0 0 auto;
    z-index: 5;
    height: 3px;
    background: linear-gradient(var(--_focus) 0 0) center / 40% no-repeat;
    forced-color-adjust: none;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part~='busy'] {
      animation: busy 0.8s ease-in-out infinite alternate;
    }
  }
  @keyframes busy {
    from {
      transform: translateX(-30%);
    }
    to {
      transform: translateX(30%);
    }
  }
`;
