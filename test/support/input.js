// Real input, sent by the test runner through the browser's own pipeline: it moves focus, scrolls and is trusted.
// A target is an element, meaning its centre, or `{ x, y }` in client coordinates.
import { executeServerCommand } from '@web/test-runner-commands';
import { box } from './box.js';

async function send(action, details) {
  const { value } = await executeServerCommand('input', { action, ...details });
  // Views draw once a frame, and whether one falls within the round trip would be a matter of luck.
  await new Promise(requestAnimationFrame);
  return value;
}

function pointOf(target) {
  if (!target) throw new Error(`Input needs an element or a point as its target, not ${target}.`);
  if (!(target instanceof Element)) return { x: target.x, y: target.y };
  const { left, top, width, height } = box(target);
  return { x: left + width / 2, y: top + height / 2 };
}

/** Presses a key with its modifiers, named as in Playwright: `'Control+Shift+End'`, `'Space'`, `'+'`. */
export const press = (chord) => send('press', { chord });

export const type = (text) => send('type', { text });

/** Starts or updates an input method's composition. */
export const compose = (text) => send('compose', { text });

export const commitComposition = (text) => send('commitComposition', { text });

/** `modifiers` is a list such as `['Control']`; `button` is `'left'`, `'middle'` or `'right'`. */
export const click = (target, { modifiers = [], button = 'left', count = 1 } = {}) =>
  send('click', { ...pointOf(target), modifiers, button, count });

export const doubleClick = (target, options) => click(target, { ...options, count: 2 });

/** Moves the mouse, with its button still held after `mouseDown`. */
export const hover = (target) => send('hover', pointOf(target));

export const mouseDown = ({ button = 'left' } = {}) => send('mouseDown', { button });

export const mouseUp = ({ button = 'left' } = {}) => send('mouseUp', { button });

export const drag = (from, to, { steps = 5, modifiers = [] } = {}) =>
  send('drag', { from: pointOf(from), to: pointOf(to), steps, modifiers });

/** Resolves once the event is sent. The scrolling that it causes may take a few more frames. */
export const wheel = (target, { deltaX = 0, deltaY = 0 } = {}) => send('wheel', { ...pointOf(target), deltaX, deltaY });

export const tap = (target) => send('tap', pointOf(target));

export const touchStart = (target) => send('touchStart', pointOf(target));

export const touchMove = (target) => send('touchMove', pointOf(target));

export const touchEnd = () => send('touchEnd');

/** Drags a finger, one step a frame, and lets it rest before it lifts. */
export const swipe = (from, to, { steps = 10 } = {}) => send('swipe', { from: pointOf(from), to: pointOf(to), steps });

export const collectGarbage = () => send('collectGarbage');

/** The page as assistive technology gets it: nested `{ role, name, children }` with states such as `selected`. */
export const accessibilityTree = () => send('accessibilityTree');

/** What a screen reader would say for the place that the keyboard is in, as a list of phrases. */
export const spoken = () => send('spoken');

/** The page as it prints on A4: for each sheet its `texts`, and the `fills` that are painted, as `'#rrggbb'`. */
export const printedPages = () => send('printedPages');
