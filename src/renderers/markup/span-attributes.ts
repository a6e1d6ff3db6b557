import { quote } from '../../base/errors.js';
import { readColour } from '../../dom/colour.js';
import { findWord, parseFontDescription, weightOfName, type TextStyle } from './text-style.js';
import { ALL_VARIANTS, FONT_STYLES, PANGO_SCALE, STRETCHES, UNDERLINES } from './text-style.js';

/** The style inside an element. `base` says which part of the size `big` and `small` act on. */
export interface OpenStyle extends TextStyle {
  base?: 'sizePoints' | 'scale';
}

/** What an attribute's value changes. For a value that is not valid, the result is `undefined` or holds `undefined`. */
type Reader = (value: string, around: OpenStyle) => OpenStyle | undefined;

const SIZE_STEP = 1.2;
const SIZE_NAMES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const OPAQUE = 65535;
const SHIFTS = ['none', 'superscript', 'subscript'] as const;
const LINE_UNDERLINES = [...UNDERLINES, 'single-line', 'double-line', 'error-line'];
const SHOW_FLAGS = new Map(Object.entries({ none: 0, spaces: 1, 'line-breaks': 2, ignorables: 4 }));

/** By their names, in the order in which they apply whatever their order in the tag. */
const ATTRIBUTES: Record<string, Reader> = {
  'font font_desc': (value) => {
    const style = parseFontDescription(value);
    return style.sizePoints ? { ...style, base: 'sizePoints' } : style;
  },
  'font_family face': (family) => ({ family }),
  'size font_size': readSize,
  'weight font_weight': (value) => ({ weight: /^\d+$/.test(value) ? Number(value) : weightOfName(value) }),
  'style font_style': (value) => ({ fontStyle: readChoice(FONT_STYLES, value.replace(/^roman$/i, 'normal')) }),
  'variant font_variant': (value) => ({ variant: readChoice(ALL_VARIANTS, value) }),
  'stretch font_stretch': (value) => ({ stretch: readChoice(STRETCHES, value) }),
  'foreground fgcolor color': colourReader('foreground', 'foregroundAlpha'),
  'background bgcolor': colourReader('background', 'backgroundAlpha'),
  underline_color: colourReader('underlineColor'),
  overline_color: colourReader('overlineColor'),
  strikethrough_color: colourReader('strikethroughColor'),
  'alpha fgalpha': (value) => ({ foregroundAlpha: readAlpha(value) }),
  'background_alpha bgalpha': (value) => ({ backgroundAlpha: readAlpha(value) }),
  underline: (value) => ({ underline: readChoice(LINE_UNDERLINES, value)?.replace('-line', '') }),
  overline: (value) => ({ overline: readChoice(['none', 'single'], value) }),
  strikethrough: (value) => ({ strikethrough: readFlag(value) }),
  rise: (value) => ({ rise: readLength(value) }),
  baseline_shift: readBaselineShift,
  font_scale: (value) => ({ fontScale: readChoice([...SHIFTS, 'small-caps'], value) }),
  letter_spacing: (value) => ({ letterSpacing: /^-?\d+$/.test(value) ? Number(value) : undefined }),
  text_transform: (value) => ({ textTransform: readChoice(['none', 'lowercase', 'uppercase', 'capitalize'], value) }),
  line_height: readLineHeight,
  font_features: (fontFeatures) => ({ fontFeatures }),
  allow_breaks: (value) => ({ allowBreaks: readFlag(value) }),
  insert_hyphens: (value) => ({ insertHyphens: readFlag(value) }),
  fallback: (value) => ({ fallback: readFlag(value) }),
  gravity: (value) => ({ gravity: readChoice(['south', 'east', 'north', 'west'], value) }),
  // A hint only chooses among gravities in vertical lines, which cells do not have.
  gravity_hint: (value) => readChoice(['natural', 'strong', 'line'], value) && {},
  segment: readSegment,
  show: (value) => ({ show: readShown(value) }),
  lang: (value) => ({ language: value.toLowerCase().replaceAll('_', '-') }),
};

/** The style inside a `span` with these attributes. */
export function styleOfSpan(attributes: readonly (readonly [string, string])[], around: OpenStyle): OpenStyle {
  const style = { ...around };
  const unused = new Set(attributes);
  for (const [names, read] of Object.entries(ATTRIBUTES)) {
    const attribute = attributes.find(([name]) => names.split(' ').includes(name.replaceAll('-', '_')));
    if (!attribute) continue;
    const changes = read(attribute[1], style);
    if (!changes || Object.values(changes).includes(undefined)) {
      throw new SyntaxError(`${quote(attribute[1])} is not a valid ${attribute[0]}.`);
    }
    Object.assign(style, changes);
    unused.delete(attribute);
  }
  for (const [name] of unused) throw new SyntaxError(`The attribute ${quote(name)} is unknown or given twice.`);
  return style;
}

export function readSize(value: string, around: OpenStyle): OpenStyle | undefined {
  if (value === 'larger' || value === 'smaller') {
    const { base = 'scale' } = around;
    return { base, [base]: (around[base] ?? 1) * SIZE_STEP ** (value === 'larger' ? 1 : -1) };
  }
  if (SIZE_NAMES.includes(value)) return { base: 'scale', scale: SIZE_STEP ** (SIZE_NAMES.indexOf(value) - 3) };
  if (/^\d+\.?\d*%$/.test(value)) return { base: 'scale', scale: parseFloat(value) / 100 || undefined };
  const units = readLength(value) ?? 0;
  return units > 0 ? { base: 'sizePoints', sizePoints: units / PANGO_SCALE } : undefined;
}

function readLength(value: string): number | undefined {
  if (/^-?\d+$/.test(value)) return Number(value);
  return /^-?\d+\.?\d*pt$/.test(value) ? Math.trunc(parseFloat(value) * PANGO_SCALE) : undefined;
}

function readAlpha(value: string): number | undefined {
  const alpha = /^\d+%$/.test(value) ? Math.floor((parseInt(value) * OPAQUE) / 100) : Number(/^\d+$/.exec(value));
  return alpha >= 1 && alpha <= OPAQUE ? alpha : undefined;
}

function colourReader(key: keyof TextStyle, alphaKey?: keyof TextStyle): Reader {
  return (value) => {
    const [colour, alpha] = readColour(value) ?? [];
    if (!alpha) return { [key]: colour };
    return alphaKey && { [key]: colour, [alphaKey]: parseInt(alpha, 16) };
  };
}

/** An enum is given by its name or its number. */
function readChoice<Word extends string>(choices: readonly Word[], value: string): Word | undefined {
  return /^\d+$/.test(value) ? choices.at(Number(value)) : findWord(choices, value);
}

function readFlag(value: string): boolean | undefined {
  return /^(true|yes|false|no|[tyfn])$/.test(value) ? /^[ty]/.test(value) : undefined;
}

/** Text that counts as one word is not broken. Sentences matter only to a caret. */
function readSegment(value: string): OpenStyle | undefined {
  const segment = readChoice(['word', 'sentence'], value);
  return segment && (segment === 'word' ? { allowBreaks: false } : {});
}

/** Flags are given as `spaces|ignorables`, or as their sum. */
function readShown(value: string): number | undefined {
  if (/^\d+$/.test(value)) return Number(value);
  const flags = value.split('|').map((name) => SHOW_FLAGS.get(name.trim()));
  return flags.includes(undefined) ? undefined : flags.reduce((all = 0, flag = 0) => all | flag);
}

/** Unlike `<sub>` and `<sup>`, this leaves the size of the text alone. */
function readBaselineShift(value: string, around: OpenStyle): OpenStyle | undefined {
  const baselineShift = readChoice(SHIFTS, value);
  if (baselineShift === 'none') return {};
  if (baselineShift) return { baselineShift, fontScale: around.fontScale ?? around.baselineShift ?? 'none' };
  const length = readLength(value);
  return length === undefined ? undefined : { rise: (around.rise ?? 0) + length };
}

/** A whole number above 1024 is a length, as is one in points. Any other is a factor. */
function readLineHeight(value: string): OpenStyle {
  const length = readLength(value) ?? 0;
  if (length > PANGO_SCALE) return { absoluteLineHeight: length, lineHeight: 0 };
  return { absoluteLineHeight: 0, lineHeight: Math.max(0, parseFloat(value) || 0) };
}
