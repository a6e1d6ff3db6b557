import { css } from '../../base/css.js';

export const viewStyles = css`
  /* Without a size from the page, a view has a bounded one of its own, whatever the number of rows. */
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    contain: size;
    contain-intrinsic-size: 400px 400px;
    min-width: 0;
    min-height: 0;
    /* With "hidden", Firefox gives the scroller none of the intrinsic height. */
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_base);
    outline: none;
  }
  /* With a background of its own, the browser scrolls it without painting the rows again. */
  .scroller {
    background: var(--_base);
    contain: strict;
    position: absolute;
    inset: 0;
    will-change: scroll-position;
  }
  .scroller:focus-visible {
    --_ring: 2px solid color-mix(in srgb, currentcolor 60%, transparent);
  }
  .scroller:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
  }
  .marker {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    border: 1px solid var(--_focus);
    pointer-events: none;
  }
  .field {
    display: block;
    box-sizing: border-box;
    margin: 0;
    padding: 0 var(--_inset, 8px);
    border: 2px solid var(--_focus);
    border-radius: min(3px, var(--_radius));
    outline: none;
    background: var(--_base);
    color: var(--_text);
    font: inherit;
    resize: none;
  }
  ::placeholder {
    color: var(--_dim);
  }
  .field[aria-invalid='true'] {
    border-color: var(--_error);
  }
  /* A few words that float beside something. */
  .bubble.bubble {
    width: max-content;
    padding: 5px 9px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .status {
    position: absolute;
    inset: auto 0 0;
    display: grid;
    place-items: center;
    color: var(--_dim);
    text-align: center;
    pointer-events: none;
  }
  .status > * {
    padding: 8px 16px;
    pointer-events: auto;
  }
  .status [part~='error'] {
    color: var(--_error);
  }
  .banner > * {
    margin: 10px;
    border: 1px solid;
    border-radius: var(--_radius);
    background: var(--_base);
  }
  .banner > [part~='notice'] {
    z-index: 4;
    border-color: var(--_border);
    color: var(--_text);
    box-shadow: 0 2px 8px #0003;
    pointer-events: none;
  }
  .status button {
    margin-inline-start: 6px;
    font: inherit;
  }
`;
