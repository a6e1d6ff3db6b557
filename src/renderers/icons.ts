import { create } from '../dom/dom.js';

/** Gives the URL of an icon, or a new element that shows it. With `null`, a built-in icon of that name is used. */
export type IconResolver = (name: string, size: number) => string | Element | null | undefined;

const SVG = 'http://www.w3.org/2000/svg';
const PAGE = 'M4 1.75h5l4 4v7.5a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V2.75a1 1 0 0 1 1-1zM9 2v4h4';
const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5z';
const FRAME =
  'M3 2.25h10a1.25 1.25 0 0 1 1.25 1.25v9A1.25 1.25 0 0 1 13 13.75H3a1.25 1.25 0 0 1-1.25-1.25v-9A1.25 1.25 0 0 1 3 2.25z';

/** Outlines on a grid of 16, under their freedesktop.org names. */
const BUILT_IN = new Map([
  ['folder', 'M1.5 3.5a1 1 0 0 1 1-1H6l1.75 2h5.75a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1zM1.5 6.75h13'],
  ['folder-open', 'M12.5 7V5.5a1 1 0 0 0-1-1H7.75L6 2.5H2.5a1 1 0 0 0-1 1v10h11L15 7H4l-2.5 6.5'],
  ['text-x-generic', `${PAGE}M5.5 9h5M5.5 11.5h5`],
  ['image-x-generic', `${FRAME}M2 12l4-4 3 3 2-1.5 3 2.5M10.5 5.5v.1`],
  ['audio-x-generic', 'M6 12V3.5l7-1.5v8.5M6 12a1.75 1.75 0 1 1 0-.1zM13 10.5a1.75 1.75 0 1 1 0-.1z'],
  ['video-x-generic', `${FRAME}M6.5 5.5v5l4-2.5z`],
  ['package-x-generic', 'M8 1.5l6 3v7l-6 3-6-3v-7zM2 4.5l6 3 6-3M8 7.5v7'],
  ['dialog-information', `${RING}M8 7.5V11M8 5v.1`],
  ['dialog-warning', 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1'],
  ['dialog-error', `${RING}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`],
  ['object-select', 'M2.5 8.5L6 12l7.5-8'],
  ['starred', 'M8 1.75l1.9 4 4.35.6-3.15 3 .75 4.4L8 11.65l-3.85 2.1.75-4.4-3.15-3 4.35-.6z'],
  ['image-missing', `${FRAME}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`],
  ['file', PAGE],
]);

let resolver: IconResolver | null = null;
const listeners = new Set<WeakRef<{ iconsChanged(): void }>>();

/** Says where the icons of `icon-name` come from, for the whole page. */
export function setIconResolver(resolve: IconResolver | null): void {
  resolver = resolve;
  for (const listener of listeners) listener.deref()?.iconsChanged();
}

export function watchIcons(listener: { iconsChanged(): void }): void {
  for (const other of listeners) if (!other.deref()) listeners.delete(other);
  listeners.add(new WeakRef(listener));
}

export function createIcon(name: string, size: number): Element {
  const own = resolver?.(name, size);
  if (own) return typeof own === 'string' ? create('img', { src: own, alt: '', draggable: 'false' }) : own;
  const svg = document.createElementNS(SVG, 'svg');
  const path = svg.appendChild(document.createElementNS(SVG, 'path'));
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  svg.setAttribute('stroke-width', size > 24 ? '0.8' : '1.4');
  path.setAttribute('d', BUILT_IN.get(name.replace(/-symbolic$/, '')) ?? BUILT_IN.get('image-missing') ?? '');
  return svg;
}
