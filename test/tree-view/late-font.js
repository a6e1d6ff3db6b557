// In `squares.woff`, which was made for these tests, every ASCII character is a square one em wide.
import { frames } from '../support/tree-view.js';

let count = 0;

/**
 * Gives an element a new web font at 14 pixels, and has it drawn before the file can have come. `meanwhile` runs in the
 * same task. Resolves once the font is there.
 */
export async function giveLateFont(element, meanwhile) {
  const family = `Late${++count}`;
  // An address that an earlier test file used would be answered at once, from the cache.
  const face = new FontFace(family, `url(${new URL(`squares.woff?${Date.now()}-${count}`, import.meta.url)})`);
  document.fonts.add(face);
  element.style.font = `14px ${family}, serif`;
  element.requestUpdate();
  await element.updateComplete;
  meanwhile?.();
  if (face.status === 'loaded') throw new Error('The font came too early to test anything.');
  await face.load();
  await document.fonts.ready;
  await frames(4);
}
