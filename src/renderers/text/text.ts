import { BoundedMap } from '../../base/bounded-map.js';
import { css } from '../../base/css.js';
import { reportOnce } from '../../base/errors.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellHost, Font } from '../../layout/cell-host.js';
import { CellRenderer, type CellFlags, type CommitOptions } from '../../layout/cell-renderer.js';
import type { CellNode } from '../../layout/cell-node.js';
import type { Rectangle, SizeRequest } from '../../layout/geometry.js';
import { formatterOf, type Formatter, type Notation } from '../../model/values/format.js';
import { UNSTORED, type StoredValue } from '../../model/values/stored-value.js';
import { kindOf, valueToEdit } from '../../model/values/typed-value.js';
import { px } from '../../dom/dom.js';
import { createEntry, type CellEntry } from '../editors/entry.js';
import { escapeMarkup, parseMarkup } from '../markup/parse-markup.js';
import type { StyledText, TextStyle } from '../markup/text-style.js';
import { directionOf, hasRightToLeft } from './direction.js';
import { drawLine } from './draw-lines.js';
import { shorten } from './shorten.js';
import { lookOf, type Look } from './style-to-css.js';
import { numberKeys, textReader, type TextReader } from './text-edit.js';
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
// Each text has its own direction, as in Pango, and `start` and `end` would follow that. These name the side outright,
// for text whose direction may differ from the view's.
const TEXT_ALIGN_LTR: typeof TEXT_ALIGN = { 0: 'left', 0.5: 'center', 1: 'right' };
const TEXT_ALIGN_RTL: typeof TEXT_ALIGN = { 0: 'right', 0.5: 'center', 1: 'left' };
const LINE_ALIGN = { left: 0, center: 0.5, right: 1 };
const TYPED_PROPERTIES = ['text', 'markup'];
const ELLIPSIZED_CHARS = 3;
/** Firefox may draw text this much wider than a canvas measures it, so the node reaches that far into its padding. */
const SLACK = 2;

/** The most characters of a line that are kept: in a cell that cuts its text, and in one that grows to fit it. */
const LONGEST_CUT_LINE = 4000;
const LONGEST_LINE = 100_000;
/** Digits with no more than a sign, a unit or the name of a month. */
const NUMBER_LIKE = /^(?!.*\p{L}{4}).*\p{Nd}/u;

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
    .text div:dir(rtl):not([dir]) {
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
  #layout: { layout: TextLayout; source: string; key: string } | undefined;
  #notation: { notation: Notation; formatter: Formatter | null; key: string; options: unknown } | undefined;
  #fixedLines = -1;

  /** Gives every row the height of this many lines, which spares measuring it. -1 undoes that. */
  setFixedHeightFromFont(lines: number): void {
    this.#fixedLines = lines;
    this.emit('notify', 'height');
  }

  override getDisplayText(host: CellHost): string {
    return this.markup === null ? this.plainText(host) : readMarkup(this.markup).text;
  }

  override getExportText(host: CellHost): string {
    const shown = this.getDisplayText(host);
    if (this.format === 'none' || this.markup !== null || !this.text) return shown;
    const { formatter } = this.#notationFor(host);
    const [text, value] = [this.text, this.givenValue('text')];
    // A subclass may show something else than the formatted text.
    return formatter?.show(text, value) === shown ? formatter.export(text, value) : shown;
  }

  override isEmpty(host: CellHost): boolean {
    return !this.editable && this.fillColour === null && this.getDisplayText(host) === '';
  }

  override get fillColour(): string | null {
    return (this.backgroundSet && this.background) || super.fillColour;
  }

  /** @internal */
  override isActivatable(): boolean {
    return (this.editableSet || !this.editable) && super.isActivatable();
  }

  override isTextCut(host: CellHost, cellArea: Rectangle): boolean {
    return !this.breaksIntoLines && this.#textWidth(host) > cellArea.width - 2 * this.xpad + 1;
  }

  /** What is shown unless there is markup. */
  protected plainText(host: CellHost): string {
    const text = this.text ?? '';
    if (this.format === 'none' || text === '') return text;
    return this.#notationFor(host).formatter?.show(text, this.givenValue('text')) ?? text;
  }

  /** @internal How this row's value is written. */
  protected notation(host: CellHost): Notation {
    return this.#notationFor(host).notation;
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
    const text = this.#isSimple ? this.#shownText(host) : null;
    const content = text ?? this.#layoutFor(host).text;
    const isMixed = hasRightToLeft(content);
    const align = this.alignSet ? this.alignment : this.#textAlign(host, isMixed);
    node.setAttribute('dir', isMixed && text !== null ? directionOf(text) : null);
    node.setStyle('text-align', align);

    const width = area.width - Math.min(SLACK, this.xpad);
    // Each clip is a cost in every frame, so text that is sure to fit gets none.
    const fits = text !== null && host.measureText(text, look.font, width - SLACK) <= width;
    const ellipsize = fits ? 'none' : this.#ellipsizeFor(content);
    // In less room than this, a browser shows the first character and no ellipsis.
    const cuts = ellipsize === 'end' ? width < 2 * look.font.size && NUMBER_LIKE.test(content) : ellipsize !== 'none';
    node.setAttribute('data-clip', fits ? null : ellipsize === 'end' ? 'ellipsis' : '');
    if (text !== null && !cuts) {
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
    if (!node.changed('lines', `${settings.join()} ${this.markup?.slice(0, LONGEST_LINE) ?? ''} ${layout.text}`))
      return;
    const cutOf = (line: Range) => {
      if (cuts) return layout.cut(line, width, ellipsize);
      // The space that ends a line would push it off the centre or the far edge.
      return align ? layout.spaceAfter(line) : null;
    };
    const draw = (line: Range) => drawLine(layout, line, cutOf(line), !isSelected);
    node.element.replaceChildren(...this.#lines(layout, width).map(draw));
  }

  #textAlign({ direction }: CellHost, hasOtherDirection: boolean): string | null {
    return (
      (direction === 'rtl' ? TEXT_ALIGN_RTL : hasOtherDirection ? TEXT_ALIGN_LTR : TEXT_ALIGN)[this.xalign] ?? null
    );
  }

  /** A number that is cut always gets an ellipsis. Without one, `12345` cut to `123` would pass for a smaller number. */
  #ellipsizeFor(text: string): Ellipsize {
    if (this.#ellipsize !== 'none' || this.breaksIntoLines) return this.#ellipsize;
    return this.format !== 'none' || NUMBER_LIKE.test(text) ? 'end' : 'none';
  }

  #writeLook(node: CellNode, host: CellHost, { css, font, rise, style }: Look): void {
    node.changed('lines', undefined);
    // The `font` shorthand resets the line height, so it comes first and the line height is written afresh.
    for (const name of ['font-variant-caps', 'font-feature-settings']) node.setStyle(name, null);
    for (const name in css) if (name !== 'color') node.setStyle(name, css[name]);
    node.setStyle('line-height', null);
    if (css.font) node.setStyle('line-height', px(host.lineHeight(font)));
    node.setStyle('padding-top', rise < 0 ? px(-rise) : null);
    node.setAttribute('lang', style.language ?? null);
  }

  // Editing

  override get typedProperties(): readonly string[] {
    return TYPED_PROPERTIES;
  }

  override valueFromText(text: string, host: CellHost, stored: StoredValue, property: string): unknown {
    return textReader(this, this.notation(host), property === 'markup')(text, stored);
  }

  override textFromValue(value: unknown, host: CellHost): string {
    return valueToEdit(value, this.notation(host));
  }

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable | null {
    const { text, commit } = this.beginTextEdit(host);
    const entry = createEntry(text, commit, this.breaksIntoLines);
    const stored = this.target?.storedIn('text') ?? UNSTORED;
    if (kindOf(stored, this.notation(host)) === 'number') entry.inputMode = numberKeys(this.min);
    return this.dress(entry, host);
  }

  /**
   * @internal The text to edit, and how to write it back: to `markup` if that is where it came from. With a `host` the text
   * is in the cell's notation, and otherwise plain. `read` takes the place of the usual reading and rules.
   */
  protected beginTextEdit(
    host?: CellHost,
    read?: TextReader,
  ): { text: string; commit: (edited: string, options?: CommitOptions) => void } {
    const { target } = this;
    const isMarkup = this.markup !== null && !target?.columnOf('text');
    const property = isMarkup ? 'markup' : 'text';
    const notation = host ? this.notation(host) : { locale: target?.locale };
    const plain = isMarkup ? readMarkup(this.markup ?? '').text : (this.text ?? '');
    const text = host && !isMarkup ? valueToEdit(this.givenValue('text'), notation) : plain;
    const readText = read ?? textReader(this, notation, isMarkup);
    const commit = (edited: string, options?: CommitOptions) => {
      if (isMarkup && edited === text) return;
      const convert = () => {
        const stored = target?.storedIn(property) ?? UNSTORED;
        // Text that the user left alone changes nothing, and so breaks no rule.
        if (edited === text) return stored === UNSTORED ? plain : stored.value;
        return readText(edited, stored);
      };
      this.commit(property, isMarkup ? escapeMarkup(edited) : edited, { convert, ...options });
    };
    return { text, commit };
  }

  /** Makes an entry look like the cell that it covers. */
  protected dress(entry: CellEntry, host: CellHost): CellEntry {
    entry.style.font = this.#lookFor(host).css.font ?? '';
    entry.placeholder = this.placeholderText ?? '';
    if (this.required) entry.ariaRequired = 'true';
    if (this.hint) entry.dataset.hint = this.hint;
    entry.style.textAlign = this.#textAlign(host, true) ?? '';
    entry.style.unicodeBidi = 'plaintext';
    return entry;
  }

  // What the properties come to

  get #ellipsize(): Ellipsize {
    return this.ellipsizeSet ? this.ellipsize : 'none';
  }

  /** @internal */
  override get breaksIntoLines(): boolean {
    return this.wrapWidth >= 0 && this.#ellipsize === 'none';
  }

  /** Whether the text is one line in one style, as nearly all is. That needs no layout. */
  get #isSimple(): boolean {
    const text = this.text ?? '';
    if (this.markup !== null || this.breaksIntoLines || text.length > LONGEST_CUT_LINE) return false;
    return this.singleParagraphMode || !text.includes('\n');
  }

  #showsPlaceholder(host: CellHost): boolean {
    return this.placeholderText !== null && this.editable && !this.markup && !this.plainText(host);
  }

  #shownText(host: CellHost): string {
    const text = this.#textOrPlaceholder(host);
    return this.singleParagraphMode ? text.replaceAll('\n', '↵') : text;
  }

  #textOrPlaceholder(host: CellHost): string {
    return this.#showsPlaceholder(host) ? (this.placeholderText ?? '') : this.plainText(host);
  }

  #lines(layout: TextLayout, width: number): Range[] {
    return layout.lines(this.breaksIntoLines ? Math.max(1, width < 0 ? this.wrapWidth : width) : -1, this.wrapMode);
  }

  #layoutFor(host: CellHost): TextLayout {
    const look = this.#lookFor(host);
    const source = this.markup || this.#textOrPlaceholder(host);
    const isCut = this.#ellipsize !== 'none' || (this.maxWidthChars > 0 && !this.breaksIntoLines);
    const key = [Boolean(this.markup), isCut].join();
    const last = this.#layout;
    if (last?.source === source && last.key === key && last.layout.base === look) return last.layout;
    let styled = this.markup ? readMarkup(source) : { text: source, runs: [] };
    if (this.singleParagraphMode) styled = { ...styled, text: styled.text.replaceAll('\n', '↵') };
    if (styled.text.length > LONGEST_CUT_LINE) styled = shorten(styled, isCut ? LONGEST_CUT_LINE : LONGEST_LINE);
    this.#layout = { layout: new TextLayout(styled, host, look), source, key };
    return this.#layout.layout;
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

  /** The formatter is `null` if there is no format, or if `Intl` refuses it. */
  #notationFor(host: CellHost): { notation: Notation; formatter: Formatter | null } {
    const locale = (this.languageSet && this.language) || host.locale;
    const { format, currency, decimals, formatOptions: options } = this;
    const key = `${format} ${currency} ${decimals} ${locale ?? ''}`;
    if (this.#notation?.key === key && this.#notation.options === options) return this.#notation;
    const places = decimals ? { minimumFractionDigits: decimals, maximumFractionDigits: decimals } : null;
    const notation = { locale, format, options: { currency, ...(options ?? places) } };
    this.#notation = { key, options, notation, formatter: null };
    try {
      if (format !== 'none') this.#notation.formatter = formatterOf(notation);
    } catch (error) {
      this.#notation.notation = {};
      reportOnce(this, error);
    }
    return this.#notation;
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
