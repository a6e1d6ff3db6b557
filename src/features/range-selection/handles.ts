import { hasCommandKey } from '../../base/platform.js';
import { clamp } from '../../base/property.js';
import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import { endOf, startOf, type Block, type Place } from './block.js';
import type { CellDrag } from './cell-drag.js';
import type { RangePainter } from './range-painter.js';
import type { RangePointer } from './range-pointer.js';
import type { Ranges } from './ranges.js';

/** A handle keeps this many pixels from the edge of the rows, where it would be cut off. */
const MARGIN = 4;

interface HandleParts {
  readonly ranges: Ranges;
  readonly drag: CellDrag;
  readonly pointer: RangePointer;
  readonly painter: RangePainter;
  readonly canFill: (source: Block) => boolean;
  readonly fill: (source: Block, target: Block, copiesOnly: boolean) => void;
}

/** The fill handle, and the two by which a finger moves the corners of the range. */
export class Handles {
  readonly #fill: PooledNode;
  readonly #start: PooledNode;
  readonly #end: PooledNode;

  constructor(
    private readonly context: ViewContext,
    private readonly stage: TableStage,
    private readonly parts: HandleParts,
  ) {
    this.#fill = this.#add('fill-handle', (event, block) => this.#dragFill(event, block));
    this.#start = this.#add('range-handle', (event, block) => this.#dragCorner(event, endOf(block), startOf(block)));
    this.#end = this.#add('range-handle', (event, block) => this.#dragCorner(event, startOf(block), endOf(block)));
    context.on('drawn', () => this.#place());
  }

  #add(part: string, pressed: (event: PointerEvent, block: Block) => void): PooledNode {
    const { context } = this;
    const handle = new PooledNode(create('div', { part, class: 'handle', 'aria-hidden': 'true' }));
    handle.hidden = true;
    context.sheet.append(handle.element);
    context.keep(() => handle.element.remove());
    context.listen(handle.element, 'pointerdown', (event) => {
      const block = this.parts.ranges.blocks.at(-1);
      if (!block || event.button !== 0) return;
      // A finger that rests here is not a long press on a row. If it only taps, that still goes to the cell beneath.
      event.stopPropagation();
      if (event.pointerType !== 'touch') event.preventDefault();
      pressed(event, block);
    });
    return handle;
  }

  #dragCorner(event: PointerEvent, fixed: Place, moved: Place): void {
    const { ranges, drag } = this.parts;
    drag.start(event, moved, {
      enter: (head) => ranges.select(fixed, head),
      end: (isCancelled) => isCancelled && ranges.select(fixed, moved),
    });
  }

  #dragFill(event: PointerEvent, source: Block): void {
    const { context } = this;
    const { ranges, drag, painter, fill } = this.parts;
    let last = endOf(source);
    drag.start(event, last, {
      enter(place) {
        last = place;
        painter.preview = stretched(source, place);
        context.requestFrame();
      },
      end(isCancelled) {
        painter.preview = null;
        context.requestFrame();
        // Rows may have come or gone during the drag.
        const now = ranges.blocks.at(-1);
        if (now && !isCancelled) fill(now, stretched(now, last), hasCommandKey(event));
      },
    });
  }

  #place(): void {
    const { ranges, pointer, canFill } = this.parts;
    const { isTouch } = pointer;
    const { blocks, dataBlocks } = ranges;
    const block = blocks.length === 1 && dataBlocks.length === 1 && !this.context.isCursorHeld ? blocks[0] : null;
    this.#put(this.#start, block && isTouch ? startOf(block) : null, 0, 0);
    this.#put(this.#end, block && isTouch ? endOf(block) : null, 1, 1);
    // After a touch a range handle is at the corner, so the fill handle goes to the middle of the last cell's lower edge.
    this.#put(this.#fill, block && canFill(block) ? endOf(block) : null, isTouch ? 0.5 : 1, 1);
    for (const handle of [this.#start, this.#end, this.#fill]) handle.setAttribute('data-touch', isTouch ? '' : null);
  }

  /** Puts a handle at fractions of the way across and down a cell. It is hidden while that point does not show. */
  #put(handle: PooledNode, place: Place | null, across: number, down: number): void {
    const { stage } = this;
    const { viewport, layout } = stage;
    const column = place && layout.visible[place.column];
    if (!column || place.row < viewport.anchor.index || place.row >= viewport.end) {
      handle.hidden = true;
      return;
    }
    const { scrolled, width, heights } = viewport;
    const start = layout.shownAt(column, scrolled, width);
    const x = start + across * column.width;
    const y = heights.offsetOf(place.row) + down * stage.cellsHeightAt(place.row);
    handle.hidden = layout.at(clamp(x, start + 1, start + column.width - 1), scrolled, width) !== column;
    handle.setStyle('inset-inline-start', px(clamp(x, MARGIN, stage.width - MARGIN)));
    handle.setStyle('top', px(viewport.toSheet(clamp(y, MARGIN, heights.total - MARGIN))));
  }
}

/** A block made longer towards a cell: up, down or to one side, whichever way the cell is furthest from it. */
function stretched(block: Block, { row, column }: Place): Block {
  const { top, bottom, left, right } = block;
  if (Math.max(top - row, row - bottom, 0) >= Math.max(left - column, column - right)) {
    return { ...block, top: Math.min(top, row), bottom: Math.max(bottom, row) };
  }
  return { ...block, left: Math.min(left, column), right: Math.max(right, column) };
}
