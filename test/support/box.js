/** An element's box in the window. WebKit without `currentCSSZoom` divides it by the CSS zoom around the element. */
export function box(element) {
  const rect = element.getBoundingClientRect();
  if ('currentCSSZoom' in Element.prototype || !(element instanceof Element)) return rect;
  let zoom = 1;
  for (let at = element; at; at = at.assignedSlot ?? at.parentElement ?? at.parentNode?.host)
    zoom *= Number(getComputedStyle(at).zoom) || 1;
  return new DOMRect(rect.x * zoom, rect.y * zoom, rect.width * zoom, rect.height * zoom);
}
