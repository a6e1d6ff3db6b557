import type { CellHost, Font } from '../layout/cell-host.js';
import { zoomOf } from './client-box.js';
import { closestAcrossRoots } from './dom.js';
import { fontName, fontsOf, type DocumentFonts } from './font-metrics.js';

const DEFAULT_FONT: Font = {
  family: 'sans-serif',
  size: 14,
  weight: 400,
  style: 'normal',
  variant: 'normal',
  stretch: 'normal',
};

/** The host of cells that are shown in an element. It takes its font, direction and language from there. */
export class DomHost implements CellHost {
  direction: 'ltr' | 'rtl' = 'ltr';
  sensitive = true;
  locale: string | undefined;
  font = DEFAULT_FONT;
  #faceCount: number | undefined;
  #zoom = 1;
  /** The text measurements of the document that the element was in at the last refresh. */
  fonts: DocumentFonts;

  constructor(
    readonly element: Element,
    readonly padding = 0,
  ) {
    this.fonts = fontsOf(element.ownerDocument);
  }

  measureText(text: string, font = this.font, enough = 0): number {
    const metrics = this.fonts.metricsOf(font, this.#zoom);
    const estimate = enough > 0 ? metrics.estimate(text) : Infinity;
    return estimate <= enough ? estimate : metrics.widthOf(text);
  }

  lineHeight(font = this.font): number {
    return this.fonts.metricsOf(font, this.#zoom).lineHeight;
  }

  /** Reads the element's style again. Returns whether cells may now look different. */
  refresh(): boolean {
    if (!this.element.isConnected) return false;
    const page = this.element.ownerDocument;
    const style = getComputedStyle(this.element);
    const direction = style.direction === 'rtl' ? 'rtl' : 'ltr';
    const locale = localeOf(this.element);
    const zoom = zoomOf(this.element);
    const font = {
      family: style.fontFamily,
      size: parseFloat(style.fontSize),
      weight: Number(style.fontWeight),
      style: style.fontStyle,
      variant: style.fontVariantCaps === 'small-caps' ? 'small-caps' : 'normal',
      stretch: 'normal',
    };
    // A face that was loaded before it was added to the page comes without an event.
    const hasNewFaces = this.#faceCount !== undefined && this.#faceCount !== page.fonts.size;
    this.#faceCount = page.fonts.size;
    const isSameFont = fontName(font) === fontName(this.font) && zoom === this.#zoom && page === this.fonts.owner;
    const isSame = isSameFont && direction === this.direction && locale === this.locale;
    this.fonts = fontsOf(page);
    if (hasNewFaces) this.fonts.forget();
    else if (isSame) return false;
    this.#zoom = zoom;
    Object.assign(this, { font, direction, locale });
    return true;
  }
}

/** The language of the page around an element, if it names a valid one. */
export function localeOf(element: Element): string | undefined {
  const tag = closestAcrossRoots(element, '[lang]')?.getAttribute('lang');
  // The usual kind of tag needs no check, whose first use loads the browser's locale data.
  if (!tag || /^[a-z]{2}(-[A-Z]{2})?$/.test(tag)) return tag || undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
