import { css } from '../../base/css.js';

/** The colours of all elements, each from a public property or from the default for the colour scheme. */
export const themeStyles = css`
  :host {
    --_base: var(--cell-background, light-dark(#fff, #2b2b2b));
    --_text: var(--cell-color, light-dark(#1f2326, #f1f1f0));
    --_dim: var(--cell-dim-color, light-dark(#62686c, #a9acae));
    --_border: var(--cell-border-color, light-dark(#d3cfcb, #4a4a4a));
    --_control-border: light-dark(#8d8a86, #8a8a8a);
    --_accent: var(--cell-accent, light-dark(#1c71d8, #2568bd));
    --_on-accent: var(--cell-on-accent, #fff);
    --_hover: var(--cell-hover-background, color-mix(in srgb, var(--_text) 6%, var(--_base)));
    --_focus: var(--cell-focus-color, light-dark(#1c71d8, #78aeed));
    --_error: light-dark(#c01c28, #ff7b72);
    --_bar: var(--_accent);
    --_on-bar: var(--_on-accent);
    --_trough: color-mix(in srgb, var(--_text) 12%, var(--_base));
    --_radius: var(--cell-radius, 6px);
    color: var(--_text);
    -webkit-tap-highlight-color: transparent;
    /* Ticks and bars are backgrounds, which a printer would otherwise leave out. */
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  :host([hidden]) {
    display: none !important;
  }
  @media (forced-colors: active) {
    :host {
      --_base: Canvas;
      --_text: CanvasText;
      --_dim: CanvasText;
      --_border: CanvasText;
      --_control-border: CanvasText;
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_hover: Canvas;
      --_focus: Highlight;
    }
  }
  /* Text is measured by its font alone, so nothing else that changes its width may be inherited. */
  .cells,
  [popover] {
    letter-spacing: normal;
    word-spacing: normal;
    text-transform: none;
    text-indent: 0;
    text-align: start;
    font-stretch: normal;
    font-variant-numeric: normal;
    font-feature-settings: normal;
    font-variant-caps: normal;
    text-shadow: none;
    white-space: normal;
    word-break: normal;
    overflow-wrap: normal;
    hyphens: manual;
  }
  .cells {
    line-height: var(--_line, normal);
    -webkit-user-select: none;
    user-select: none;
    cursor: default;
  }
  .scroller {
    overflow: auto;
    overflow-anchor: none;
    outline: none;
  }
  .sheet {
    position: relative;
    overflow: clip;
  }
  /* A press selects, which draws the lines anew. Firefox and WebKit send no click if what was pressed has gone. */
  .node.text > * {
    pointer-events: none;
  }
  [part~='selected'] {
    --_selected-ink: var(--_on-accent);
    --_selected-fill: var(--_accent);
    --_bar: var(--_on-accent);
    --_on-bar: var(--_accent);
    --_trough: #0003;
    background: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  [part~='separator'] {
    background: linear-gradient(var(--_border) 0 0) center / 100% 1px no-repeat;
    forced-color-adjust: none;
  }
  /* No rule may find a cell by its row's part, or each change of "odd" would restyle all of them. */
  [aria-busy] > .cell::after,
  .item[part~='placeholder']::after {
    content: '';
    position: absolute;
    inset: calc(50% - 4px) 25% calc(50% - 4px) 8px;
    border-radius: 4px;
    background: color-mix(in srgb, currentcolor 10%, transparent);
  }
  .item {
    position: absolute;
    border-radius: calc(var(--_radius) - 2px);
    contain: size layout style;
  }
  [popover] {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_base);
    color: var(--_text);
    box-shadow: 0 3px 12px #0003;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
