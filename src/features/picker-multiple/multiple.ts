import { create } from '../../dom/dom.js';
import { followFonts } from '../../dom/follow-fonts.js';
import { atNextFrame, windowOf } from '../../dom/window-of.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { ChipContent } from './chip-content.js';
import { Chips } from './chips.js';
import type { Chosen } from './chosen-rows.js';
import { MultipleValue } from './multiple-value.js';
import { multipleStyles } from './multiple.styles.js';
import { followTags } from './tags.js';
import { TickList } from './tick-list.js';
import { Ticking } from './ticking.js';
import './words.js';

/** Lets a box take several values: ticks in its popup, and chips in its frame. */
export function multiple(context: PickerContext): void {
  const { host, rows, entry, face, frame, popup } = context;
  const speech = host.root.appendChild(create('div', { class: 'unseen', role: 'status', 'aria-live': 'polite' }));
  // The same words twice in a row would be no change, and so not be spoken.
  const announce = (text: string) => (speech.textContent = speech.textContent === text ? `${text}\u00a0` : text);
  const content = new ChipContent(context);
  const value: MultipleValue = new MultipleValue(context, {
    announce,
    forgetTicks: () => ticking.forget(),
    nameOf: (chosen) => content.nameOf(chosen),
    toggle(iter, isByPointer) {
      ticking.toggle([iter]);
      // After a click the other matches stay within reach. Either way, typing begins a new search.
      if (isByPointer) entry.input.select();
      else if (entry.isSearching) popup.narrow((entry.text = ''));
    },
  });
  const ticking = new Ticking(context, value);
  const tickList = new TickList(context, value, ticking);
  const remove = (chosen: Chosen) => (chosen.iter ? ticking.untick(chosen.iter) : value.remove([chosen]));
  const chips = new Chips(context, { list: () => value.list, remove }, content);

  context.addStyles(multipleStyles);
  context.addToList(tickList);
  context.useValue(value);
  face.display = chips;
  followTags(context, value);

  const isFieldEmpty = () => entry.text === '';
  const reachChips = (event: KeyboardEvent) => {
    const isAtStart = face.control !== entry.input || entry.input.selectionEnd === 0;
    if (!isAtStart || !chips.isBackward(event) || value.list.length === 0) return false;
    chips.focusAt(value.list.length - 1);
    return true;
  };
  context.bind('ArrowLeft ArrowRight', reachChips, 1);
  context.bind('Backspace', ({ repeat }) => {
    const last = value.list.at(-1);
    // A key that is held to erase a search must not go on to the values.
    if (last && isFieldEmpty() && !repeat) remove(last);
    return isFieldEmpty();
  });
  context.bind('Mod+Enter', () => popup.isOpen && void tickList.toggleAll());
  context.bind('Mod+a', () => popup.isOpen && isFieldEmpty() && void tickList.toggleAll());

  // The text field holds only the search, so the chosen values are announced when the focus arrives.
  const arrived = ({ relatedTarget }: FocusEvent) =>
    frame.contains(relatedTarget as Node | null) || announce(chips.summary);
  entry.input.addEventListener('focus', arrived, { signal: context.signal });

  let { idColumn } = host;
  context.on('catching-up', () => {
    if (idColumn !== host.idColumn) value.chosen.follow();
    idColumn = host.idColumn;
  });
  context.on('updated', () => {
    chips.draw();
    popup.redraw();
    ticking.tickArrivals();
  });
  context.atEnd(popup.on('drawn', () => popup.isOpen && tickList.updateHeader()));
  context.atEnd(rows.on('status', () => content.tryAgain()));
  context.atEnd(
    rows.on('model-replaced', () => {
      ticking.forget();
      content.seek([]);
      value.chosen.follow();
    }),
  );
  context.whileConnected((signal) => {
    followFonts(content.cellHost, () => host.requestUpdate(), signal);
    followWidth(frame, () => value.list.length > 0 && host.requestUpdate(), signal);
  });
  context.atEnd(() => {
    face.display = null;
    speech.remove();
    ticking.forget();
    content.seek([]);
    value.chosen.stop();
  });
}

function followWidth(element: HTMLElement, changed: () => void, signal: AbortSignal): void {
  let width = 0;
  const observer = new (windowOf(element).ResizeObserver)(() => {
    // Drawing may change the height, which an observer must not do while it is being told of sizes.
    if (element.clientWidth !== width) atNextFrame(element, changed);
    width = element.clientWidth;
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
