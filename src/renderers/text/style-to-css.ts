import type { Font } from '../../layout/cell-host.js';
import { fontName } from '../../dom/font-metrics.js';
import { PANGO_SCALE, type TextStyle } from '../markup/text-style.js';

const PIXELS_PER_POINT = 4 / 3;
const SCRIPT_SCALE = 0.8;
const SCRIPT_RISE = { subscript: -0.2, superscript: 0.35 };
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/i;
const UNDERLINE_STYLES: Partial<Record<string, string>> = { double: 'double', error: 'wavy' };

/** A style worked out against the font around it. Lengths are in pixels. */
export interface Look {
  readonly font: Font;
  readonly rise: number;
  readonly letterSpacing: number;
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
    color: withAlpha(style.foreground, style.foregroundAlpha),
    'background-color': style.background ? withAlpha(style.background, style.backgroundAlpha) : null,
    ...decorationOf(style),
    'text-underline-position': style.underline === 'low' ? 'under' : null,
    'text-transform': style.textTransform ?? null,
    'letter-spacing': letterSpacing ? `${letterSpacing}px` : null,
  };
  return { font, rise, letterSpacing, style, css };
}

function fontOf(style: TextStyle, around: Font): Font {
  const size = style.sizePoints ? style.sizePoints * PIXELS_PER_POINT : around.size;
  const font = {
    family: style.family ? `${familyList(style.family)}, ${around.family}` : around.family,
    size: size * (style.scale ?? 1) * (style.baselineShift ? SCRIPT_SCALE : 1),
    weight: Math.min(1000, style.weight || around.weight),
    style: style.fontStyle ?? around.style,
    variant: style.variant ?? around.variant,
    stretch: style.stretch ?? around.stretch,
  };
  return fontName(font) === fontName(around) ? around : font;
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

function pixelsOf(units = 0): number {
  return (units / PANGO_SCALE) * PIXELS_PER_POINT;
}

function withAlpha(colour: string | undefined, alpha: number | undefined): string | null {
  if (alpha === undefined) return colour ?? null;
  return `color-mix(in srgb, ${colour ?? 'currentcolor'} ${alpha / 655.35}%, transparent)`;
}

/** As longhands, since WebKit drops a `text-decoration` that has a style or a colour. */
function decorationOf(style: TextStyle): Look['css'] {
  const { underline = 'none', overline, strikethrough, underlineColor, strikethroughColor } = style;
  const lines = [
    underline !== 'none' && 'underline',
    overline === 'single' && 'overline',
    strikethrough && 'line-through',
  ];
  return {
    'text-decoration-line': lines.filter(Boolean).join(' ') || null,
    'text-decoration-style': UNDERLINE_STYLES[underline] ?? null,
    'text-decoration-color': (underline === 'none' ? strikethroughColor : underlineColor) ?? null,
  };
}
