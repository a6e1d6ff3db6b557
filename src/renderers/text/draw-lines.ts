import { create, px } from '../dom.js';
import type { Range, TextLayout } from './text-layout.js';

/** An element for one line of a layout. Text that `cut` hides stays in it, for screen readers and for copying. */
export function drawLine(layout: TextLayout, line: Range, cut: Range | null, keepsColours: boolean): HTMLElement {
  const nodesOf = (start: number, end: number) =>
    layout.piecesIn({ start, end }).map(({ look, ...piece }) => {
      const text = layout.text.slice(piece.start, piece.end);
      if (look === layout.base) return text;
      const span = create('span', look.style.language ? { lang: look.style.language } : {}, text);
      for (const [name, value] of Object.entries(look.css)) {
        if (keepsColours || !name.endsWith('color')) span.style.setProperty(name, value);
      }
      span.style.lineHeight = '0';
      if (look.rise) span.style.verticalAlign = px(look.rise);
      return span;
    });

  const element = create('div', {}, ...nodesOf(line.start, cut?.start ?? line.end));
  if (cut) {
    const hidden = create('span', { class: 'cut' }, layout.text.slice(cut.start, cut.end));
    element.append(create('span', { 'aria-hidden': 'true' }, '…'), hidden, ...nodesOf(cut.end, line.end));
  }
  if (layout.text[line.end] === '\n') element.append('\n');
  element.style.height = element.style.lineHeight = px(layout.heightOf(line));
  return element;
}
