import { BoundedMap } from '../base/bounded-map.js';
import { css } from '../base/css.js';
import { invalid, prop } from '../base/property.js';
import type { CellHost } from '../layout/cell-host.js';
import { CellRenderer, type CellFlags } from '../layout/cell-renderer.js';
import type { CellNode } from '../layout/cell-node.js';
import type { Rectangle, Size } from '../layout/geometry.js';
import { create } from '../dom/dom.js';
import { createIcon, watchIcons } from './icons.js';

/** A URL, or something that is drawn already. */
export type Pixbuf = string | HTMLImageElement | HTMLCanvasElement | ImageBitmap;
/** `normal` is 16 pixels and `large` 32. */
export type IconSize = 'inherit' | 'normal' | 'large' | number;

const NORMAL = 16;
const picture = () => prop.custom<Pixbuf | null>('string | image', null, toPixbuf);

/** A property that holds the size of an icon. */
export const iconSizeProperty = () =>
  prop.custom<IconSize>("'inherit' | 'normal' | 'large' | number", 'inherit', (value) => {
    if (value === 'inherit' || value === 'normal' || value === 'large') return value;
    if (Number(value) > 0) return Number(value);
    throw invalid(value, '"inherit", "normal", "large" or a number of pixels');
  });

export function pixelsOfIconSize(size: IconSize): number {
  return typeof size === 'number' ? size : size === 'large' ? 2 * NORMAL : NORMAL;
}

/** Shows a picture or a named icon. */
export class CellRendererPixbuf extends CellRenderer.withProperties({
  /** Pixels left and right of the picture. */
  xpad: prop.integer(2, { min: 0 }),
  /** The picture, as a URL or an image. It comes before `iconName`. */
  pixbuf: picture(),
  /** The picture for a row that shows its children. */
  pixbufExpanderOpen: picture(),
  /** The picture for a row that hides its children. */
  pixbufExpanderClosed: picture(),
  /** A built-in icon, or one that the function given to `setIconResolver` knows. */
  iconName: prop.string(null),
  /** The side of the square that an icon or picture is fitted into. With `inherit` a picture has its own size. */
  iconSize: iconSizeProperty(),
  /** What screen readers say for the picture. Without this they pass over it. */
  alt: prop.string(null, { affectsSize: false }),
}) {
  static override readonly styles = css`
    .pixbuf > * {
      display: block;
      width: 100%;
      height: 100%;
      object-fit: contain;
    }
    .pixbuf .icon {
      fill: none;
      stroke: currentcolor;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `;

  readonly #loadedSizes = new BoundedMap<string, Size>(2000);
  /** What a picture is taken to measure until it has loaded. Those of one column are usually alike. */
  #likelySize: Size = { width: NORMAL, height: NORMAL };
  #iconRevision = 0;
  #isWatchingIcons = false;

  /** @internal */
  iconsChanged(): void {
    this.#iconRevision++;
    this.emit('notify', 'alt');
  }

  /** @internal A picture without an `iconSize` is fitted into a fixed `width` and `height`. */
  override getNodeArea(host: CellHost, flags: CellFlags, cellArea: Rectangle): Rectangle {
    if (this.#picture && this.iconSize === 'inherit') return super.getNodeArea(host, flags, cellArea);
    const { width, height } = this.#size;
    return this.alignContent(host, cellArea, width, height);
  }

  override setUpNode({ element }: CellNode): void {
    element.className += ' pixbuf';
    if (!this.#isWatchingIcons) watchIcons(this);
    this.#isWatchingIcons = true;
  }

  override render(node: CellNode, _host: CellHost, area: Rectangle): void {
    const picture = this.#picture;
    node.setAttribute('role', this.alt ? 'img' : null);
    node.setAttribute('aria-label', this.alt);
    if (!node.changed('picture', picture ?? `${this.#iconRevision} ${area.width} ${this.iconName ?? ''}`)) return;
    // A new element for each picture: one that is reused would show the old picture until the new one has loaded.
    if (picture) node.element.replaceChildren(this.#elementFor(picture));
    else node.element.replaceChildren(this.iconName ? createIcon(this.iconName, area.width) : '');
  }

  protected override measureWidth(): number {
    return this.#size.width;
  }

  protected override measureHeight(): number {
    return this.#size.height;
  }

  get #picture(): Pixbuf | null {
    const forExpander = this.isExpanded ? this.pixbufExpanderOpen : this.pixbufExpanderClosed;
    return (this.isExpander && forExpander) || this.pixbuf || null;
  }

  get #size(): Size {
    const picture = this.#picture;
    if (picture && this.iconSize === 'inherit') {
      const url = urlOf(picture);
      if (url === null || (typeof picture !== 'string' && picture.width > 0)) return picture as Size;
      return this.#loadedSizes.get(url) ?? this.#likelySize;
    }
    const side = picture || this.iconName || this.iconSize !== 'inherit' ? pixelsOfIconSize(this.iconSize) : 0;
    return { width: side, height: side };
  }

  #elementFor(picture: Pixbuf): HTMLElement {
    const url = urlOf(picture);
    if (url === null) {
      const { width, height } = picture as ImageBitmap;
      const canvas = Object.assign(create('canvas'), { width, height });
      if (width > 0 && height > 0) canvas.getContext('2d')?.drawImage(picture as ImageBitmap, 0, 0);
      return canvas;
    }
    const image = create('img', { alt: '', draggable: 'false', src: url });
    const isMeasured = this.iconSize === 'inherit' && (this.width < 0 || this.height < 0);
    if (isMeasured && !this.#loadedSizes.has(url)) {
      const assumed = this.#likelySize;
      image.onload = () => this.#learnSize(url, { width: image.naturalWidth, height: image.naturalHeight }, assumed);
    }
    image.onerror = () => image.replaceWith(createIcon('image-missing', NORMAL));
    return image;
  }

  #learnSize(url: string, size: Size, assumed: Size): void {
    if (size.width === 0) return;
    this.#loadedSizes.set(url, (this.#likelySize = size));
    if (size.width !== assumed.width || size.height !== assumed.height) this.emit('notify', 'pixbuf');
  }
}

function urlOf(picture: Pixbuf): string | null {
  return typeof picture === 'string' ? picture : 'src' in picture ? picture.src : null;
}

function toPixbuf(value: unknown): Pixbuf {
  if (value instanceof URL) return value.href;
  if (typeof value === 'string' || 'width' in (Object(value) as object)) return value as Pixbuf;
  throw invalid(value, 'a URL, an image, a canvas or an ImageBitmap');
}
