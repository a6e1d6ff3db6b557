// The Node half of `test/support/input.js`. The browser cannot tell these events from a person's.
import { setTimeout as sleep } from 'node:timers/promises';
import { printedPages } from './printed-pages.mjs';
import { speak } from './screen-reader.mjs';

const FRAME_MS = 16;
/** A finger that lifts while it moves starts a fling, and the browser spends the next tap on stopping that. */
const REST_MS = 200;

const devtoolsSessions = new WeakMap();

async function devtools(page, method, parameters) {
  if (!devtoolsSessions.has(page)) devtoolsSessions.set(page, await page.createCDPSession());
  return devtoolsSessions.get(page).send(method, parameters);
}

async function holding({ keyboard }, modifiers, action) {
  for (const key of modifiers) await keyboard.down(key);
  try {
    await action();
  } finally {
    for (const key of modifiers.toReversed()) await keyboard.up(key);
  }
}

const commands = {
  press(page, { chord }) {
    // A final "+" is the key of that name, not a separator.
    const keys = chord.split(/\+(?=.)/);
    return holding(page, keys.slice(0, -1), () => page.keyboard.press(keys.at(-1).replace('Space', ' ')));
  },
  type: (page, { text }) => page.keyboard.type(text),
  compose: (page, { text }) =>
    devtools(page, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  commitComposition: (page, { text }) => devtools(page, 'Input.insertText', { text }),

  click: (page, { x, y, modifiers, button, count }) =>
    holding(page, modifiers, () => page.mouse.click(x, y, { button, count })),
  hover: (page, { x, y }) => page.mouse.move(x, y),
  mouseDown: (page, { button }) => page.mouse.down({ button }),
  mouseUp: (page, { button }) => page.mouse.up({ button }),
  drag: (page, { from, to, steps, modifiers }) =>
    holding(page, modifiers, async () => {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps });
      await page.mouse.up();
    }),
  async wheel(page, { x, y, deltaX, deltaY }) {
    await page.mouse.move(x, y);
    await page.mouse.wheel({ deltaX, deltaY });
  },

  tap: (page, { x, y }) => page.touchscreen.tap(x, y),
  async touchStart(page, { x, y }) {
    await page.touchscreen.touchStart(x, y);
  },
  touchMove: (page, { x, y }) => page.touchscreen.touchMove(x, y),
  touchEnd: (page) => page.touchscreen.touchEnd(),
  async swipe({ touchscreen }, { from, to, steps }) {
    await touchscreen.touchStart(from.x, from.y);
    for (let step = 1; step <= steps; step++) {
      const part = step / steps;
      await touchscreen.touchMove(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part);
      await sleep(FRAME_MS);
    }
    await sleep(REST_MS);
    await touchscreen.touchEnd();
  },

  printedPages,
  collectGarbage: (page) => devtools(page, 'HeapProfiler.collectGarbage'),
  spoken: async (page) => speak((await devtools(page, 'Accessibility.getFullAXTree')).nodes),
  accessibilityTree: (page) => page.accessibility.snapshot({ interestingOnly: false }),
};

export function inputPlugin() {
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'input') return undefined;
      const page = session.browser.getPage(session.id);
      // Wrapped, because the runner takes an empty result to mean that no plugin knows the command.
      return { value: await commands[payload.action](page, payload) };
    },
  };
}
