import { create, px } from '../../dom/dom.js';
import type { Cut, Range, TextLayout } from './text-layout.js';

/** Text nodes and styled spans for a range of a layout. */
export function drawRange(layout: TextLayout, range: Range, keepsColours: boolean): (HTMLElement | string)[] {
  return layout.piecesIn(range).map(({ look, start, end }) => {
    const text = layout.text.slice(start, end);
    if (look === layout.base) return text;
    const span = create('span', look.style.language ? { lang: look.style.language } : {}, text);
    for (const [name, value] of Object.entries(look.css)) {
      if (value === null) continue;
      if (keepsColours || !/^(background-)?color$/.test(name)) span.style.setProperty(name, value);
    }
    if (look.rise) span.style.verticalAlign = px(look.rise);
    return span;
  });
}

/** An element for one line of a layout. Text that `cut` hides stays in it, for screen readers. */
export function drawLine(layout: TextLayout, line: Range, cut: Cut | null, keepsColours: boolean): HTMLElement {
  const draw = (start: number, end: number) => drawRange(layout, { start, end }, keepsColours);
  const element = create('div', {}, ...draw(line.start, cut?.start ?? line.end));
  if (cut?.mark) element.append(create('span', { 'aria-hidden': 'true' }, cut.mark));
  if (cut) {
    const hidden = create('span', { class: 'cut' }, layout.text.slice(cut.start, cut.end));
    element.append(hidden, ...draw(cut.end, line.end));
  }
  // A wrapped line has the direction of its paragraph, whatever its own first word.
  if (layout.hasRightToLeft) element.dir = layout.directionAt(line.start);
  if (layout.text[line.end] === '\n') element.append('\n');
  element.style.height = element.style.lineHeight = px(layout.heightOf(line));
  return element;
}
