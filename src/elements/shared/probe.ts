import { css } from '../../base/css.js';

/** No event tells an element of a new font, direction or row height. Each changes the size of a `.probe`, which can be observed. */
export const probeStyles = css`
  .probe {
    position: absolute;
    top: 0;
    min-height: var(--cell-row-height, 0);
    margin-bottom: var(--cell-row-padding, 3px);
    padding-right: var(--cell-row-padding, 0);
    overflow: hidden;
    white-space: nowrap;
    visibility: hidden;
  }
  .probe::before {
    content: 'Width of a font';
    display: block;
    height: 0;
  }
  .probe:dir(rtl)::before {
    padding-left: 1px;
  }
`;
