import { drawnParentOf } from './dom.js';

/** The CSS zoom of an element and its ancestors together. */
export function zoomOf(element: Element): number {
  const known = (element as Partial<Element>).currentCSSZoom;
  if (known !== undefined) return known;
  let zoom = 1;
  for (let at = element as Element | undefined; at; at = drawnParentOf(at))
    zoom *= Number(getComputedStyle(at).zoom) || 1;
  return zoom;
}

/** An element's box in the coordinates of pointer events. WebKit without `currentCSSZoom` divides it by the zoom. */
export function clientBoxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  if ('currentCSSZoom' in Element.prototype) return box;
  const zoom = zoomOf(element);
  return new DOMRect(box.x * zoom, box.y * zoom, box.width * zoom, box.height * zoom);
}
