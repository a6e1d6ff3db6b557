import type { Font } from '../../layout/cell-host.js';
import { toCssColour } from '../../dom/colour.js';
import { fontName } from '../../dom/font-metrics.js';
import { PANGO_SCALE, type TextStyle } from '../markup/text-style.js';

const PIXELS_PER_POINT = 4 / 3;
const SCRIPT_SCALE = 0.8;
const SCRIPT_RISE = { subscript: -0.2, superscript: 0.35 };
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;
const RARE_CAPS = /^(all|petite|unicase|title)/;
const UNDERLINE_STYLES: Partial<Record<string, string>> = { double: 'double', error: 'wavy' };

/** A style worked out against the font around it. Lengths are in pixels. */
export interface Look {
  readonly font: Font;
  readonly rise: number;
  readonly letterSpacing: number;
  /** The height that the line is given, or 0 for that of the font. */
  readonly lineHeight: number;
  readonly style: TextStyle;
  /** Always the same names, with `null` for those that do not apply. */
  readonly css: Readonly<Record<string, string | null>>;
}

export function lookOf(style: TextStyle, around: Font): Look {
  const font = fontOf(style, around);
  const rise = pixelsOf(style.rise) + (style.baselineShift ? SCRIPT_RISE[style.baselineShift] * around.size : 0);
  const letterSpacing = pixelsOf(style.letterSpacing);
  const css = {
    font: font === around ? null : fontName(font),
    // The `font` shorthand has no room for these, and resets them, so they follow it.
    'font-variant-caps': RARE_CAPS.test(style.variant ?? '') ? (style.variant ?? '').replace('title', 'titling') : null,
    'font-feature-settings': style.fontFeatures ? featureSettings(style.fontFeatures) : null,
    color: withAlpha(style.foreground && toCssColour(style.foreground), style.foregroundAlpha),
    'background-color': style.background ? withAlpha(style.background, style.backgroundAlpha) : null,
    ...decorationOf(style),
    'text-underline-position': style.underline === 'low' ? 'under' : null,
    'text-transform': style.textTransform ?? null,
    'letter-spacing': letterSpacing ? `${letterSpacing}px` : null,
  };
  return { font, rise, letterSpacing, lineHeight: pixelsOf(style.absoluteLineHeight), style, css };
}

function fontOf(style: TextStyle, around: Font): Font {
  const size = style.sizePoints ? style.sizePoints * PIXELS_PER_POINT : around.size;
  const font = {
    family: familiesOf(style, around),
    size:
      size * (style.scale ?? 1) * ((style.fontScale ?? style.baselineShift ?? 'none') === 'none' ? 1 : SCRIPT_SCALE),
    weight: Math.min(1000, style.weight || around.weight),
    style: style.fontStyle ?? around.style,
    variant: style.variant ? (/small|petite/.test(style.variant) ? 'small-caps' : 'normal') : around.variant,
    stretch: style.stretch ?? around.stretch,
  };
  return fontName(font) === fontName(around) ? around : font;
}

function familiesOf({ family, fallback = true }: TextStyle, around: Font): string {
  if (!family) return fallback ? around.family : around.family.split(',')[0];
  return fallback ? `${familyList(family)}, ${around.family}` : familyList(family);
}

function familyList(families: string): string {
  const names = families.split(',').map((name) =>
    name
      .replace(/["'\\\n]/g, '')
      .trim()
      .replace(/^sans$/i, 'sans-serif'),
  );
  return names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`)).join(', ');
}

/** `tnum, -liga, salt=2` as CSS writes it. */
function featureSettings(features: string): string {
  const settings = features.split(',').flatMap((feature) => {
    const match: (string | undefined)[] | null = /^\s*([+-]?)["']?(\w{4})["']?(?:[\s=]+(\d+|on|off))?\s*$/.exec(
      feature,
    );
    return match ? `"${match[2] ?? ''}" ${match[3] ?? (match[1] === '-' ? 'off' : 'on')}` : [];
  });
  return settings.join(', ');
}

function pixelsOf(units = 0): number {
  return (units / PANGO_SCALE) * PIXELS_PER_POINT;
}

function withAlpha(colour: string | undefined, alpha: number | undefined): string | null {
  if (alpha === undefined) return colour ?? null;
  return `color-mix(in srgb, ${colour ?? 'currentcolor'} ${alpha / 655.35}%, transparent)`;
}

/** As longhands, since WebKit drops a `text-decoration` that has a style or a colour. */
function decorationOf(style: TextStyle): Look['css'] {
  const { underline = 'none', overline, strikethrough, underlineColor, overlineColor, strikethroughColor } = style;
  const lines = [
    underline !== 'none' && 'underline',
    overline === 'single' && 'overline',
    strikethrough && 'line-through',
  ];
  return {
    'text-decoration-line': lines.filter(Boolean).join(' ') || null,
    'text-decoration-style': UNDERLINE_STYLES[underline] ?? null,
    'text-decoration-color':
      (underline === 'none' ? (strikethrough ? strikethroughColor : overlineColor) : underlineColor) ?? null,
  };
}
