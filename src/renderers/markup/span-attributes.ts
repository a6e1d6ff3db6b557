import { quote } from '../../base/errors.js';
import { scratchCanvas } from '../../dom/font-metrics.js';
import { findWord, parseFontDescription, weightOfName, type TextStyle } from './text-style.js';
import { FONT_STYLES, PANGO_SCALE, STRETCHES, UNDERLINES, VARIANTS } from './text-style.js';

/** The style inside an element. `base` says which part of the size `big` and `small` act on. */
export interface OpenStyle extends TextStyle {
  base?: 'sizePoints' | 'scale';
}

/** What an attribute's value changes; `undefined` in place of it, or of a value in it, if that is not valid. */
type Reader = (value: string, around: OpenStyle) => OpenStyle | undefined;

const SIZE_STEP = 1.2;
const SIZE_NAMES = ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large'];
const OPAQUE = 65535;

/** By their names, in the order in which they apply whatever their order in the tag. */
const ATTRIBUTES: Record<string, Reader> = {
  'font font_desc': (value) => {
    const style = parseFontDescription(value);
    return style.sizePoints ? { ...style, base: 'sizePoints' } : style;
  },
  'font_family face': (family) => ({ family }),
  'size font_size': readSize,
  'weight font_weight': (value) => ({ weight: /^\d+$/.test(value) ? Number(value) : weightOfName(value) }),
  'style font_style': (value) => ({ fontStyle: findWord(FONT_STYLES, value) }),
  'variant font_variant': (value) => ({ variant: findWord(VARIANTS, value) }),
  'stretch font_stretch': (value) => ({ stretch: findWord(STRETCHES, value) }),
  'foreground fgcolor color': (value) => readColour(value, 'foreground', 'foregroundAlpha'),
  'background bgcolor': (value) => readColour(value, 'background', 'backgroundAlpha'),
  underline_color: (value) => readColour(value, 'underlineColor'),
  strikethrough_color: (value) => readColour(value, 'strikethroughColor'),
  'alpha fgalpha': (value) => ({ foregroundAlpha: readAlpha(value) }),
  'background_alpha bgalpha': (value) => ({ backgroundAlpha: readAlpha(value) }),
  underline: (value) => ({ underline: UNDERLINES.find((choice) => choice === value) }),
  overline: (value) => ({ overline: /^(none|single)$/.exec(value)?.[0] }),
  strikethrough: (value) => (/^(true|yes|false|no)$/.test(value) ? { strikethrough: /^[ty]/.test(value) } : undefined),
  rise: (value) => ({ rise: readLength(value) }),
  letter_spacing: (value) => ({ letterSpacing: /^-?\d+$/.test(value) ? Number(value) : undefined }),
  text_transform: (value) => ({ textTransform: /^(none|lowercase|uppercase|capitalize)$/.exec(value)?.[0] }),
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

function readColour(value: string, key: keyof TextStyle, alphaKey?: keyof TextStyle): TextStyle | undefined {
  if (/^[a-z]+$/i.test(value)) return { [key]: colourOfName(value) };
  const digits = /^#([\da-f]+)$/i.exec(value)?.[1].toLowerCase() ?? '';
  const count = [3, 6, 9, 12].includes(digits.length) ? 3 : 4;
  if (count === 4 && !(alphaKey && [4, 8, 16].includes(digits.length))) return undefined;
  const width = digits.length / count;
  // Repeating its digits scales a part of any width to 16 bits.
  const part = (index: number) => digits.slice(index * width, (index + 1) * width).repeat(4);
  const colour = `#${[0, 1, 2].map((index) => part(index).slice(0, 2)).join('')}`;
  return count === 4 && alphaKey ? { [key]: colour, [alphaKey]: parseInt(part(3).slice(0, 4), 16) } : { [key]: colour };
}

/** The browser knows the names, which spares us a table of them. */
function colourOfName(name: string): string | undefined {
  const canvas = scratchCanvas();
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = name;
  return canvas.fillStyle.startsWith('#') ? canvas.fillStyle : undefined;
}
