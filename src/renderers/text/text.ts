import { BoundedMap } from '../../base/bounded-map.js';
import { css } from '../../base/css.js';
import { reportOnce } from '../../base/errors.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellHost, Font } from '../../layout/cell-host.js';
import { CellRenderer, type CellFlags, type CommitOptions } from '../../layout/cell-renderer.js';
import type { CellNode } from '../../layout/cell-surface.js';
import type { Rectangle, SizeRequest } from '../../layout/geometry.js';
import { px } from '../../dom/dom.js';
import { createEntry, type CellEntry } from '../editors/entry.js';
import { escapeMarkup, parseMarkup } from '../markup/parse-markup.js';
import type { StyledText, TextStyle } from '../markup/text-style.js';
import { drawLine } from './draw-lines.js';
import { createFormatter, type Formatter } from './format.js';
import { lookOf, type Look } from './style-to-css.js';
import { TextLayout, type Ellipsize, type Range } from './text-layout.js';
import { TEXT_PROPERTIES } from './text-properties.js';

/** The properties that make up a `TextStyle`, each of which applies while its `…Set` flag is on. */
const STYLE_KEYS = [
  'family',
  'weight',
  'fontStyle',
  'variant',
  'stretch',
  'scale',
  'foreground',
  'underline',
  'strikethrough',
  'rise',
  'language',
] as const;

const TEXT_ALIGN: Partial<Record<number, string | null>> = { 0: null, 0.5: 'center', 1: 'end' };
/** There each text has its own direction, as in Pango, which `start` and `end` would follow. */
const TEXT_ALIGN_RTL: typeof TEXT_ALIGN = { 0: 'right', 0.5: 'center', 1: 'left' };
const LINE_ALIGN = { left: 0, center: 0.5, right: 1 };
const ELLIPSIZED_CHARS = 3;
/** Firefox may draw text this much wider than a canvas measures it, so the node reaches that far into its padding. */
const SLACK = 2;

const parsed = new BoundedMap<string, StyledText>(500);

/** Shows text, plain or with Pango markup, and edits it in a text field. */
export class CellRendererText extends CellRenderer.withProperties(TEXT_PROPERTIES) {
  static override readonly styles: string = css`
    .text {
      white-space: pre;
      tab-size: 4;
    }
    .text[data-clip] {
      overflow-x: clip;
    }
    .text[data-clip='ellipsis'] {
      text-overflow: ellipsis;
    }
    .text div {
      overflow-x: clip;
      text-overflow: inherit;
    }
    .text:dir(rtl),
    .text div:dir(rtl) {
      unicode-bidi: plaintext;
    }
    .text span {
      line-height: 0 !important;
    }
    .text .cut {
      font-size: 0;
    }
  `;

  #look: { look: Look; font: Font; revision: number } | undefined;
  #layout: { layout: TextLayout; source: string; isMarkup: boolean } | undefined;
  #formatter: { format: Formatter; key: string; options: unknown } | undefined;
  #fixedLines = -1;

  /** Gives every row the height of this many lines, which spares measuring it. -1 undoes that. */
  setFixedHeightFromFont(lines: number): void {
    this.#fixedLines = lines;
    this.emit('notify', 'height');
  }

  override getDisplayText(host: CellHost): string {
    return this.markup === null ? this.plainText(host) : readMarkup(this.markup).text;
  }

  override get fillColour(): string | null {
    return (this.backgroundSet && this.background) || super.fillColour;
  }

  /** @internal */
  override isActivatable(): boolean {
    return (this.editableSet || !this.editable) && super.isActivatable();
  }

  override isTextCut(host: CellHost, cellArea: Rectangle): boolean {
    return !this.#wraps && this.#textWidth(host) > cellArea.width - 2 * this.xpad + 1;
  }

  /** What is shown unless there is markup. */
  protected plainText(host: CellHost): string {
    const text = this.text ?? '';
    return this.format === 'none' || text === '' ? text : this.#formatterFor(host)(text);
  }

  /** @internal The decimal places of a formatted number or amount. 0 leaves them to the format. */
  protected get decimals(): number {
    return 0;
  }

  // Measuring

  protected override measureWidth(host: CellHost): number | SizeRequest {
    const { widthChars, maxWidthChars, wrapWidth } = this;
    const width = this.#textWidth(host);
    const isEllipsized = this.#ellipsize !== 'none';
    if (!isEllipsized && widthChars <= 0 && maxWidthChars <= 0 && wrapWidth < 0) return width;

    const charWidth = host.measureText('0', this.#lookFor(host).font);
    const limit = maxWidthChars > 0 ? maxWidthChars * charWidth : Infinity;
    let least = wrapWidth < 0 ? width : wrapWidth;
    if (isEllipsized || widthChars > 0) least = Math.max(widthChars, isEllipsized ? ELLIPSIZED_CHARS : 0) * charWidth;
    return {
      minimum: Math.min(width, least, limit),
      natural: Math.min(Math.max(width, widthChars * charWidth), limit),
    };
  }

  protected override measureHeight(host: CellHost, forWidth: number): number {
    const { font, rise } = this.#lookFor(host);
    if (this.#fixedLines >= 0) return this.#fixedLines * host.lineHeight(font);
    if (this.#isSimple) return host.lineHeight(font) + Math.abs(rise);
    const layout = this.#layoutFor(host);
    return this.#lines(layout, forWidth).reduce((sum, line) => sum + layout.heightOf(line), Math.abs(rise));
  }

  #textWidth(host: CellHost): number {
    const enough = (host.enoughWidth ?? 0) - 2 * this.xpad;
    if (this.#isSimple) return host.measureText(this.#shownText(host), this.#lookFor(host).font, enough);
    const layout = this.#layoutFor(host);
    return layout.lines().reduce((most, { start, end }) => Math.max(most, layout.widthOf(start, end)), 0);
  }

  // Drawing

  /** The usual alignments are left to `text-align`, so that drawing plain text measures nothing. */
  override getNodeArea(host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    const { xalign, xpad, alignSet } = this;
    const room = Math.max(0, cellArea.width - 2 * xpad);
    const width = TEXT_ALIGN[xalign] === undefined || alignSet ? Math.ceil(this.#textWidth(host)) : room;
    const area = this.alignContent(host, cellArea, width, Math.ceil(this.measureHeight(host, room)));
    const slack = Math.min(SLACK, xpad);
    area.x -= slack * (alignSet ? LINE_ALIGN[this.alignment] : host.direction === 'rtl' ? 1 - xalign : xalign);
    area.width += slack;
    return area;
  }

  override setUpNode(node: CellNode): void {
    node.element.className += ' text';
  }

  override render(node: CellNode, host: CellHost, area: Rectangle, flags: CellFlags): void {
    const look = this.#lookFor(host);
    const isSelected = flags.includes('selected');
    const colour = this.#showsPlaceholder(host) ? 'var(--_dim)' : look.css.color;
    if (node.changed('look', look)) this.#writeLook(node, host, look);
    node.setStyle('color', isSelected ? null : colour);
    const aligns = host.direction === 'rtl' ? TEXT_ALIGN_RTL : TEXT_ALIGN;
    const align = this.alignSet ? this.alignment : (aligns[this.xalign] ?? null);
    node.setStyle('text-align', align);

    const ellipsize = this.#ellipsize;
    const cuts = ellipsize === 'start' || ellipsize === 'middle';
    const width = area.width - Math.min(SLACK, this.xpad);
    const text = this.#isSimple ? this.#shownText(host) : null;
    // Each clip is a cost in every frame, so text that is sure to fit gets none.
    const fits = text !== null && host.measureText(text, look.font, width - SLACK) <= width;
    node.setAttribute('data-clip', fits ? null : ellipsize === 'end' ? 'ellipsis' : '');
    if (text !== null && (fits || !cuts)) {
      node.changed('lines', undefined);
      node.setText(text);
      return;
    }
    const layout = this.#layoutFor(host);
    const settings = [
      width,
      align,
      ellipsize,
      this.wrapWidth,
      this.wrapMode,
      isSelected,
      look.css.font,
      host.font.size,
    ];
    if (!node.changed('lines', `${settings.join()} ${this.markup ?? ''} ${layout.text}`)) return;
    const cutOf = (line: Range) => {
      if (cuts) return layout.cut(line, width, ellipsize);
      // The space that ends a line would push it off the centre or the far edge.
      return align ? layout.spaceAfter(line) : null;
    };
    const draw = (line: Range) => drawLine(layout, line, cutOf(line), !isSelected);
    // Lines below the edge of any screen could only cost time.
    node.element.replaceChildren(...this.#lines(layout, width).slice(0, 1000).map(draw));
  }

  #writeLook(node: CellNode, host: CellHost, { css, font, rise, style }: Look): void {
    node.changed('lines', undefined);
    // The `font` shorthand resets the line height, so it comes first and the line height is written afresh.
    for (const name in css) if (name !== 'color') node.setStyle(name, css[name]);
    node.setStyle('line-height', null);
    if (css.font) node.setStyle('line-height', px(host.lineHeight(font)));
    node.setStyle('padding-top', rise < 0 ? px(-rise) : null);
    node.setAttribute('lang', style.language ?? null);
  }

  // Editing

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable | null {
    const { text, commit } = this.beginTextEdit();
    return this.dress(createEntry(text, commit, this.#wraps), host);
  }

  /** @internal The text to edit, and how to write it back: to `markup` if that is where it came from. */
  protected beginTextEdit(): { text: string; commit: (edited: string, options?: CommitOptions) => void } {
    const isMarkup = this.markup !== null && !this.target?.columnOf('text');
    const text = isMarkup ? readMarkup(this.markup ?? '').text : (this.text ?? '');
    const commit = (edited: string, options?: CommitOptions) => {
      if (!isMarkup) this.commit('text', edited, options);
      else if (edited !== text) this.commit('markup', escapeMarkup(edited), options);
    };
    return { text, commit };
  }

  /** Makes an entry look like the cell that it covers. */
  protected dress(entry: CellEntry, host: CellHost): CellEntry {
    entry.style.font = this.#lookFor(host).css.font ?? '';
    entry.placeholder = this.placeholderText ?? '';
    entry.style.textAlign = (host.direction === 'rtl' ? TEXT_ALIGN_RTL : TEXT_ALIGN)[this.xalign] ?? '';
    if (host.direction === 'rtl') entry.style.unicodeBidi = 'plaintext';
    return entry;
  }

  // What the properties come to

  get #ellipsize(): Ellipsize {
    return this.ellipsizeSet ? this.ellipsize : 'none';
  }

  get #wraps(): boolean {
    return this.wrapWidth >= 0 && this.#ellipsize === 'none';
  }

  /** Whether the text is one line in one style, as nearly all is. That needs no layout. */
  get #isSimple(): boolean {
    return this.markup === null && !this.#wraps && (this.singleParagraphMode || !this.text?.includes('\n'));
  }

  #showsPlaceholder(host: CellHost): boolean {
    return this.placeholderText !== null && this.editable && !this.markup && !this.plainText(host);
  }

  #shownText(host: CellHost): string {
    const text = this.#showsPlaceholder(host) ? (this.placeholderText ?? '') : this.plainText(host);
    return this.singleParagraphMode ? text.replaceAll('\n', '↵') : text;
  }

  #lines(layout: TextLayout, width: number): Range[] {
    return layout.lines(this.#wraps ? Math.max(1, width < 0 ? this.wrapWidth : width) : -1, this.wrapMode);
  }

  #layoutFor(host: CellHost): TextLayout {
    const look = this.#lookFor(host);
    const isMarkup = Boolean(this.markup);
    const source = this.markup || this.#shownText(host);
    const last = this.#layout;
    if (last?.source === source && last.isMarkup === isMarkup && last.layout.base === look) return last.layout;
    const { text, runs } = isMarkup ? readMarkup(source) : { text: source, runs: [] };
    const layout = new TextLayout(
      { text: this.singleParagraphMode ? text.replaceAll('\n', '↵') : text, runs },
      host,
      look,
    );
    this.#layout = { layout, source, isMarkup };
    return layout;
  }

  #lookFor({ font }: CellHost): Look {
    if (this.#look?.revision !== this.styleRevision || this.#look.font !== font) {
      const applied = STYLE_KEYS.filter((key) => this[`${key}Set`] && this[key] !== null);
      const style: TextStyle = Object.fromEntries(applied.map((key) => [key, this[key]]));
      if (this.sizeSet) style.sizePoints = this.sizePoints;
      this.#look = { look: lookOf(style, font), font, revision: this.styleRevision };
    }
    return this.#look.look;
  }

  #formatterFor(host: CellHost): Formatter {
    const locale = (this.languageSet && this.language) || host.locale;
    const { format, currency, decimals, formatOptions: options } = this;
    const key = `${format} ${currency} ${decimals} ${locale ?? ''}`;
    if (this.#formatter?.key === key && this.#formatter.options === options) return this.#formatter.format;
    this.#formatter = { key, options, format: (text) => text };
    const places = decimals ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals } : null;
    try {
      this.#formatter.format = createFormatter(format, { currency, ...(options ?? places) }, locale);
    } catch (error) {
      reportOnce(this, error);
    }
    return this.#formatter.format;
  }
}

/** Markup that is not valid is plain text. */
export function readMarkup(markup: string): StyledText {
  let styled = parsed.get(markup);
  if (styled) return styled;
  try {
    styled = parseMarkup(markup);
  } catch {
    styled = { text: markup, runs: [] };
  }
  parsed.set(markup, styled);
  return styled;
}
