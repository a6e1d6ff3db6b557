import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isEmptyValue } from '../../model/columns.js';
import { heightOf, placesIn, sizeOf, widthOf, type Block } from './block.js';
import type { Ranges } from './ranges.js';
import type { SheetCells } from './sheet-cells.js';

/** A large range is added up in slices of this many cells, between which the page goes on. */
const SLICE = 10_000;

interface Totals {
  /** The cells that are not blank. */
  count: number;
  numbers: number;
  sum: number;
  /** The rounding error of the sum so far, which is added back so that a long sum does not drift. */
  lost: number;
  /** The column that all the numbers are in, or -1. They are then written as it writes them. */
  column: number;
  row: number;
  isPartial: boolean;
}

/** The bar below the rows, with the count, the sum and the mean of the selected cells. */
export class Summary {
  readonly #name = create('div', { 'aria-hidden': 'true' });
  readonly #figures = create('div', { role: 'status' });
  readonly #element = create('div', { part: 'range-summary', class: 'range-summary' }, this.#name, this.#figures);
  #timer = 0;
  #isOutdated = true;

  constructor(
    private readonly context: ViewContext,
    private readonly ranges: Ranges,
    private readonly cells: SheetCells,
  ) {
    const outdate = () => {
      this.#isOutdated = true;
      context.requestFrame();
    };
    const abandon = () => {
      clearTimeout(this.#timer);
      this.#timer = 0;
      outdate();
    };
    context.addOverlay(this.#element);
    context.keep(() => this.show(false));
    ranges.on('changed', abandon);
    context.keep(context.state.rows.on('model-changed', () => this.#isOutdated || outdate()));
    context.keep(context.stage.on('resized', () => (this.#isOutdated = true)));
    context.on('model-replaced', abandon);
    context.on('connected', (signal) => signal.addEventListener('abort', abandon));
    // A count that is under way is finished first, or with a stream of changes none ever would be.
    context.on('drawn', () => this.#isOutdated && this.#timer === 0 && !this.#element.hidden && this.#start());
  }

  /** The rows make room for the bar. */
  show(isShown: boolean): void {
    this.#element.hidden = !isShown;
    this.context.scroller.toggleAttribute('data-summary', isShown);
    this.context.requestFrame();
  }

  #start(): void {
    const { blocks, active } = this.ranges;
    const last = blocks.at(-1);
    const isOneCell = sizeOf(blocks) <= 1;
    this.#isOutdated = false;
    if (isOneCell) this.#name.textContent = active && this.cells.nameOf(active);
    else this.#name.textContent = last && blocks.length === 1 ? words.rangeSize(heightOf(last), widthOf(last)) : null;
    if (isOneCell || sizeOf(blocks) > SLICE) this.#figures.replaceChildren();
    if (!isOneCell) this.#proceed(this.#addUp(blocks));
  }

  #proceed(work: Generator<void, Totals>): void {
    const step = work.next();
    this.#timer = step.done ? 0 : window.setTimeout(() => this.#proceed(work));
    if (!step.done) return;
    this.#write(step.value);
    if (this.#isOutdated) this.context.requestFrame();
  }

  *#addUp(blocks: readonly Block[]): Generator<void, Totals> {
    const { cells } = this;
    const totals: Totals = { count: 0, numbers: 0, sum: 0, lost: 0, column: -1, row: -1, isPartial: false };
    let seen = 0;
    for (const { row, column } of placesIn(blocks)) {
      if (++seen % SLICE === 0) yield;
      totals.isPartial ||= cells.isWaiting(row);
      const value = cells.valueAt(row, column);
      if (!isEmptyValue(value)) totals.count++;
      const number = typeof value === 'bigint' ? Number(value) : value;
      if (typeof number !== 'number' || !Number.isFinite(number)) continue;
      const sum = totals.sum + number;
      const [larger, smaller] = Math.abs(number) > Math.abs(totals.sum) ? [number, totals.sum] : [totals.sum, number];
      totals.lost += larger - sum + smaller;
      totals.sum = sum;
      totals.column = totals.numbers++ === 0 || totals.column === column ? column : -1;
      totals.row = row;
    }
    return totals;
  }

  #write({ count, numbers, sum, lost, row, column, isPartial }: Totals): void {
    const { locale } = this.context.stage.host;
    const plain = (value: number, maximumFractionDigits: number) =>
      value.toLocaleString(locale, { maximumFractionDigits });
    const write = (value: number, digits: number) => this.cells.withUnit(row, column, value) ?? plain(value, digits);
    const figure = (name: string, text: string) => create('span', {}, `${name} `, create('b', {}, text), ' ');
    const total = Number((sum + lost).toPrecision(15));
    const figures = [figure(words.rangeCount, plain(count, 0))];
    if (numbers > 0) {
      const mean = total / numbers;
      figures.push(figure(words.rangeSum, write(total, 12)));
      figures.push(
        figure(words.rangeMean, Math.abs(mean) < 1 ? write(Number(mean.toPrecision(4)), 12) : write(mean, 4)),
      );
    }
    if (isPartial) figures.push(create('span', {}, words.loadedRowsOnly));
    // Writing the same text again would make a screen reader repeat it.
    if (figures.map(({ textContent }) => textContent).join('') === this.#figures.textContent) return;
    this.#figures.replaceChildren(...figures);
  }
}
