import type { ViewContext } from './context.js';
import { isOnControl, type Press } from './input.js';
import { pressAt } from './pointer.js';

const LONG_PRESS_MS = 500;
/** How far a finger may wander during a long press. */
const SLOP = 10;

/** Tells features of a finger that rests on the rows, and of its lifting again without having moved. */
export function watchLongPresses(context: ViewContext): void {
  const { scroller, input } = context;
  let timer = 0;
  let touch: PointerEvent | null = null;
  let held: Press | null = null;
  const forget = () => {
    clearTimeout(timer);
    touch = null;
  };

  scroller.addEventListener('pointerdown', (event) => {
    forget();
    held = null;
    if (event.pointerType !== 'touch' || input.longPresses.isEmpty || isOnControl(event)) return;
    touch = event;
    timer = window.setTimeout(() => input.longPresses.ask((held = pressAt(context, event))), LONG_PRESS_MS);
  });
  scroller.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (touch && Math.hypot(clientX - touch.clientX, clientY - touch.clientY) > SLOP) forget();
  });
  scroller.addEventListener('pointercancel', forget);
  scroller.addEventListener('touchend', (event) => {
    // Without this the press would end as a click.
    if (held && event.cancelable) event.preventDefault();
    if (held && touch) input.lifts.ask(held);
    forget();
  });
  // Android fires this for a long press, and would show its own menu.
  scroller.addEventListener('contextmenu', (event) => touch && event.preventDefault());
  context.on('connected', (signal) => signal.addEventListener('abort', forget));
}
