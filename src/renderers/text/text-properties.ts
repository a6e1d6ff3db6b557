import { invalid, prop, switchesOn, toNumber, type AssignProperty } from '../../base/property.js';
import { toEditableText } from '../../model/value-text.js';
import { FORMATS, type FormatOptions } from '../../model/values/format.js';
import { readStoredDate } from '../../model/values/stored-date.js';
import { parseFontDescription, weightOfName } from '../markup/text-style.js';
import { FONT_STYLES, PANGO_SCALE, STRETCHES, UNDERLINES, VARIANTS } from '../markup/text-style.js';
import type { Ellipsize } from './text-layout.js';

const STYLE = { affectsStyle: true };
const PAINT = { affectsStyle: true, affectsSize: false };
const RULE = { affectsSize: false };

const styleWith = (flag: string) => ({ ...STYLE, implies: switchesOn(flag) });
const paintWith = (flag: string) => ({ ...PAINT, implies: switchesOn(flag) });

/** In the order in which a row's values apply: a later one overrules what an earlier one implied. */
export const TEXT_PROPERTIES = {
  /** Where the text sits in a wider cell, from 0 (start) to 1 (end). */
  xalign: prop.number(0, { min: 0, max: 1, affectsSize: false }),
  /** Pixels left and right of the text. */
  xpad: prop.integer(4, { min: 0 }),
  /** Pixels above and below the text. */
  ypad: prop.integer(2, { min: 0 }),
  /** The text to show. */
  text: prop.custom<string | null>('string', null, toEditableText, { implies: (_, assign) => assign('markup', null) }),
  /** Pango markup to show instead of `text`. Markup that is not valid shows as it is. */
  markup: prop.string(null),
  /** Dimmed text for an editable cell that is empty. */
  placeholderText: prop.string(null),
  /** Shows a number or a date in the page's language. Sorting uses the raw value. */
  format: prop.choice('none', FORMATS),
  /** Options for `Intl.NumberFormat` or `Intl.DateTimeFormat`, as an object or as JSON. */
  formatOptions: prop.custom<FormatOptions | null>('object', null, toOptions),
  /** The ISO 4217 code for `format="currency"`. */
  currency: prop.string('USD'),
  /** Whether the user can edit the text. */
  editable: prop.boolean(false, { affectsSize: false, implies: impliedByEditable }),
  /** Whether `editable` applies. */
  editableSet: prop.boolean(false, { affectsSize: false }),
  /** Refuses an empty value. */
  required: prop.boolean(false, RULE),
  /** A regular expression that all of the typed text must match. */
  pattern: prop.custom<string | null>('string', null, toPattern, RULE),
  /** The least number, or the earliest date or time as ISO text. */
  min: prop.custom<number | string | null>('number | string', null, toLimit, RULE),
  /** The greatest number, or the latest date or time as ISO text. */
  max: prop.custom<number | string | null>('number | string', null, toLimit, RULE),
  /** The most characters that can be entered; -1 for no limit. Longer text is refused, not cut. */
  maxlength: prop.integer(-1, { ...RULE, min: -1 }),
  /** A few words that show under the editor, such as what `pattern` asks for. */
  hint: prop.string(null, RULE),
  /** A Pango font description, such as `Cantarell Bold 12`. It sets the properties that it names. */
  font: prop.string(null, { implies: impliedByFont }),
  /** Font families, separated by commas. */
  family: prop.string(null, styleWith('familySet')),
  /** Whether `family` applies. */
  familySet: prop.boolean(false, STYLE),
  /** From 100 to 1000, or a name such as `bold`. */
  weight: prop.custom('number', 400, (value) => weightOfName(String(value)) ?? toNumber(value), styleWith('weightSet')),
  /** Whether `weight` applies. */
  weightSet: prop.boolean(false, STYLE),
  /** The slant of the font: GTK's `style`. */
  fontStyle: prop.choice('normal', FONT_STYLES, styleWith('fontStyleSet')),
  /** Whether `fontStyle` applies. */
  fontStyleSet: prop.boolean(false, STYLE),
  /** Whether lower case shows as small capitals. */
  variant: prop.choice('normal', VARIANTS, styleWith('variantSet')),
  /** Whether `variant` applies. */
  variantSet: prop.boolean(false, STYLE),
  /** The width of the font. */
  stretch: prop.choice('normal', STRETCHES, styleWith('stretchSet')),
  /** Whether `stretch` applies. */
  stretchSet: prop.boolean(false, STYLE),
  /** The font size in 1024ths of a point. */
  size: prop.integer(0, {
    min: 0,
    implies: (size: number | null, assign) => assignSize(size && size / PANGO_SCALE, assign),
  }),
  /** The font size in points. */
  sizePoints: prop.number(0, { ...STYLE, min: 0, implies: assignSize }),
  /** Whether the size applies. */
  sizeSet: prop.boolean(false, STYLE),
  /** A factor for the font size. */
  scale: prop.number(1, { ...styleWith('scaleSet'), min: 0 }),
  /** Whether `scale` applies. */
  scaleSet: prop.boolean(false, STYLE),
  /** The CSS colour of the text, outside selected rows. */
  foreground: prop.string(null, paintWith('foregroundSet')),
  /** Whether `foreground` applies. */
  foregroundSet: prop.boolean(false, PAINT),
  /** The CSS colour behind the cell, outside selected rows. */
  background: prop.string(null, { affectsSize: false, implies: switchesOn('backgroundSet') }),
  /** Whether `background` applies. */
  backgroundSet: prop.boolean(false, { affectsSize: false }),
  /** The line under the text. */
  underline: prop.choice('none', UNDERLINES, paintWith('underlineSet')),
  /** Whether `underline` applies. */
  underlineSet: prop.boolean(false, PAINT),
  /** Whether the text is struck through. */
  strikethrough: prop.boolean(false, paintWith('strikethroughSet')),
  /** Whether `strikethrough` applies. */
  strikethroughSet: prop.boolean(false, PAINT),
  /** How far the text is above the baseline, in 1024ths of a point. */
  rise: prop.integer(0, styleWith('riseSet')),
  /** Whether `rise` applies. */
  riseSet: prop.boolean(false, STYLE),
  /** The language of the text, which also decides how `format` writes. */
  language: prop.string(null, styleWith('languageSet')),
  /** Whether `language` applies. */
  languageSet: prop.boolean(false, STYLE),
  /** Where text that does not fit gives way to an ellipsis. The cell can then be narrower than its text. */
  ellipsize: prop.choice<Ellipsize>('none', ['none', 'start', 'middle', 'end'], {
    implies: switchesOn('ellipsizeSet'),
  }),
  /** Whether `ellipsize` applies. */
  ellipsizeSet: prop.boolean(false),
  /** How the lines of the text line up with each other. */
  alignment: prop.choice('left', ['left', 'center', 'right'], { affectsSize: false, implies: switchesOn('alignSet') }),
  /** Whether `alignment` applies. */
  alignSet: prop.boolean(false, { affectsSize: false }),
  /** Makes the text wrap, and is the least width in pixels that the cell asks for. -1 for no wrapping. */
  wrapWidth: prop.integer(-1, { min: -1 }),
  /** Where lines may break. `word-char` breaks a word only if it is too long for a line. */
  wrapMode: prop.choice('char', ['word', 'char', 'word-char']),
  /** The width to ask for, in characters; -1 for that of the text. */
  widthChars: prop.integer(-1, { min: -1 }),
  /** The most width to ask for, in characters; -1 for no limit. */
  maxWidthChars: prop.integer(-1, { min: -1 }),
  /** Whether line breaks show as a symbol, keeping the text on one line. */
  singleParagraphMode: prop.boolean(false, STYLE),
};

function toOptions(value: unknown): FormatOptions {
  const options: unknown = typeof value === 'string' && value.trim().startsWith('{') ? JSON.parse(value) : value;
  if (typeof options !== 'object') throw invalid(value, 'an object such as {"maximumFractionDigits": 1}');
  return options as FormatOptions;
}

function toPattern(value: unknown): string {
  return new RegExp(value instanceof RegExp ? value.source : String(value), 'u').source.replace(/^\(\?:\)$/, '');
}

function toLimit(value: unknown): number | string | null {
  const text = toEditableText(value).trim();
  if (text === '') return null;
  if (!Number.isNaN(Number(text))) return Number(text);
  if (readStoredDate(text)) return text;
  throw invalid(value, 'a number, a date such as "2024-12-31" or a time such as "14:30"');
}

function impliedByEditable(editable: boolean | null, assign: AssignProperty): void {
  assign('editableSet', editable !== null);
  assign('mode', editable ? 'editable' : 'inert');
}

function assignSize(points: number | null, assign: AssignProperty): void {
  assign('size', Math.round((points ?? 0) * PANGO_SCALE));
  assign('sizePoints', points ?? 0);
  assign('sizeSet', Boolean(points));
}

function impliedByFont(description: string | null, assign: AssignProperty): void {
  const style = description ? parseFontDescription(description) : {};
  for (const name of ['family', 'weight', 'fontStyle', 'variant', 'stretch'] as const) {
    assign(name, style[name] ?? TEXT_PROPERTIES[name].default);
    assign(`${name}Set`, name in style);
  }
  assignSize(style.sizePoints ?? null, assign);
}
