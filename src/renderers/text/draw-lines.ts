import { create, px } from '../../dom/dom.js';
import { charactersOf, turnOf, withSigns } from './characters.js';
import type { Look } from './style-to-css.js';
import { HYPHEN, type Cut, type Range, type TextLayout } from './text-layout.js';

/** Text nodes and styled spans for a range of a layout. */
export function drawRange(layout: TextLayout, range: Range, keepsColours: boolean): (HTMLElement | string)[] {
  return layout.piecesIn(range).map(({ look, start, end }) => {
    const text = layout.text.slice(start, end);
    return look === layout.base ? text : drawSpan(text, look, keepsColours);
  });
}

function drawSpan(text: string, { style, css, rise }: Look, keepsColours: boolean): HTMLElement {
  const [shown, turn] = [withSigns(text, style), turnOf(style)];
  const content = turn ? charactersOf(shown).map((character) => drawTurned(character, turn)) : [shown];
  const span = create('span', style.language ? { lang: style.language } : {}, ...content);
  for (const [name, value] of Object.entries(css)) {
    if (value === null) continue;
    if (keepsColours || !/^(background-)?color$/.test(name)) span.style.setProperty(name, value);
  }
  if (rise) span.style.verticalAlign = px(rise);
  return span;
}

function drawTurned(character: string, degrees: number): HTMLElement {
  const span = create('span', {}, character);
  Object.assign(span.style, { display: 'inline-block', width: '1em', textAlign: 'center', rotate: `${degrees}deg` });
  return span;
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
  const hyphen = layout.hyphenAt(line.end);
  if (hyphen) element.append(Object.assign(drawSpan(HYPHEN, hyphen, keepsColours), { ariaHidden: 'true' }));
  // A wrapped line has the direction of its paragraph, whatever its own first word.
  if (layout.hasRightToLeft) element.dir = layout.directionAt(line.start);
  if (layout.text[line.end] === '\n') element.append('\n');
  element.style.height = element.style.lineHeight = px(layout.heightOf(line));
  return element;
}
