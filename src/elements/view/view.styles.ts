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
  .band,
  .marker {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    border: 1px solid var(--_focus);
    pointer-events: none;
  }
  .band {
    background: color-mix(in srgb, var(--_focus) 20%, transparent);
  }
  .marker {
    box-shadow: inset 0 0 0 1px var(--_focus);
    border-radius: min(2px, var(--_radius));
  }
  .editor {
    position: absolute;
    z-index: 1;
    -webkit-user-select: text;
    user-select: text;
  }
  [part~='editor'] {
    width: 100%;
    height: 100%;
    min-width: 0;
    min-height: 0;
  }
  .editor > :is(input, textarea),
  .search {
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
  [aria-invalid='true'] {
    border-color: var(--_error) !important;
  }
  .search {
    position: absolute;
    inset-block-end: 10px;
    inset-inline-end: 24px;
    width: min(14em, 70%);
    height: 2.2em;
    border-radius: var(--_radius);
    box-shadow: 0 2px 8px #0003;
  }
  .problem[popover],
  .tooltip[popover],
  .drag-icon.drag-icon {
    width: max-content;
    padding: 5px 9px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .problem[popover] {
    border-color: var(--_error);
    color: var(--_error);
  }
  .drag-icon.drag-icon {
    position: fixed;
    top: -100px;
    border-radius: var(--_radius);
    background: var(--_accent);
    color: var(--_on-accent);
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
  .status button {
    margin-inline-start: 6px;
    font: inherit;
  }
`;
