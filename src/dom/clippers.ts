import { drawnParentOf } from './dom.js';

/** The ancestors of an element that can scroll, through slots and shadow roots. */
export function clippersOf(element: Element): Element[] {
  const { body, documentElement } = element.ownerDocument;
  const clips = (each: Element) => /auto|scroll|hidden/.test(getComputedStyle(each).overflowY);
  const found: Element[] = [];
  for (let above = drawnParentOf(element); above && above !== documentElement; above = drawnParentOf(above)) {
    // The window takes the body's overflow, unless the root has its own.
    if (clips(above) && (above !== body || clips(documentElement))) found.push(above);
  }
  return found;
}
