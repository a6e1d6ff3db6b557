import { words } from '../../base/words.js';
import type { ViewContext } from '../../elements/view/context.js';
import { checkFetchable, whileLoaded, type FetchProgress } from '../../model/paged/while-loaded.js';
import {
  blockBetween,
  contains,
  heightOf,
  indexesFrom,
  placesIn,
  sizeOf,
  widthOf,
  type Block,
  type Place,
} from './block.js';
import type { BlockWriter, Entry } from './block-writer.js';
import { TooManyCells, type CellContent, type Contents } from './clipboard-formats.js';
import type { Ranges } from './ranges.js';
import { seriesOf } from './series.js';
import type { SheetCells } from './sheet-cells.js';

const BLANK: CellContent = { text: '' };

/** Copies, pastes, clears and fills the selected cells. Those that change cells return whether they did. */
export class BlockEdits {
  /** `limit` gives the most cells that one action may take. */
  constructor(
    private readonly context: ViewContext,
    private readonly ranges: Ranges,
    private readonly cells: SheetCells,
    private readonly writer: BlockWriter,
    private readonly limit: () => number,
  ) {}

  /** The rows and columns that have a selected cell, closed up into one block. `null` if the user was told why not. */
  copy(): Contents | null {
    const blocks = this.ranges.dataBlocks;
    return this.#allows(blocks) ? this.#contentsOf(blocks) : null;
  }

  /** Whether the selected cells can be copied only by `fetchCopy`. */
  get needsFetching(): boolean {
    const blocks = this.ranges.dataBlocks;
    const { model } = this.context;
    if (!model.server || sizeOf(blocks) > this.limit()) return false;
    const isMissing = (row: number) => model.loadStateOf(this.cells.iterAt(row)) !== 'ready';
    return blocks.some(({ top, bottom }) => indexesFrom(top, bottom).some(isMissing));
  }

  /** As `copy`, once a server has sent the rows. */
  async fetchCopy(progress: FetchProgress): Promise<Contents> {
    const { context, cells } = this;
    const blocks = this.ranges.dataBlocks;
    const indexes = [...new Set(blocks.flatMap(({ top, bottom }) => indexesFrom(top, bottom)))];
    checkFetchable(indexes.length);
    const rows = indexes.map((row) => cells.iterAt(row));
    const [{ count }, columns] = [context.state.rows, [...context.stage.columns]];
    return whileLoaded(context.model, { rows }, progress, () => {
      context.catchUp();
      // One placeholder may have stood for all the rows of a group, which the range then does not cover.
      const isSame =
        context.state.rows.count === count &&
        indexes.every((row, at) => cells.iterAt(row) === rows[at]) &&
        columns.every((column, at) => context.stage.columns[at] === column);
      if (!isSame) throw new Error(words.changedWhileFetching);
      return this.#contentsOf(blocks);
    });
  }

  #contentsOf(blocks: readonly Block[]): Contents {
    const { cells } = this;
    const union = (indexesOf: (block: Block) => number[]) =>
      [...new Set(blocks.flatMap(indexesOf))].sort((a, b) => a - b);
    const rows = union((block) => this.#rowsOf(block));
    const columns = union(({ left, right }) => indexesFrom(left, right));
    const isSelected = (row: number, column: number) => blocks.some((block) => contains(block, row, column));
    return rows.map((row) => columns.map((column) => (isSelected(row, column) ? cells.contentAt(row, column) : BLANK)));
  }

  /** `read` gives what to paste, or throws once that is found to be more than the limit. */
  paste(read: (limit: number) => Contents): boolean {
    const blocks = this.ranges.dataBlocks;
    const contents = this.#within(read);
    const block = blocks.at(-1);
    const width = contents.reduce((most, { length }) => Math.max(most, length), 0);
    if (width === 0) return false;
    if (block && width === 1 && contents.length === 1) return this.#writeAll('paste', contents[0][0]);
    const { start, active } = this.ranges;
    // Without a selected cell, as in a view that has no rows yet, it goes to the start.
    const corner = { row: active?.row ?? 0, column: start.column };
    return this.#pasteBlock(contents, width, block ?? blockBetween(corner, corner));
  }

  clear(): boolean {
    return this.#writeAll('clear', BLANK);
  }

  /** Copies the first row of each rectangle to its other rows. One of a single row gets the row above. */
  fillDown(): boolean {
    const blocks = this.ranges.dataBlocks;
    if (!this.#allows(blocks)) return false;
    const entries = blocks.flatMap((block) => {
      const top = heightOf(block) === 1 ? Math.max(0, block.top - 1) : block.top;
      return this.#continue({ ...block, top, bottom: top }, { ...block, top }, true);
    });
    return this.writer.write('fill', entries);
  }

  /** `target` is `source`, made longer in one direction. */
  fill(source: Block, target: Block, copiesOnly: boolean): boolean {
    if (!this.#allows([target])) return false;
    const entries = this.#continue(source, target, copiesOnly);
    // Select before writing, while the indexes are still right. If the change sorts the rows, the range follows them.
    this.ranges.cover(target);
    return this.writer.write('fill', entries);
  }

  #pasteBlock(contents: Contents, width: number, block: Block): boolean {
    const { end } = this.ranges;
    const selectedRows = this.#rowsOf(block).length;
    // A range that is a multiple of the block is tiled with it.
    const isTiled = selectedRows > 0 && selectedRows % contents.length === 0 && widthOf(block) % width === 0;
    const right = isTiled ? block.right : Math.min(end.column, block.left + width - 1);
    const rows = this.#rowsFrom(block.top, isTiled ? selectedRows : contents.length);
    const target = { ...block, right, bottom: rows.at(-1) ?? block.top };
    if (!this.#allows([target])) return false;
    const added = this.writer.mayAddRows ? Math.max(0, contents.length - rows.length) : 0;
    for (let count = 1; count <= added; count++) rows.push(end.row + count);

    const entries: Entry[] = [];
    rows.forEach((row, line) => {
      const given = contents[line % contents.length];
      for (let column = block.left; column <= right; column++) {
        const content = given.at((column - block.left) % width);
        if (content) entries.push({ row, column, content });
      }
    });
    const leftOut = isTiled ? 0 : countOf(contents) - entries.length;
    if (end.row >= 0) this.ranges.cover(target);
    const isWritten = this.writer.write('paste', entries, leftOut > 0 ? words.cellsLeftOut(leftOut) : '');
    if (isWritten && added > 0) this.#coverAdded(target, end.row + added);
    return isWritten;
  }

  /** In a sorted or filtered view the new rows may be anywhere, and the range stays as it is. */
  #coverAdded(block: Block, lastRow: number): void {
    const { model, filter } = this.context.state.rows;
    this.context.catchUp();
    if (!model.isSorted && !filter && this.ranges.end.row === lastRow) this.ranges.cover({ ...block, bottom: lastRow });
  }

  #writeAll(cause: 'paste' | 'clear', content: CellContent): boolean {
    const blocks = this.ranges.dataBlocks;
    if (!this.#allows(blocks)) return false;
    const entries = Array.from(placesIn(blocks), ({ row, column }) => ({ row, column, content }));
    return this.writer.write(
      cause,
      entries.filter(({ row }) => this.cells.hasCells(row)),
    );
  }

  /** What goes into the cells of `target` that are not in `source`. Each column or row is continued by itself. */
  #continue(source: Block, target: Block, copiesOnly: boolean): Entry[] {
    const { cells } = this;
    const isVertical = widthOf(source) === widthOf(target);
    const [rows, columns] = [this.#rowsOf(target), indexesFrom(target.left, target.right)];
    const lines: Place[][] = isVertical
      ? columns.map((column) => rows.map((row) => ({ row, column })))
      : rows.map((row) => columns.map((column) => ({ row, column })));
    const isSource = ({ row, column }: Place) => contains(source, row, column);
    return lines.flatMap((line) => {
      const first = line.findIndex(isSource);
      const given = line.filter(isSource).map(({ row, column }) => cells.contentAt(row, column));
      if (given.length === 0) return [];
      const series = copiesOnly ? null : seriesOf(given.map(({ text, value }) => value ?? text));
      return line.flatMap((place, at) => {
        if (isSource(place)) return [];
        const like = given[(((at - first) % given.length) + given.length) % given.length];
        return { ...place, content: series ? { text: '', value: series(at - first) } : like };
      });
    });
  }

  #rowsOf({ top, bottom }: Block): number[] {
    return indexesFrom(top, bottom).filter((row) => this.cells.hasCells(row));
  }

  /** As many rows as there are, up to `count`. Separators are stepped over. */
  #rowsFrom(top: number, count: number): number[] {
    const { cells } = this;
    const rows: number[] = [];
    for (let row = top, last = this.ranges.end.row; row <= last && rows.length < count; row++) {
      if (cells.hasCells(row) || cells.isWaiting(row)) rows.push(row);
    }
    return rows;
  }

  #within(read: (limit: number) => Contents): Contents {
    try {
      const contents = read(this.limit());
      if (countOf(contents) <= this.limit()) return contents;
    } catch (error) {
      if (!(error instanceof TooManyCells)) throw error;
    }
    this.context.notify(words.tooManyCells(this.limit()));
    return [];
  }

  /** Tells the user if there are too many cells, or some that a server has yet to send. */
  #allows(blocks: readonly Block[]): boolean {
    const isWaiting = ({ top, bottom }: Block) => indexesFrom(top, bottom).some((row) => this.cells.isWaiting(row));
    if (sizeOf(blocks) > this.limit()) this.context.notify(words.tooManyCells(this.limit()));
    else if (blocks.some(isWaiting)) this.context.notify(words.rowsNotLoaded);
    else return blocks.length > 0;
    return false;
  }
}

function countOf(contents: Contents): number {
  return contents.reduce((sum, { length }) => sum + length, 0);
}
