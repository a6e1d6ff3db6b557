import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { ROOT } from '../../model/slots/slots.js';
import type { Captions } from '../../viewport/table/captions.js';
import { TableRow } from '../../viewport/table/table-row.js';
import type { TableStage } from '../../viewport/table/table-stage.js';

/** The row of grand totals. It follows the last row, and stays at the bottom while there are more than fit. */
export class Footer {
  readonly #row: TableRow;
  readonly #band: PooledNode;

  constructor(
    private readonly stage: TableStage,
    root: ShadowRoot,
  ) {
    this.#row = new TableRow(root);
    this.#row.setAttribute('part', 'footer');
    this.#band = new PooledNode(create('div', { class: 'footer', role: 'rowgroup' }, this.#row.element));
  }

  /** Call this before a frame reads the viewport's size. */
  show(isShown: boolean): void {
    const { viewport } = this.stage;
    const { element } = this.#band;
    if (isShown === (viewport.footer === element)) return;
    viewport.footer = isShown ? element : null;
    if (isShown) viewport.elements.sheet.after(element);
    else element.remove();
  }

  draw(captions: Captions, hasNews: boolean): void {
    const { stage } = this;
    const row = this.#row;
    if (!stage.viewport.footer) return;
    row.setAttribute('aria-rowindex', String(stage.headerRows + stage.count + 1));
    const hasOtherColumns = row.changed('columns', stage.shownColumns);
    if (!hasOtherColumns && !hasNews) return;
    this.#band.setStyle('width', px(stage.width));
    row.showColumns(stage.shownColumns, stage.layout.visible);
    for (const [column, cell] of row.cells) captions.paint(cell.showCaption(), ROOT, column);
  }
}
