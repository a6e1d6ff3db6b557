import type { ViewContext } from '../../elements/view/context.js';
import type { TableCell } from '../../viewport/table/table-row.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import { contains, type Block } from './block.js';
import type { Ranges } from './ranges.js';

/** Marks each selected cell, for the eye and for screen readers. Unlike an overlay, that suits frozen columns too. */
export class RangePainter {
  /** What a drag of the fill handle would fill. It is outlined in place of the range. */
  preview: Block | null = null;

  constructor(
    context: ViewContext,
    private readonly stage: TableStage,
    private readonly ranges: Ranges,
  ) {
    const { scroller } = context;
    const setActive = (isActive: boolean) => {
      scroller.toggleAttribute('data-ranges', isActive);
      stage.selectsCells = isActive;
      stage.redraw();
    };
    setActive(true);
    context.on('drawn', () => this.#paint());
    context.keep(() => {
      setActive(false);
      for (const row of stage.nodes) for (const cell of row.cells.values()) unmark(cell);
    });
  }

  #paint(): void {
    const { stage } = this;
    const { blocks, dataBlocks, active } = this.ranges;
    const outlined = this.preview ?? blocks.at(-1);
    const indexes = stage.shownColumns.map((column) => stage.columns.indexOf(column));
    for (const { index: row, cells } of stage.nodes) {
      const inRow = dataBlocks.filter(({ top, bottom }) => row >= top && row <= bottom);
      stage.shownColumns.forEach((shown, at) => {
        const [cell, column] = [cells.get(shown), indexes[at]];
        if (!cell) return;
        const isSelected = inRow.some((block) => contains(block, row, column));
        const isActive = row === active?.row && column === active.column;
        mark(
          cell,
          isSelected,
          isActive,
          outlined && contains(outlined, row, column) ? edgesAt(outlined, row, column) : null,
        );
      });
    }
  }
}

function edgesAt({ top, bottom, left, right }: Block, row: number, column: number): string {
  const across = (row === top ? 'top ' : '') + (row === bottom ? 'bottom ' : '');
  return across + (column === left ? 'start ' : '') + (column === right ? 'end' : '');
}

function mark(cell: TableCell, isSelected: boolean, isActive: boolean, edges: string | null): void {
  cell.setAttribute('aria-selected', String(isSelected));
  cell.setAttribute('data-edges', edges);
  cell.setPart('in-range', isSelected);
  cell.setPart('active-cell', isActive);
}

function unmark(cell: TableCell): void {
  mark(cell, false, false, null);
  cell.setAttribute('aria-selected', null);
}
