import { css } from '../../base/css.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { AncestorSticker } from '../../viewport/table/ancestor-sticker.js';

const styles = css`
  :where(.row[data-stuck]) {
    background: var(--_base);
    box-shadow: 0 1px var(--_border);
  }
`;

/** Keeps the ancestors of the top row in view above it, as a code editor does with the lines that enclose one. */
export function stickyAncestors(context: ViewContext, { stage, settings }: Table): void {
  const sticker = new AncestorSticker(stage, () => Infinity);
  context.on('preparing', () => {
    stage.sticker = settings.stickyAncestors ? sticker : null;
    if (stage.sticker) context.addStyles(styles);
  });
}
