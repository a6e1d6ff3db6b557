/** A font in the terms of CSS. */
export interface Font {
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  readonly weight: number;
  readonly style: string;
  readonly variant: string;
  readonly stretch: string;
}

/** What the widget that shows cells gives them: GTK's `widget` argument. */
export interface CellHost {
  readonly direction: 'ltr' | 'rtl';
  /** The pixels added on each side of every cell. */
  readonly padding: number;
  /** False while the whole widget is disabled. */
  readonly sensitive?: boolean;
  /** The language of the page around the widget, if it names one. */
  readonly locale?: string;
  /** The widget's own font. It is a new object whenever text may measure differently. */
  readonly font: Font;
  /** If this is given, a cell that needs no more than this width need not work out exactly how much. */
  readonly enoughWidth?: number;
  /** The width of one line of text, in fractional pixels. A width of up to `enough` may be an estimate. */
  measureText(text: string, font?: Font, enough?: number): number;
  /** The height of one line of text, in whole pixels. */
  lineHeight(font?: Font): number;
}

/** A host for finding the widest cell. Widths up to `enoughWidth` change nothing, so they may be estimates. */
export class RoughHost implements CellHost {
  readonly direction: CellHost['direction'];
  readonly padding: number;
  readonly sensitive: boolean | undefined;
  readonly locale: string | undefined;
  readonly font: Font;

  constructor(
    private readonly host: CellHost,
    readonly enoughWidth: number,
  ) {
    this.direction = host.direction;
    this.padding = host.padding;
    this.sensitive = host.sensitive;
    this.locale = host.locale;
    this.font = host.font;
  }

  measureText(text: string, font?: Font, enough?: number): number {
    return this.host.measureText(text, font, enough);
  }

  lineHeight(font?: Font): number {
    return this.host.lineHeight(font);
  }
}
