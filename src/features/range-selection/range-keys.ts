import { clamp } from '../../base/property.js';
import type { KeyHandler } from '../../dom/key-map.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { MovementStep } from '../../elements/view/cursor-keys.js';
import { modifiersOf } from '../../elements/view/input.js';
import { seek } from '../../state/view-state.js';
import { blockBetween, sizeOf, type Block, type Place } from './block.js';
import type { Ranges } from './ranges.js';
import type { SheetCells } from './sheet-cells.js';

/** These keys are offered before those of other features, which act on whole rows. */
export const KEY_ORDER = -10;

/** Moves the active cell, and with Shift the far corner of the range, by the keys of a spreadsheet. */
export class RangeKeys {
  constructor(
    private readonly context: ViewContext,
    private readonly ranges: Ranges,
    private readonly cells: SheetCells,
  ) {
    const bind = (chords: string, handler: KeyHandler) => context.bindKey(chords, handler, KEY_ORDER);
    const bindPair = (step: MovementStep, back: string, forth: string) =>
      bind(`any+${back} any+${forth}`, (event) => this.#move(step, event.key === back ? -1 : 1, event));
    bindPair('display-lines', 'ArrowUp', 'ArrowDown');
    bindPair('visual-positions', 'ArrowLeft', 'ArrowRight');
    bindPair('pages', 'PageUp', 'PageDown');
    bindPair('buffer-ends', 'Home', 'End');
    bind(
      'Mod+a',
      () => context.fire('select-all', null, true) && this.#widen(() => blockBetween(ranges.start, ranges.end)),
    );
    bind('Shift+Space', () => {
      this.#widen((block) => ({ ...block, left: ranges.start.column, right: ranges.end.column }));
      ranges.tickRows();
    });
    bind('Mod+Space', () => this.#widen((block) => ({ ...block, top: 0, bottom: ranges.end.row })));
    bind('Escape', () => ranges.active !== null && sizeOf(ranges.blocks) > 1 && ranges.select(ranges.active));
  }

  #widen(change: (block: Block) => Block): void {
    const block = this.ranges.blocks.at(-1);
    if (block) this.ranges.cover(change(block));
  }

  #move(step: MovementStep, count: number, event: KeyboardEvent): void {
    const { context, ranges } = this;
    const { extend, modify } = modifiersOf(event);
    if (!context.fire('move-cursor', { step, count, extend, modify }, true)) return;
    context.flush();
    if (ranges.end.row < 0 || ranges.end.column < 0) return;
    const from = extend ? ranges.head : ranges.active;
    const to = from ? this.#target(from, step, count, modify) : ranges.start;
    // Scroll first: selecting runs the page's listeners, which may move rows.
    ranges.reveal(to);
    if (extend) ranges.extendTo(to);
    else ranges.select(to);
  }

  #target({ row, column }: Place, step: MovementStep, count: number, isFar: boolean): Place {
    const { context, cells } = this;
    const { start, end } = this.ranges;
    if (step === 'pages') return { row: this.#landing(this.#turnPage(row, count), count, row), column };
    if (step === 'buffer-ends') {
      const corner = count < 0 ? start : end;
      return { row: isFar ? this.#landing(corner.row, -count, row) : row, column: corner.column };
    }
    if (step === 'display-lines') {
      const next = isFar ? edgeOfData(row, count, end.row, (at) => cells.isBlank(at, column)) : row + count;
      return { row: this.#landing(next, count, row), column };
    }
    const direction = context.stage.host.direction === 'rtl' ? -count : count;
    const next = isFar ? edgeOfData(column, direction, end.column, (at) => cells.isBlank(row, at)) : column + direction;
    return { row, column: clamp(next, isFar ? start.column : 0, end.column) };
  }

  /** The first row from `row` on that is no separator, or else `fallback`. */
  #landing(row: number, direction: number, fallback: number): number {
    const { state } = this.context;
    const found = seek(row, direction, state.rows.count, (index) => !state.isSeparator(state.rows.slotAt(index)));
    return found < 0 ? fallback : found;
  }

  /** Scrolls by a page, and returns the row that has then taken the place of `row` on screen. */
  #turnPage(row: number, count: number): number {
    const { viewport } = this.context.stage;
    const { heights, anchor } = viewport;
    const page = Math.max(heights.heightOf(row), viewport.height - heights.heightOf(row));
    const middle = heights.offsetOf(row) + heights.heightOf(row) / 2;
    const target = clamp(heights.indexAt(middle + count * page), 0, this.ranges.end.row);
    anchor.offset = Math.max(0, anchor.offset + heights.offsetOf(target) - heights.offsetOf(row));
    viewport.anchorMoved();
    return target;
  }
}

/** Where Ctrl and an arrow lead: to the end of a run of filled cells, or across blank ones to the next that is filled. */
function edgeOfData(from: number, direction: number, last: number, isBlank: (index: number) => boolean): number {
  const edge = direction < 0 ? 0 : last;
  if (from === edge) return edge;
  const isInRun = !isBlank(from) && !isBlank(from + direction);
  const found = seek(from + direction, direction, last + 1, (index) => isBlank(index) === isInRun);
  if (found < 0) return edge;
  return isInRun ? found - direction : found;
}
