import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { ColumnRef } from '../../model/columns.js';
import { rendererOf } from '../layout/layout-element.js';
import { createText } from '../renderer/create-text.js';

/** The width of an item's text, unless the page gives the items one. */
const USUAL_WIDTH = 96;

/** The column to show in each way, or -1. */
export type Shortcuts = Readonly<Record<'text' | 'markup' | 'pixbuf', ColumnRef>>;

export interface ItemSettings {
  readonly itemOrientation: 'vertical' | 'horizontal';
  readonly itemWidth: number;
  readonly itemPadding: number;
}

/** The renderers behind `text-column`, `markup-column` and `pixbuf-column`. */
export class ItemCells {
  readonly #pixbuf = rendererOf(document.createElement('cell-renderer-pixbuf'));
  readonly #text = createText({ wrapMode: 'word-char', xpad: 2 });
  #area: CellArea | null = null;
  #columns: Shortcuts = { text: -1, markup: -1, pixbuf: -1 };

  /** Returns whether they are other columns than before, which then calls for a `sync`. */
  setColumns(columns: Shortcuts): boolean {
    const { text, markup, pixbuf } = this.#columns;
    this.#columns = columns;
    return text !== columns.text || markup !== columns.markup || pixbuf !== columns.pixbuf;
  }

  sync(area: CellArea, settings: ItemSettings): void {
    const { text, markup, pixbuf } = this.#columns;
    const { itemWidth, itemPadding } = settings;
    const isVertical = settings.itemOrientation === 'vertical';
    const before = this.#area;
    this.#area = area;
    // A renderer that stays is left in place, since removing it would cancel its editor.
    const pack = (cell: CellRenderer, attribute: string, column: ColumnRef, position: number) => {
      if ((area !== before || column === -1) && before?.cells.includes(cell)) before.remove(cell);
      if (column === -1) return;
      if (!area.cells.includes(cell)) {
        area.add(cell, area instanceof CellAreaBox ? { expand: position < 0 } : {});
        area.reorder(cell, position);
      }
      area.addAttribute(cell, attribute, column);
    };
    const room = itemWidth > 0 ? itemWidth - 2 * (itemPadding + this.#text.xpad) : USUAL_WIDTH;
    Object.assign(this.#pixbuf, { yalign: isVertical ? 1 : 0.5 });
    Object.assign(this.#text, {
      xalign: isVertical ? 0.5 : 0,
      yalign: isVertical ? 0 : 0.5,
      wrapWidth: Math.max(1, isVertical || itemWidth < 0 ? room : Math.floor(room / 2)),
    });
    pack(this.#pixbuf, 'pixbuf', pixbuf, 0);
    if (before?.cells.includes(this.#text)) before.attributeDisconnect(this.#text, markup === -1 ? 'markup' : 'text');
    if (markup === -1) pack(this.#text, 'text', text, -1);
    else pack(this.#text, 'markup', markup, -1);
  }
}
