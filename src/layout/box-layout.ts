import { BoxFrame } from './box-frame.js';
import type { CellAreaBoxContext } from './cell-area-box-context.js';
import type { CellAllocCallback } from './cell-area.js';
import { groupCells, type Box, type BoxCell, type CellGroup } from './cell-groups.js';
import type { CellHost } from './cell-host.js';
import type { Orientation, Rectangle, SizeRequest } from './geometry.js';
import { shareInPlace, totalOf } from './share.js';

const STOPPED = -1;

/**
 * Measures and places the current row of a box, for one packing of its cells. It reuses its objects from row to row. A
 * *length* runs along the box and a *breadth* across it; -1 stands for any. A *section* is the part of the length that
 * a group of cells gets.
 */
export class BoxLayout {
  readonly #box: Box;
  readonly #along: Orientation;
  readonly #across: Orientation;
  readonly #spacing: number;
  readonly #groups: readonly CellGroup[];
  readonly #cells: readonly BoxCell[];
  readonly #expandingGroups: number;
  readonly #frame: BoxFrame;
  /** The first and last visible cells of the row. */
  #first: BoxCell | undefined;
  #last: BoxCell | undefined;

  constructor(box: Box) {
    this.#box = box;
    this.#along = box.orientation;
    this.#across = box.orientation === 'horizontal' ? 'vertical' : 'horizontal';
    this.#spacing = box.spacing;
    this.#groups = groupCells(box);
    this.#cells = this.#groups.flatMap((group) => group.cells);
    this.#expandingGroups = this.#groups.filter((group) => group.expand).length;
    this.#frame = new BoxFrame(box.orientation === 'horizontal');
  }

  measureLength(context: CellAreaBoxContext, host: CellHost, breadth: number): SizeRequest {
    this.#readVisibility();
    this.#measureGroups(host, breadth);
    context.addRow(this.#groups, breadth);
    return totalOf(this.#cells, this.#spacing);
  }

  measureBreadth(context: CellAreaBoxContext, host: CellHost, length: number): SizeRequest {
    this.#readVisibility();
    if (length >= 0) this.#sizeCellsToSections(context, host, length);
    // A lone cell gets the whole length. Its text must wrap to that, even if the context has no widths to share out.
    if (this.#cells.length === 1 && this.#cells[0].renderer.breaksIntoLines) this.#cells[0].size = length;
    const most = { minimum: 0, natural: 0 };
    for (const { present, renderer, size } of this.#cells) {
      if (!present) continue;
      const { minimum, natural } = this.#box.requestRenderer(renderer, this.#across, host, length < 0 ? -1 : size);
      most.minimum = Math.max(most.minimum, minimum);
      most.natural = Math.max(most.natural, natural);
    }
    context.push(this.#across, length, most);
    return most;
  }

  place(
    context: CellAreaBoxContext,
    host: CellHost,
    cellArea: Rectangle,
    backgroundArea: Rectangle,
    callback: CellAllocCallback,
  ): void {
    if (this.#cells.length === 1 && cellArea.width >= 0 && cellArea.height >= 0) {
      // The last cell takes what is left, so a lone one, as most columns have, takes it all.
      const { renderer } = this.#cells[0];
      if (renderer.visible) callback(renderer, cellArea, backgroundArea);
      return;
    }
    this.#readVisibility();
    this.#frame.setAreas(cellArea, backgroundArea, host.direction === 'rtl');
    const horizontal = this.#along === 'horizontal';
    const length = horizontal ? context.allocatedWidth : context.allocatedHeight;
    const breadth = horizontal ? context.allocatedHeight : context.allocatedWidth;
    if (length > 0 && this.#cells.length > 1) {
      this.#cutSections(context, host, length, context.recordsFor(breadth) ? breadth : -1);
      if (horizontal) this.#lendEmptySections(host);
      this.#placeInSections(host, callback);
    } else {
      this.#shareForPlacing(host, this.#cells, this.#frame.length);
      this.#report(this.#cells, 0, callback);
    }
  }

  // Measuring

  #readVisibility(): void {
    this.#first = this.#last = undefined;
    for (const group of this.#groups) {
      group.shown = false;
      for (const cell of group.cells) {
        cell.present = cell.renderer.visible;
        if (!cell.present) continue;
        group.shown = true;
        this.#first ??= cell;
        this.#last = cell;
      }
    }
  }

  #measureCell(host: CellHost, cell: BoxCell, breadth: number): void {
    const { minimum, natural } = this.#box.requestRenderer(cell.renderer, this.#along, host, breadth);
    cell.minimum = minimum;
    cell.natural = natural;
  }

  #measureGroups(host: CellHost, breadth: number): void {
    for (const group of this.#groups) {
      for (const cell of group.cells) if (cell.present) this.#measureCell(host, cell, breadth);
      const { minimum, natural } = totalOf(group.cells, this.#spacing);
      group.minimum = minimum;
      group.natural = natural;
    }
  }

  // Sections

  /** Shares `length` among the groups by their records, which are the same for all rows: that lines the rows up. */
  #cutSections(context: CellAreaBoxContext, host: CellHost, length: number, breadth: number): void {
    const groups = this.#groups;
    let records = context.recordsFor(breadth);
    if (!records?.covers(groups)) {
      this.#measureGroups(host, breadth);
      records = context.addRow(groups, breadth);
    }
    records.fill(groups);
    shareInPlace(length, groups, this.#spacing, this.#expandingGroups);

    let afterAll = 0;
    let afterShown = 0;
    for (const group of groups) {
      if (!group.present) continue;
      group.start = group.aligned ? afterAll : afterShown;
      afterAll += group.size + this.#spacing;
      afterShown = group.start + (group.shown ? group.size + this.#spacing : 0);
    }
  }

  /** An aligned cell with nothing to show gives its section to a neighbour that would be cut. No other cell moves. */
  #lendEmptySections(host: CellHost): void {
    const groups = this.#groups;
    let before: CellGroup | undefined;
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i];
      if (!group.shown) continue;
      if (!group.aligned || !isEmpty(group, host)) {
        before = group;
        continue;
      }
      const after = groups.at(i + 1);
      if (before && this.#isCut(host, before)) {
        group.start += group.size;
        before.size = group.start - this.#spacing - before.start;
        group.size = 0;
      } else if (after?.shown && !after.aligned && this.#isCut(host, after)) {
        after.start -= group.size;
        after.size += group.size;
        group.size = 0;
      }
    }
  }

  #isCut(host: CellHost, group: CellGroup): boolean {
    for (const cell of group.cells) if (cell.present) this.#measureCell(host, cell, -1);
    const room = Math.min(group.size, this.#frame.length - group.start);
    return totalOf(group.cells, this.#spacing).natural > room;
  }

  #sizeCellsToSections(context: CellAreaBoxContext, host: CellHost, length: number): void {
    this.#cutSections(context, host, length, -1);
    for (const { shown, cells, size } of this.#groups) {
      if (!shown) continue;
      if (cells.length === 1) {
        cells[0].size = size;
      } else {
        for (const cell of cells) if (cell.present) this.#measureCell(host, cell, -1);
        shareInPlace(size, cells, this.#spacing);
      }
    }
  }

  // Placing

  #placeInSections(host: CellHost, callback: CellAllocCallback): void {
    let cursor = 0;
    for (const { shown, aligned, fixedSize, cells, start, size } of this.#groups) {
      if (!shown) continue;
      if (aligned) cursor = start;
      if (cursor > this.#frame.length) return;
      const cell = cells[0];
      if (cells.length > 1) {
        this.#shareForPlacing(host, cells, start + size - cursor);
      } else if (fixedSize || cell === this.#last) {
        cell.size = size;
      } else {
        this.#measureCell(host, cell, this.#frame.breadth);
        cell.size = Math.min(cell.natural, size);
      }
      cursor = this.#report(cells, cursor, callback);
      if (cursor === STOPPED) return;
    }
  }

  /** The row's last cell takes whatever is left, so its request matters only if a cell before it can give way. */
  #shareForPlacing(host: CellHost, cells: readonly BoxCell[], length: number): void {
    let flexible = false;
    for (const cell of cells) {
      if (!cell.present) continue;
      if (cell === this.#last && !flexible) return;
      this.#measureCell(host, cell, this.#frame.breadth);
      cell.size = cell.minimum;
      flexible ||= cell.expand || cell.natural > cell.minimum;
    }
    shareInPlace(length, cells, this.#spacing);
  }

  /** Reports cells one after another from `cursor`. Returns where the next begins, or `STOPPED`. */
  #report(cells: readonly BoxCell[], cursor: number, callback: CellAllocCallback): number {
    const frame = this.#frame;
    for (const cell of cells) {
      if (!cell.present) continue;
      if (cursor > frame.length) return STOPPED;
      if (frame.report(callback, cell.renderer, cursor, cell.size, cell === this.#first, cell === this.#last)) {
        return STOPPED;
      }
      cursor += cell.size + this.#spacing;
    }
    return cursor;
  }
}

function isEmpty({ cells }: CellGroup, host: CellHost): boolean {
  for (const { present, renderer } of cells) if (present && !renderer.isEmpty(host)) return false;
  return true;
}
