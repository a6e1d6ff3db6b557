import { aTimeout, expect, fixture } from '@open-wc/testing';
import { CellAreaBox, CellRendererText, TreeStore } from '../../src/index.js';
import { collectGarbage } from '../support/input.js';

const ROUNDS = 200;
const TEXT = '<cell-renderer-text map-text="name" editable></cell-renderer-text>';
const CELLS = `${TEXT}
  <cell-renderer-toggle map-active="keep" cascade></cell-renderer-toggle>
  <cell-renderer-pixbuf icon-name="folder"></cell-renderer-pixbuf>
  <cell-renderer-template><template><b map-text="name"></b></template></cell-renderer-template>`;

/** For each element: its markup, and what puts it in its busiest state. */
const ELEMENTS = {
  'cell-tree-view': [
    `<cell-tree-view reorderable><cell-column sort-column-id="name">${CELLS}</cell-column></cell-tree-view>`,
    (view) => view.setCursor(0, view.columns[0], true),
  ],
  'cell-icon-view': [`<cell-icon-view>${CELLS}</cell-icon-view>`, (view) => view.setCursor(0)],
  'cell-combo-box': [`<cell-combo-box active="1">${TEXT}</cell-combo-box>`, (combo) => combo.popup()],
  'cell-combo-box-text': ['<cell-combo-box-text><option>A</option></cell-combo-box-text>', (combo) => combo.popup()],
  'cell-view': ['<cell-view displayed-row="0"></cell-view>', (view, { area }) => (view.cellArea = area)],
  'cell-entry-completion': ['<cell-entry-completion for="leak-input"></cell-entry-completion>', (it) => it.complete()],
};

/** Counts the timers and frames that have been asked for and have neither run nor been cancelled. */
function watchTimers() {
  const pending = new Set();
  const pairs = { setTimeout: 'clearTimeout', requestAnimationFrame: 'cancelAnimationFrame' };
  const originals = Object.fromEntries(
    Object.entries(pairs)
      .flat()
      .map((name) => [name, window[name]]),
  );
  for (const [start, cancel] of Object.entries(pairs)) {
    window[start] = (callback, delay) => {
      const id = originals[start].call(window, (time) => pending.delete(start + id) && callback(time), delay);
      pending.add(start + id);
      return id;
    };
    window[cancel] = (id) => pending.delete(start + id) && originals[cancel].call(window, id);
  }
  return { pending, stop: () => Object.assign(window, originals) };
}

async function mountAndRemove(parent, [markup, use], shared) {
  parent.innerHTML = markup;
  const element = parent.firstElementChild;
  element.model ??= shared.model;
  await element.updateComplete;
  use(element, shared);
  await element.updateComplete;
  const nodes = [element, ...element.querySelectorAll('*'), ...element.shadowRoot.querySelectorAll('*')];
  element.remove();
  return nodes.map((node) => new WeakRef(node));
}

describe(`mounting and removing ${ROUNDS} times against one model`, () => {
  for (const [tag, kind] of Object.entries(ELEMENTS)) {
    it(`leaves nothing of <${tag}> behind`, async () => {
      const page = await fixture('<div><input id="leak-input" value="r" /><div></div></div>');
      const model = TreeStore.from(Array.from({ length: 300 }, (_, n) => ({ name: `row ${n}`, keep: false })));
      const area = new CellAreaBox();
      area.packStart(new CellRendererText({ text: 'shared' }));
      const timers = watchTimers();
      const references = [];
      try {
        for (let round = 0; round < ROUNDS; round++) {
          page.firstElementChild.focus();
          references.push(await mountAndRemove(page.lastElementChild, kind, { model, area }));
        }
        await aTimeout(200);
      } finally {
        timers.stop();
      }
      expect([...timers.pending]).to.deep.equal([]);

      // A listener, an observer or a handler that was left would keep its element alive.
      for (let turn = 0; turn < 3; turn++) await collectGarbage();
      // The browser itself remembers the last element that had the focus or a selection.
      const survivors = references
        .slice(0, -1)
        .flat()
        .flatMap((reference) => reference.deref()?.localName ?? []);
      expect(survivors).to.deep.equal([]);
      expect([model.iterNChildren(), area.cells.length]).to.deep.equal([300, 1]);
    }).timeout(120_000);
  }
});
