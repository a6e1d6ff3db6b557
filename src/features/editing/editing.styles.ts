import { css } from '../../base/css.js';

export const editingStyles = css`
  .editor {
    position: absolute;
    z-index: 1;
    -webkit-user-select: text;
    user-select: text;
  }
  /* These outgrow their cell, which may be in the last row or column. */
  .sheet:has(.editor > :is(textarea, input[type])) {
    overflow: visible;
  }
  [part~='editor'] {
    width: 100%;
    height: 100%;
    min-width: 0;
    min-height: 0;
  }
  .editor > [aria-invalid='true'] {
    border-color: var(--_error) !important;
  }
  .problem[popover] {
    border-color: var(--_error);
    color: var(--_error);
  }
`;
