/** How a stretch of text looks, in Pango's terms. A key that is absent is inherited. */
export interface TextStyle {
  family?: string;
  weight?: number;
  fontStyle?: string;
  variant?: string;
  stretch?: string;
  sizePoints?: number;
  scale?: number;
  foreground?: string;
  background?: string;
  /** From 0 to 65535. */
  foregroundAlpha?: number;
  backgroundAlpha?: number;
  underline?: string;
  underlineColor?: string;
  overline?: string;
  overlineColor?: string;
  strikethrough?: boolean;
  strikethroughColor?: string;
  baselineShift?: 'subscript' | 'superscript';
  /** `superscript`, `subscript`, `small-caps` or `none`. Without it, text is smaller wherever its baseline is shifted. */
  fontScale?: string;
  /** In Pango units, as is `letterSpacing`. */
  rise?: number;
  letterSpacing?: number;
  textTransform?: string;
  language?: string;
  /** A factor for the height of the line. */
  lineHeight?: number;
  /** The height of the line in Pango units. */
  absoluteLineHeight?: number;
  /** OpenType features, such as `tnum, liga=0`. */
  fontFeatures?: string;
  allowBreaks?: boolean;
  /** Whether a line that ends within a word gets a hyphen. */
  insertHyphens?: boolean;
  /** False keeps the families around the text from standing in for its own. */
  fallback?: boolean;
  /** The side that the foot of each character points to: `south`, `east`, `north` or `west`. */
  gravity?: string;
  /** Which invisible characters get a sign: the sum of 1 for spaces, 2 for line breaks and 4 for those without width. */
  show?: number;
}

/** Text with the stretches of it that have a style, in order. Positions count UTF-16 units. */
export interface StyledText {
  readonly text: string;
  readonly runs: readonly { start: number; end: number; style: TextStyle }[];
}

/** The Pango units in a point. */
export const PANGO_SCALE = 1024;

export const FONT_STYLES = ['normal', 'oblique', 'italic'] as const;
export const VARIANTS = ['normal', 'small-caps'] as const;
export const UNDERLINES = ['none', 'single', 'double', 'low', 'error'] as const;
export const STRETCHES = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
] as const;

/** With those that only markup and font descriptions can give. */
export const ALL_VARIANTS = [...VARIANTS, 'all-small-caps', 'petite-caps', 'all-petite-caps', 'unicase', 'title-caps'];

const WEIGHTS = new Map(
  Object.entries({
    thin: 100,
    ultralight: 200,
    light: 300,
    semilight: 350,
    book: 380,
    normal: 400,
    regular: 400,
    medium: 500,
    semibold: 600,
    bold: 700,
    ultrabold: 800,
    heavy: 900,
    ultraheavy: 1000,
  }),
);

/** The choice that a word spells, whatever its case and hyphens. */
export function findWord<Word extends string>(choices: readonly Word[], word: string): Word | undefined {
  const bare = (text: string) => text.toLowerCase().replaceAll('-', '');
  return choices.find((choice) => bare(choice) === bare(word));
}

export function weightOfName(name: string): number | undefined {
  const word = name.toLowerCase().replace('-', '');
  return WEIGHTS.get(word.replace('extra', 'ultra').replace('demi', 'semi').replace('black', 'heavy'));
}

/** Reads a description such as `Cantarell Bold Italic 12`, from its end. */
export function parseFontDescription(description: string): TextStyle {
  const style: TextStyle = { weight: 400, fontStyle: 'normal', variant: 'normal', stretch: 'normal' };
  const words = description.replace(/\s@.*/, '').split(/\s+/).filter(Boolean);
  const size = /^(\d+\.?\d*)(px)?$/.exec(words.at(-1) ?? '');
  if (size) {
    style.sizePoints = Number(size[1]) * (size[2] ? 0.75 : 1);
    words.pop();
  }
  for (let word = words.at(-1); word !== undefined; word = words.at(-1)) {
    const found = Object.entries({
      weight: /^weight=\d+$/i.test(word) ? Number(word.split('=')[1]) : weightOfName(word),
      fontStyle: findWord(FONT_STYLES, word),
      variant: findWord(ALL_VARIANTS, word),
      stretch: findWord(STRETCHES, word),
    }).find(([, value]) => value !== undefined);
    if (!found && !/^(roman|not-rotated|south)$/i.test(word)) break;
    if (found) Object.assign(style, { [found[0]]: found[1] });
    words.pop();
  }
  if (words.length > 0) style.family = words.join(' ').replace(/,$/, '');
  return style;
}
