import { clamp } from '../../base/property.js';
import { px } from '../../dom/dom.js';
import type { Slot } from '../../model/slots/slots.js';
import type { ViewColumn } from '../../state/view-column.js';
import type { TableCell, TableRow } from './table-row.js';
import type { TableStage } from './table-stage.js';

/** Writes a row's place, its state and its cells to its element, as far as they have changed. */
export class TablePainter {
  readonly #background = { x: 0, y: 0, width: 0, height: 0 };

  constructor(private readonly stage: TableStage) {}

  paint(row: TableRow): void {
    const { stage } = this;
    const { rows, selection, cursor } = stage.state;
    const { slot, index } = row;
    const height = stage.cellsHeightAt(index);
    const isSelected = selection.has(slot);
    const isCursor = slot === cursor.slot;
    // A pinned row may be further away than a browser can place it.
    const stuckAt = stage.stuck.get(slot);
    const top =
      stuckAt === undefined
        ? clamp(stage.viewport.topOf(index), -1e4, 1e7)
        : stuckAt + stage.viewport.headerHeight + stage.viewport.stickyTop;
    if (row.changed('stuck', stuckAt === undefined ? undefined : height))
      this.#stick(row, stuckAt !== undefined, height);
    if (row.changed('y', top)) row.element.style.top = px(top);
    if (row.changed('height', height)) row.element.style.height = px(height);
    else if (!row.isStale && !this.#hasChanged(row, isSelected, isCursor)) return;
    this.#hasChanged(row, isSelected, isCursor);

    const isSeparator = stage.state.isSeparator(slot);
    const isLoaded = rows.isHeading(slot) || stage.isLoaded(rows.iterOf(slot));
    const isGroup = isLoaded && rows.isGroup(slot);
    const kind = (isGroup ? ' group' : index % 2 ? ' odd' : '') + (stuckAt === undefined ? '' : ' pinned');
    const ownParts = `row${kind}${stage.partsOf(isSelected, isCursor, isSeparator, isLoaded)}`;
    row.setAttribute('data-heading', isGroup ? '' : null);
    row.setAttribute('id', isCursor ? stage.idOf(slot) : null);
    row.setAttribute('aria-rowindex', stage.isGrid ? String(index + stage.headerRows + 1) : null);
    row.setAttribute('aria-selected', selection.mode === 'none' || isSeparator ? null : String(isSelected));
    row.setAttribute('aria-busy', isLoaded ? null : 'true');
    this.#describeLevel(row);

    if (row.changed('columns', stage.shownColumns)) row.showColumns(stage.shownColumns, stage.layout.visible);
    row.setAttribute(
      'part',
      stage.decorators.items.reduce((parts, decorate) => parts + decorate(row), ownParts),
    );
    const keepsCells = !row.changed('look', withState(height, isSelected, isCursor)) && !row.isStale && !isCursor;
    row.cells.forEach((cell, column) => {
      const hasOtherWidth = cell.changed('column-width', column.width);
      if (hasOtherWidth || !keepsCells) this.#drawCell(cell, slot, column, isSeparator || !isLoaded ? 0 : height);
    });
  }

  /** A stuck row is in the flow, where it must take no room. */
  #stick(row: TableRow, isStuck: boolean, height: number): void {
    row.setAttribute('data-stuck', isStuck ? '' : null);
    // One that is pushed out slides under those before it.
    row.setStyle('z-index', isStuck ? String(Math.max(3, 99 - this.stage.state.rows.depthOf(row.slot))) : null);
    row.setStyle('margin-bottom', isStuck ? px(-height) : null);
    row.isStale = true;
  }

  /** Whether anything about a row that is not among its values is different from when it was drawn. */
  #hasChanged(row: TableRow, isSelected: boolean, isCursor: boolean): boolean {
    const { stage } = this;
    const hasOtherState = row.changed('state', withState(row.index, isSelected, isCursor));
    return row.changed('seen-columns', stage.shownColumns) || hasOtherState;
  }

  #describeLevel(row: TableRow): void {
    const { stage } = this;
    const { rows } = stage.state;
    const { slot } = row;
    const position = stage.indent.isTree ? rows.positionOf(slot) : null;
    row.setAttribute('aria-level', position && String(rows.depthOf(slot)));
    row.setAttribute('aria-posinset', position && String(position.index + 1));
    row.setAttribute('aria-setsize', position && String(position.count));
    row.setAttribute('aria-expanded', position && rows.hasChildren(slot) ? String(rows.isExpanded(slot)) : null);
  }

  /** A cell of height 0 is left blank. */
  #drawCell(cell: TableCell, slot: Slot, column: ViewColumn, height: number): void {
    const { stage } = this;
    const flags = stage.flagsOf(slot, column);
    const isIndented = column === stage.expanderColumn && stage.indent.isTree;
    cell.setAttribute('id', flags.includes('focused') ? `${stage.idOf(slot)}-${column.x}` : null);
    cell.showExpander(isIndented && height > 0 ? stage.indent.expanderAt(slot) : null);
    cell.showLines(isIndented ? stage.indent.linesOf(slot) : null);
    const { captions } = stage;
    const isCaptioned = captions && height > 0 && !column.isControl && !stage.hasRenderers(slot, column);
    if (isCaptioned) captions.paint(cell.showCaption(), slot, column);
    else cell.hideCaption();
    if (height === 0 || isCaptioned) {
      cell.surface.finish();
      return;
    }
    cell.surface.label = column.settings.title;
    this.#background.width = column.width;
    this.#background.height = height;
    column.area.render(
      column.context,
      stage.host,
      cell.surface,
      this.#background,
      stage.loadAt(slot, column, height),
      flags,
    );
  }
}

/** One number that changes when any of the three does. */
function withState(number: number, isSelected: boolean, isCursor: boolean): number {
  return number * 4 + Number(isSelected) + 2 * Number(isCursor);
}
