import { css } from '../../base/css.js';

export const groupingStyles = css`
  .scroller {
    --_group: var(--cell-group-background, color-mix(in srgb, var(--_text) 4%, var(--_base)));
  }
  :where(.row[data-heading], .footer .row) {
    background: var(--_group);
  }
  .row[data-heading],
  .row[data-heading] > [data-frozen] {
    box-shadow: inset 0 -1px var(--_border);
  }
  .row.row[data-heading] > .cell:not([data-frozen]) {
    border-inline-end: 0;
  }
  .caption {
    position: absolute;
    inset-block: 0;
    display: flex;
    gap: 6px;
    align-items: center;
    font-weight: 600;
    white-space: pre;
    pointer-events: none;
  }
  .caption > * {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }
  .caption .count {
    flex: none;
  }
  .caption .count,
  .caption [data-name]::before {
    font-weight: 400;
    opacity: 0.8;
  }
  .caption [data-name]::before {
    content: attr(data-name) ' ';
  }
  .caption[data-end] .total {
    margin-inline-start: auto;
  }
  .footer {
    position: sticky;
    bottom: 0;
    z-index: 3;
    min-width: 100%;
    border-top: 1px solid var(--_border);
  }
  .footer .row {
    position: relative;
    height: calc(var(--_line) + 12px);
  }
`;
