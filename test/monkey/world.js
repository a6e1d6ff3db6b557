import { TreeStore } from '../../src/index.js';
import { mount } from '../support/tree-view.js';
import { Random } from './random.js';

export const WORDS = ['ash', 'birch', 'cedar', 'elm', 'fir', 'oak'];
export const THROWN = 'A listener threw on purpose';

const ATTRIBUTES = 'row-key="id" selection-mode="multiple" reorderable rubber-banding allow-insert allow-delete';
/** The checks read every column, so a long pasted name must not push one out of view. */
const COLUMNS = `
  <cell-column title="Name" sort-column-id="name" max-width="460" expand resizable reorderable>
    <cell-renderer-text map-text="name" editable></cell-renderer-text>
  </cell-column>
  <cell-column title="Size" sort-column-id="size" fixed-width="90">
    <cell-renderer-text map-text="size" editable></cell-renderer-text>
  </cell-column>
  <cell-column title="Done" sort-column-id="done" fixed-width="90">
    <cell-renderer-toggle map-active="done" cascade></cell-renderer-toggle>
  </cell-column>`;
const EVENTS =
  'selection-changed cursor-changed row-expanded row-collapsed test-expand-row edited toggled editing-started ' +
  'cells-changing rows-changed rows-drag-start rows-drop edit-undone row-activated';

/** A view with everything switched on, and a page around it that throws and changes the model at any moment. */
export class World {
  /** What has been done, for the message of a failure. */
  log = [];
  /** Whether the latest step may have added or removed rows. */
  hasOtherRows = false;
  /** A sort, or a row of the page's, can leave the rows in another order than at first. */
  keepsOrder = true;
  #nextId = 0;
  #isMeddling = false;

  /** `features` are those of `features.js` that this run has. */
  static async create(seed, features) {
    const world = new World(seed);
    world.model = TreeStore.from(world.#rows(7, 0));
    world.first = world.model.toJSON();
    const columns = features.reduce((markup, feature) => feature.markup?.(markup) ?? markup, COLUMNS);
    world.view = await mount(world.model, { attributes: ATTRIBUTES, columns, style: 'width: 640px; height: 380px' });
    world.view.expandAll({ quiet: seed % 2 === 0 });
    world.view.focus();
    world.#listen();
    return world;
  }

  constructor(seed) {
    this.random = new Random(seed);
    // The page has numbers of its own, so that one event more or less does not change what the user does next.
    this.whim = new Random(-seed);
    this.isCalm = seed % 3 === 0;
  }

  #rows(count, depth) {
    const { random } = this;
    return Array.from({ length: count }, () => {
      const row = { id: this.#nextId++, name: random.pick(WORDS), size: random.below(90), done: false, note: 0 };
      return depth < 2 && random.chance(0.35) ? { ...row, children: this.#rows(1 + random.below(3), depth + 1) } : row;
    });
  }

  #listen() {
    const { view, model } = this;
    const giveIds = (row) => [row, ...(row.children ?? []).flatMap(giveIds)];
    view.addEventListener('cells-changing', ({ detail }) => {
      if (/^(undo|redo|move)$/.test(detail.cause)) return;
      for (const row of detail.inserted.flatMap((each) => giveIds(each.row))) row.id = this.#nextId++;
    });
    view.addEventListener('rows-changed', ({ detail }) => {
      this.hasOtherRows ||= detail.inserted.length + detail.removed.length > 0;
    });
    model.on('sort-column-changed', () => (this.keepsOrder = false));
    for (const type of EVENTS.split(' ')) view.addEventListener(type, () => this.#meddle(type));
    for (const signal of ['row-inserted', 'row-deleted', 'row-changed']) model.on(signal, () => this.#meddle(signal));
  }

  /** The page keeps to a column and to rows of its own, so that what the user did can still be undone. */
  #meddle(event) {
    const { model, whim } = this;
    if (this.isCalm || this.#isMeddling || !whim.chance(0.12)) return;
    const kind = whim.pick(['throw', 'set', 'add', 'replace']);
    this.log.push(`(${kind} in ${event})`);
    if (kind === 'throw') throw new Error(THROWN);
    this.#isMeddling = true;
    try {
      const some = whim.pick([...model.walk()]);
      if (kind === 'set' && some) model.set(some.iter, { note: whim.below(9) });
      if (kind === 'replace') model.replaceRows(model.toJSON(), 'id');
      if (kind !== 'add') return;
      model.prepend(null, { id: -++this.#nextId, name: 'page', size: 0, done: false, note: 0 });
      this.hasOtherRows = true;
      this.keepsOrder = false;
    } finally {
      this.#isMeddling = false;
    }
  }
}
