import { css } from '../../base/css.js';

/** For the view's shadow root. */
export const holderStyles = css`
  .toolbar {
    display: block;
    position: absolute;
    inset: 0 0 auto;
  }
`;

export const toolbarStyles = css`
  :host {
    display: block;
    container-type: inline-size;
    border-bottom: 1px solid var(--_border);
    background: var(--cell-header-background, var(--_base));
  }
  [hidden] {
    display: none !important;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 8px;
  }
  [part~='search'] {
    flex: 0 1 220px;
    min-width: 80px;
  }
  /* One line that scrolls, so that the rows do not move under the pointer when a chip comes. */
  .chips {
    display: flex;
    flex: 1 1 0;
    gap: 6px;
    align-items: start;
    min-width: 0;
    /* Its scrollbar has room in the bar's padding. */
    min-height: 36px;
    margin-bottom: -8px;
    overflow-x: auto;
    scrollbar-width: thin;
  }
  /* WebKit's own scrollbar lies over the chips and takes their clicks. */
  @supports selector(::-webkit-scrollbar-thumb) {
    .chips {
      scrollbar-width: auto;
    }
    .chips::-webkit-scrollbar {
      height: 4px;
    }
    .chips::-webkit-scrollbar-thumb {
      border-radius: 2px;
      background: var(--_dim);
    }
  }
  .chip {
    display: flex;
    flex: none;
    max-width: 320px;
    min-height: 26px;
    border: 1px solid transparent;
    border-radius: 99px;
    background: color-mix(in srgb, var(--_focus) 16%, var(--_base));
    font-size: 0.93em;
  }
  .chip > span {
    align-self: center;
    overflow: hidden;
    padding-inline-start: 10px;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
    white-space: nowrap;
  }
  .chip > .icon-button {
    width: 26px;
    margin-inline-start: auto;
    border-radius: inherit;
    color: inherit;
  }
  [part~='count'] {
    color: var(--_dim);
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
    white-space: nowrap;
  }
  button.control {
    flex: none;
  }
  @container (width < 1100px) {
    .bar {
      flex-wrap: wrap;
      row-gap: 3px;
    }
    [part~='search'] {
      flex: 1 1 0;
      max-width: 280px;
      margin-inline-end: auto;
    }
    /* This breaks the line. */
    .bar::after {
      content: '';
      order: 1;
      width: 100%;
    }
    .chips {
      order: 2;
    }
    [part~='count'] {
      order: 3;
    }
  }
  @container (width < 520px) {
    button.control > span {
      display: none;
    }
  }
`;
