// WebKitGTK through its WebDriver. The test runner and the input plugin see it as a page of Puppeteer's.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../lib/programs.mjs';
import { freePort } from './free-port.mjs';

/** WebDriver's names for keys are characters from U+E000 on. */
const KEY_OFFSETS = {
  ...{ Backspace: 3, Tab: 4, Enter: 6, Shift: 8, Control: 9, Alt: 10, Escape: 12, PageUp: 14, PageDown: 15, End: 16 },
  ...{ Home: 17, ArrowLeft: 18, ArrowUp: 19, ArrowRight: 20, ArrowDown: 21, Insert: 22, Delete: 23, Meta: 61 },
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, 49 + index])),
};
/** Two clicks closer together than this would be a double click. */
const DOUBLE_CLICK_MS = 450;

export const findWebKit = () => findOnPath(['WebKitWebDriver']);

export async function webkitLauncher({ width, height }) {
  const port = await freePort();
  const driver = spawn(findWebKit(), [`--port=${port}`], { stdio: 'ignore' });
  process.once('exit', () => driver.kill());
  let base = `http://127.0.0.1:${port}`;
  async function call(method, path, body) {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 100 && !(await call('GET', '/status').catch(() => null)); tries++) await sleep(100);
  base += `/session/${(await call('POST', '/session', { capabilities: {} })).sessionId}`;
  await call('POST', '/window/rect', { x: 0, y: 0, width, height: height + 40 });

  const page = pageOf(
    (type, actions) => call('POST', '/actions', { actions: [{ type, id: type, actions }] }),
    () => call('DELETE', '/actions'),
  );
  let active;
  return {
    name: 'WebKit',
    type: 'puppeteer',
    getPage: () => page,
    isActive: (id) => id === active,
    getBrowserUrl: () => call('GET', '/url'),
    async startSession(id, url) {
      active = id;
      await page.mouse.reset();
      await call('POST', '/url', { url });
    },
    async stopSession() {
      await call('POST', '/url', { url: 'about:blank' });
      active = undefined;
      return {};
    },
    stop: () => call('DELETE', '').finally(() => driver.kill()),
  };
}

function buttonActions(button = 'left', ...types) {
  // The driver lifts the left button whichever is named, so another one would stay down for all later tests.
  if (button !== 'left') throw new Error(`WebKit's driver cannot release the ${button} button.`);
  return types.map((type) => ({ type, button: 0 }));
}

function pageOf(act, releaseAll) {
  const valueOf = (key) => (key in KEY_OFFSETS ? String.fromCharCode(0xe000 + KEY_OFFSETS[key]) : key);
  const keyActions = (key, ...types) => types.map((type) => ({ type, value: valueOf(key) }));
  let [at, lastClick] = [{ x: 0, y: 0 }, { time: 0 }];
  let turned = { deltaX: 0, deltaY: 0 };

  const mouse = {
    reset() {
      turned = { deltaX: 0, deltaY: 0 };
      return releaseAll();
    },
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        at = {
          x: Math.round(from.x + ((x - from.x) * step) / steps),
          y: Math.round(from.y + ((y - from.y) * step) / steps),
        };
        await act('pointer', [{ type: 'pointerMove', ...at }]);
      }
    },
    down: ({ button } = {}) => act('pointer', buttonActions(button, 'pointerDown')),
    up: ({ button } = {}) => act('pointer', buttonActions(button, 'pointerUp')),
    async click(x, y, { button, count = 1 }) {
      if (Math.hypot(x - lastClick.x, y - lastClick.y) < 8)
        await sleep(Math.max(0, lastClick.time + DOUBLE_CLICK_MS - Date.now()));
      await mouse.move(x, y);
      // One request for all of it, so that a busy machine cannot pull a double click apart.
      const presses = Array(count).fill(buttonActions(button, 'pointerDown', 'pointerUp'));
      await act('pointer', presses.flat());
      lastClick = { x, y, time: Date.now() };
    },
    wheel({ deltaX, deltaY }) {
      // The driver scrolls by the difference from the deltas that it was given last.
      turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
      return act('wheel', [{ type: 'scroll', ...at, ...turned }]);
    },
  };
  const keyboard = {
    down: (key) => act('key', keyActions(key, 'keyDown')),
    up: (key) => act('key', keyActions(key, 'keyUp')),
    press: (key) => act('key', keyActions(key, 'keyDown', 'keyUp')),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((key) => keyActions(key, 'keyDown', 'keyUp')),
      ),
  };
  return { mouse, keyboard };
}
