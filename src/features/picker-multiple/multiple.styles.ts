import { css } from '../../base/css.js';

export const multipleStyles = css`
  /* Its own width is that of a box which the page has not sized: the chips must not widen that. */
  .field {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    box-sizing: border-box;
    width: 16em;
    min-width: 100%;
    max-width: 100%;
    padding: 4px;
  }
  .field.folded {
    flex-wrap: nowrap;
    overflow: hidden;
  }
  .field > input,
  .field > .face {
    flex: 1 1 0;
    order: 1;
    width: 0;
    padding: 0;
  }
  .field > input {
    min-width: 36px;
    height: calc(1lh + 6px);
    padding: 0 6px;
  }
  .field > input:focus:not(:placeholder-shown) {
    flex-basis: 4em;
  }
  .field > .face {
    position: relative;
    margin-inline-start: -4px;
  }
  .field > .face::before {
    width: 0;
    height: calc(1lh + 6px);
  }
  .field .placeholder {
    padding-inline-start: 10px;
  }
  .chips {
    display: contents;
  }
  [part~='chip'],
  [part~='more'] {
    display: flex;
    flex: none;
    align-items: center;
    box-sizing: border-box;
    max-width: 100%;
    min-height: calc(1lh + 6px);
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) - 2px);
    background: color-mix(in srgb, var(--_accent) 16%, var(--_base));
    white-space: nowrap;
  }
  [part~='more'] {
    padding: 0 6px;
    background: var(--_trough);
  }
  [part~='chip'] {
    padding-inline-start: 3px;
  }
  [part~='chip']:has(:focus) {
    outline: 2px solid var(--_focus);
    outline-offset: -1px;
  }
  [part~='chip'] .cells {
    position: relative;
    flex: none;
    overflow-x: clip;
  }
  [part~='chip'] [part~='path']:not(:empty) {
    overflow: hidden;
    padding-inline-start: 4px;
    text-overflow: ellipsis;
  }
  [part~='chip'] .alone {
    padding-inline-end: 4px;
    color: inherit;
  }
  [part~='chip-remove'] {
    flex: none;
    align-self: stretch;
    width: 24px;
    padding: 0;
    border: 0;
    border-radius: inherit;
    outline: none;
    background: none;
    color: inherit;
  }
  [part~='chip-remove']:enabled:hover {
    background: #8884;
  }
  @media (pointer: coarse) {
    [part~='chip'],
    [part~='more'] {
      min-height: 32px;
    }
    [part~='chip-remove'] {
      width: 32px;
    }
  }
  :host([part~='editor']) .field {
    padding-block: 0;
  }
  :host([part~='editor']) .field > *,
  :host([part~='editor']) .field > .face::before,
  :host([part~='editor']) .chips > * {
    height: calc(1lh + 2px);
    min-height: 0;
  }

  .list-header {
    flex: none;
    border-bottom: 1px solid var(--_border);
  }
  [part~='choose-all'],
  [part~='limit']:not(:empty) {
    display: block;
    box-sizing: border-box;
    width: 100%;
    padding: 7px 11px;
    border: 0;
    background: none;
    color: var(--_dim);
    font: inherit;
    text-align: start;
  }
  [part~='choose-all'] {
    min-height: var(--_least-height, 0);
    color: var(--_focus);
  }
  [part~='choose-all']:hover {
    background: var(--_hover);
  }
  [part~='tick'] {
    position: absolute;
    top: calc(50% - 8px);
    box-sizing: border-box;
    width: 16px;
    height: 16px;
    border: 1px solid var(--_selected-ink, var(--_control-border));
    border-radius: min(4px, var(--_radius));
    forced-color-adjust: none;
  }
  :is([part~='checked'], [part~='mixed']) > [part~='tick'] {
    border-color: transparent;
    background: var(--_bar);
  }
  :is([part~='checked'], [part~='mixed']) > [part~='tick']::after {
    content: '';
    position: absolute;
    inset: 1px;
    background: var(--_on-bar);
    clip-path: polygon(8% 55%, 21% 42%, 40% 61%, 80% 19%, 93% 32%, 40% 87%);
  }
  .item[part~='mixed'] > [part~='tick']::after {
    clip-path: inset(42% 15%);
  }
  [aria-disabled] > [part~='tick'] {
    opacity: 0.4;
  }
`;
