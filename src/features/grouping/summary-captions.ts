import { words } from '../../base/words.js';
import { create, px } from '../../dom/dom.js';
import type { PooledNode } from '../../dom/pooled-node.js';
import type { CellColumn } from '../../elements/column/column.js';
import { ROOT, type Slot, type Token } from '../../model/slots/slots.js';
import { COLUMN_PADDING, type StageColumn, type ViewColumn } from '../../state/view-column.js';
import { AncestorSticker } from '../../viewport/table/ancestor-sticker.js';
import type { Captions } from '../../viewport/table/captions.js';
import type { TableStage } from '../../viewport/table/table-stage.js';
import type { ColumnTotal, SummaryTexts } from './summary-texts.js';
import type { SummarySource } from './summary.js';

/** The pixels between the parts of a caption. */
const GAP = 6;
/** A column grows to fit a group's name only up to this width. */
const LONGEST_LABEL = 200;

/** What one cell of a heading, a parent or the footer says. */
interface Caption {
  label: string;
  count: string;
  total: string;
  /** The name of the total's function. */
  name: string;
}

/** Draws the names and totals of groups, parents and the footer, whose slot is `ROOT`. */
export class SummaryCaptions implements Captions {
  readonly sticker: AncestorSticker;

  /** The rows that the columns have been fitted to, since the totals last changed. */
  readonly #fitted = new Set<Token>();

  constructor(
    private readonly stage: TableStage<CellColumn>,
    private readonly summary: SummarySource,
    private readonly texts: SummaryTexts,
  ) {
    this.sticker = new AncestorSticker(stage, () => stage.state.rows.groupLevels);
  }

  textOf(slot: Slot, column: StageColumn): string | null {
    const total = this.#totalIn(column);
    const iter = total?.showsInParents ? this.summary.iterOf(slot) : null;
    return total && iter && this.summary.groups.iterNChildren(iter) > 0 ? this.texts.totalOf(iter, total) : null;
  }

  paint(node: PooledNode, slot: Slot, column: ViewColumn): void {
    const { label, count, total, name } = this.#captionOf(slot, column);
    const [start, end] = this.#insetsOf(slot, column);
    const renderer = this.#totalIn(column)?.showing?.renderer;
    node.setStyle('inset-inline-start', px(start));
    node.setStyle('width', px(Math.max(0, (label ? this.#spanOf(column) : column.width) - start - end)));
    node.setAttribute('data-end', label || (renderer?.xalign ?? 1) > 0.5 ? '' : null);
    const hasOtherTotal = node.changed('total', total);
    if (!node.changed('caption', [label, count, name, total === ''].join('\n'))) {
      const text = hasOtherTotal && node.element.querySelector('.total')?.firstChild;
      if (text) text.nodeValue = total;
      return;
    }
    const named: Record<string, string> = name ? { 'data-name': name } : {};
    node.element.replaceChildren(
      ...(label ? [create('span', { part: 'group-label' }, label), ' '] : []),
      ...(count ? [create('span', { part: 'group-count', class: 'count' }, count), ' '] : []),
      ...(total ? [create('span', { part: 'total', class: 'total', ...named }, total)] : []),
    );
  }

  summaryOf(slot: Slot, column: StageColumn): { name: string; total: unknown; text: string } {
    const { summary, texts } = this;
    const [heading, total] = [summary.headingAt(slot), this.#totalIn(column)];
    const name = heading ? `${texts.labelOf(heading)} ${texts.countOf(heading)}` : '';
    const iter = heading?.iter ?? summary.iterOf(slot);
    if (!iter || !total) return { name, total: null, text: '' };
    const isCount = total.func === 'count' || total.func === 'distinct';
    const value = isCount ? null : summary.groups.totalAt(iter, texts.totals.indexOf(total));
    return { name, total: value, text: texts.totalOf(iter, total) };
  }

  /** Widens the columns to fit the captions of these rows. Returns whether any grew. */
  fit(given: readonly Slot[], hasNews: boolean): boolean {
    const { rows } = this.stage.state;
    if (hasNews) this.#fitted.clear();
    const slots = given.filter((slot) => !this.#fitted.has(rows.tokenOf(slot)));
    if (slots.length === 0) return false;
    for (const slot of slots) this.#fitted.add(rows.tokenOf(slot));
    const { host, layout, expanderColumn } = this.stage;
    const bold = { ...host.font, weight: 600 };
    const widthOf = (text: string, font = host.font) => (text ? Math.ceil(host.measureText(text, font)) + GAP : 0);
    let hasGrown = false;
    for (const column of layout.visible.filter((each) => each === expanderColumn || this.#totalIn(each))) {
      for (const slot of slots) {
        const { label, count, total, name } = this.#captionOf(slot, column);
        const [start, end] = this.#insetsOf(slot, column);
        const text =
          Math.min(LONGEST_LABEL, widthOf(label, bold)) + widthOf(count) + widthOf(name) + widthOf(total, bold);
        const needed = start + text + end - GAP + 1 - (label ? this.#spanOf(column) - column.width : 0);
        if (text === 0 || needed <= column.captionWidth) continue;
        hasGrown ||= needed > column.width;
        column.captionWidth = needed;
      }
    }
    return hasGrown;
  }

  #totalIn(column: StageColumn): ColumnTotal | undefined {
    return this.texts.totals.find((total) => total.column.viewColumn === column);
  }

  #captionOf(slot: Slot, column: ViewColumn): Caption {
    const heading = this.summary.headingAt(slot);
    const total = this.#totalIn(column);
    const isFirst = column === this.stage.expanderColumn;
    const caption = { label: '', count: '', total: '', name: '' };
    if (isFirst && heading) [caption.label, caption.count] = [this.texts.labelOf(heading), this.texts.countOf(heading)];
    if (isFirst && slot === ROOT && !total) caption.label = words.total;
    if (!total) return caption;
    const isParent = slot !== ROOT && !heading;
    caption.total = (isParent ? this.textOf(slot, column) : this.texts.totalOf(heading?.iter ?? null, total)) ?? '';
    if (caption.total && typeof total.func === 'string' && total.func !== 'sum')
      caption.name = words.totalNames[total.func];
    return caption;
  }

  /** The pixels before and after a caption, which line it up with the text of the cells. */
  #insetsOf(slot: Slot, column: ViewColumn): [start: number, end: number] {
    const { stage } = this;
    const padding = COLUMN_PADDING + stage.host.padding + (column.area.cells.at(-1)?.xpad ?? 0);
    return [padding + (column === stage.expanderColumn && slot !== ROOT ? stage.indent.of(slot) : 0), padding];
  }

  /** A label runs on over the columns after its own, as far as they have no total and scroll with it. */
  #spanOf(column: ViewColumn): number {
    const { visible } = this.stage.layout;
    let span = column.width;
    for (const next of this.#totalIn(column) ? [] : visible.slice(visible.findIndex((each) => each === column) + 1)) {
      if (this.#totalIn(next) || next.frozen !== column.frozen) break;
      span += next.width;
    }
    return span;
  }
}
