import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const PATIENCE = 5000;

/** Frameworks render in their own time, so this reads again until it finds what it expects. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE;
  while (!isDeepStrictEqual(await read(), expected) && Date.now() < deadline) await sleep(20);
  assert.deepEqual(await read(), expected);
}

/** What a user sees of an app and does to it, with a real mouse and keyboard. */
export function userOf(page) {
  /** The words in each matching part of a view, in the order in which they are on screen. */
  const read = (id, selector) =>
    page.$$eval(`#${id} >>> ${selector}`, (nodes) =>
      nodes
        .map((node) => ({ box: node.getBoundingClientRect(), text: node.innerText.trim().replace(/\s+/g, ' ') }))
        .filter(({ box }) => box.height > 0)
        .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
        .map(({ text }) => text),
    );
  return {
    cells: (id = 'tasks') => read(id, '[part~=cell]'),
    headers: () => read('tasks', '[role=columnheader]'),
    checkBoxes: async () => (await read('tasks', '[role=checkbox]')).length,
    text: (id) => page.$eval(`#${id}`, (node) => node.textContent.trim()),
    shownChoice: (id) => page.$eval(`#${id} >>> [part~=cellview]`, (view) => view.shadowRoot.textContent.trim()),
    clickText: (id, text) => page.locator(`#${id} >>> ::-p-text(${text})`).click(),
    async choose(id, text) {
      await page.click(`#${id}`);
      await page.locator(`#${id} >>> [role=option] ::-p-text(${text})`).click();
    },
  };
}
