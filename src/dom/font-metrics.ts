import type { Font } from '../layout/cell-host.js';

const WIDTHS_KEPT = 5000;
const FONTS_KEPT = 100;
const LATIN_END = 0x180;
/** A canvas takes a tab for a space. No tab is wider than this, given the `tab-size` of text cells. */
const WIDEST_TAB = '     ';

/**
 * Measures text in one font, away from the page so that nothing is laid out. A hinted font's widths do not grow in step
 * with its size, so under a CSS zoom it is measured at the size at which it is drawn.
 */
export class FontMetrics {
  readonly lineHeight: number;
  readonly #characters = new Float64Array(LATIN_END);
  readonly #widths = new Map<string, number>();
  readonly #font: string;

  constructor(
    font: Font,
    readonly zoom: number,
    private readonly fonts: DocumentFonts,
  ) {
    this.#font = fontName({ ...font, size: font.size * zoom });
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.#measure('x');
    this.lineHeight = Math.ceil((fontBoundingBoxAscent + fontBoundingBoxDescent) / zoom);
  }

  widthOf(text: string): number {
    let width = this.#widths.get(text);
    if (width === undefined) {
      width = this.#measure(text.replaceAll('\t', WIDEST_TAB)).width / this.zoom;
      if (this.#widths.size >= WIDTHS_KEPT) this.#widths.clear();
      this.#widths.set(text, width);
    }
    return width;
  }

  /** The sum of the characters' widths, which is within a pixel or two for Latin text. For any other, `Infinity`. */
  estimate(text: string): number {
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 32 || code >= LATIN_END) return Infinity;
      width += this.#characters[code] ||= this.#measure(text[index]).width / this.zoom;
    }
    return width;
  }

  #measure(text: string): TextMetrics {
    return this.fonts.canvasWith(this.#font).measureText(text);
  }
}

/** The measurements of one document. A frame has web fonts of its own, which only a canvas made there can see. */
export class DocumentFonts {
  #canvas: CanvasRenderingContext2D | undefined;
  #canvasFont = '';
  readonly #byName = new Map<string, FontMetrics>();
  #byFont = new WeakMap<Font, FontMetrics>();

  constructor(readonly owner: Document) {}

  /** The one canvas that measures text and reads colours. */
  get canvas(): CanvasRenderingContext2D {
    return (this.#canvas ??= this.owner.createElement('canvas').getContext('2d') as CanvasRenderingContext2D);
  }

  canvasWith(font: string): CanvasRenderingContext2D {
    if (this.#canvasFont !== font) this.canvas.font = this.#canvasFont = font;
    return this.canvas;
  }

  metricsOf(font: Font, zoom: number): FontMetrics {
    let metrics = this.#byFont.get(font);
    if (metrics?.zoom !== zoom) {
      const name = `${fontName(font)} ${zoom}`;
      metrics = this.#byName.get(name) ?? new FontMetrics(font, zoom, this);
      if (this.#byName.size >= FONTS_KEPT) this.#byName.clear();
      this.#byName.set(name, metrics);
      this.#byFont.set(font, metrics);
    }
    return metrics;
  }

  /** After a font has loaded, the same name measures differently. */
  forget(): void {
    this.#byName.clear();
    this.#byFont = new WeakMap();
    this.#canvas = undefined;
    this.#canvasFont = '';
  }
}

const byDocument = new WeakMap<Document, DocumentFonts>();

export function fontsOf(owner: Document): DocumentFonts {
  const fonts = byDocument.get(owner) ?? new DocumentFonts(owner);
  byDocument.set(owner, fonts);
  return fonts;
}

/** A font as the `font` shorthand of CSS gives it. */
export function fontName({ style, variant, weight, stretch, size, family }: Font): string {
  return `${style} ${variant} ${weight} ${stretch} ${size}px ${family}`;
}
