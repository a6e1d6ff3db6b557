import { expect } from '@open-wc/testing';
import { TreeModelFilter, TreeModelSort, TreeStore } from '../../src/index.js';
import {
  bodyOf,
  box,
  cellsOf,
  column,
  mount,
  part,
  parts,
  rowsOf,
  rowsOnScreen,
  textOf,
} from '../support/tree-view.js';
import * as fc from 'fast-check';
import { filtered, places, sorted } from '../model/reference.js';

const COLUMNS = { id: 'number', name: 'string', size: 'number', flag: 'boolean' };
const OPS = 'insert insert set set remove swap layer expand expand collapse cursor cursor select select scroll';

const pick = fc.nat(1000);
const values = fc.record({
  name: fc.constantFrom('ab', 'Äb', 'b', 'c2', 'c10', 'x\nx', ''),
  size: fc.constantFrom(0, 1, 2, -3),
  flag: fc.constantFrom(true, true, true, false),
});
const settings = fc.record({
  column: fc.constantFrom('name', 'size', -1),
  order: fc.constantFrom('ascending', 'descending'),
  byFlag: fc.boolean(),
  text: fc.constantFrom('', '', '', 'a', 'B'),
});
const step = fc.record({ op: fc.constantFrom(...OPS.split(' ')), a: pick, b: pick, values, settings });
const scenario = fc.record({
  rows: fc.array(fc.tuple(pick, values), { minLength: 5, maxLength: 40, size: 'max' }),
  layers: fc.array(fc.record({ isSort: fc.boolean(), settings }), { maxLength: 3 }),
  steps: fc.array(step, { maxLength: 30, size: 'max' }),
});

const choose = (list, number) => list[number % list.length];
const idOf = ({ node }) => node.id;

/** A view over layers over a store, beside plain nodes and sets of ids that get the same edits. */
class World {
  nodes = [];
  lastId = 0;
  expanded = new Set();
  selected = new Set();
  cursor = null;

  constructor(view, { rows, layers }) {
    for (const [where, given] of rows) this.parentAt(where).children.push(this.node(given));
    this.store = TreeStore.from(structuredClone(this.nodes), { columns: COLUMNS });
    let model = this.store;
    this.layers = layers.map((layer) => {
      model = layer.isSort ? new TreeModelSort(model) : new TreeModelFilter(model);
      return this.configure({ model, isSort: layer.isSort }, layer.settings);
    });
    this.view = Object.assign(view, { model });
  }

  node(given) {
    return { id: ++this.lastId, ...given, children: [] };
  }

  parentAt(number) {
    const place = number % 2 ? null : choose(places(this.nodes), number >> 1);
    return { path: place?.path ?? [], children: place?.node.children ?? this.nodes };
  }

  /** One change at a time, so that no row leaves and returns within a step. */
  configure(layer, next, changesText = true) {
    const { model, settings: before } = layer;
    layer.settings = {
      ...next,
      ...(before && !layer.isSort && (changesText ? { byFlag: before.byFlag } : { text: before.text })),
    };
    if (layer.isSort) model.setSortColumnId(next.column, next.order);
    else {
      if (layer.settings.byFlag) model.setVisibleColumn('flag');
      else model.setVisibleFunc(null);
      model.filterText = layer.settings.text;
    }
    return layer;
  }

  get layered() {
    return this.layers.reduce((below, layer) => (layer.isSort ? sorted : filtered)(below, layer.settings), this.nodes);
  }

  get shown() {
    const open = new Set([null]);
    return places(this.layered).filter(({ node, parent }) => {
      if (open.has(parent) && this.expanded.has(node.id)) open.add(node);
      return open.has(parent);
    });
  }

  run({ op, a, b, values: given, settings: next }) {
    const { store, view } = this;
    const stored = choose(places(this.nodes), a);
    const target = choose(this.shown, a);
    if (op === 'insert') {
      const { path, children } = this.parentAt(a);
      const [node, index] = [this.node(given), b % (children.length + 1)];
      store.insert(store.getIter(path), index, structuredClone(node));
      children.splice(index, 0, node);
    } else if (op === 'layer' && this.layers.length > 0) this.configure(choose(this.layers, a), next, b % 2);
    else if (stored && op === 'set') {
      store.set(store.getIter(stored.path), { ...given });
      Object.assign(stored.node, given);
    } else if (stored && op === 'remove') {
      store.remove(store.getIter(stored.path));
      stored.siblings.splice(stored.index, 1);
    } else if (stored && op === 'swap') {
      const { path, siblings, index } = stored;
      const other = b % siblings.length;
      store.swap(store.getIter(path), store.getIter(path.with(-1, other)));
      [siblings[index], siblings[other]] = [siblings[other], siblings[index]];
    } else if (target && op === 'expand') {
      view.expandRow(target.path, true);
      for (const place of places([target.node])) this.expanded.add(idOf(place));
    } else if (target && op === 'collapse') {
      view.collapseRow(target.path);
      this.expanded.delete(idOf(target));
    } else if (target && op === 'cursor') {
      view.setCursor(target.path);
      this.moveCursor(idOf(target));
    } else if (target && op === 'select') {
      view.selection.selectPath(target.path);
      this.selected.add(idOf(target));
    } else if (target) view.scrollToCell(target.path, null, true);
  }

  moveCursor(id) {
    this.cursor = id;
    if (id !== null) this.selected = new Set([id]);
  }

  check({ op, a }, before) {
    const { view, shown } = this;
    const ids = shown.map(idOf);
    const idAt = (path) => path && view.model.getValue(view.model.getIter(path), 'id');
    const actualCursor = idAt(view.getCursor().path);
    this.expanded = new Set(shown.filter(({ node }) => this.expanded.has(node.id) && node.children.length).map(idOf));
    if (this.cursor !== null && !ids.includes(this.cursor)) {
      const next = before.slice(before.indexOf(this.cursor)).find((id) => ids.includes(id));
      // Where one step hides or moves several rows, which of them inherits the cursor depends on their order.
      const isPlain = op === 'remove' && this.layers.every(({ isSort }) => isSort);
      if (op === 'collapse') this.moveCursor(choose(before, a));
      else this.moveCursor(isPlain ? (next ?? ids.at(-1) ?? null) : actualCursor);
    }
    this.selected = new Set(ids.filter((id) => this.selected.has(id)));
    expect(actualCursor).to.equal(this.cursor);
    expect(view.selection.getSelectedRows().map(idAt)).to.eql([...this.selected]);
    expect(part(view, 'scroller').ariaRowCount).to.equal(String(ids.length + 1));

    const onScreen = rowsOnScreen(view);
    const expected = shown.slice(onScreen[0]?.ariaRowIndex - 2).slice(0, onScreen.length);
    expect(
      onScreen.map((each) => [
        Number(textOf(each)),
        Number(each.ariaLevel ?? 1),
        each.part.contains('selected'),
        each.ariaExpanded,
      ]),
    ).to.eql(
      expected.map(({ node: { id, children }, path }) => [
        id,
        path.length,
        this.selected.has(id),
        children.length ? String(this.expanded.has(id)) : null,
      ]),
    );
    expect(onScreen.map((each) => cellsOf(each)[1].innerText.replace(/\s/g, ''))).to.eql(
      expected.map(({ node }) => node.name.replace(/\s/g, '')),
    );
    onScreen.slice(1).forEach((each, at) => expect(box(each).top).to.equal(box(onScreen[at]).bottom));
    expect(onScreen.length === ids.length || box(onScreen.at(-1)).bottom >= bodyOf(view).bottom - 1).to.equal(true);
  }
}

/** A match keeps all its descendants, and any other row only the children that lead to a match. */
function found(nodes, text) {
  const matches = (node) => filtered([{ ...node, children: [] }], { text }).length > 0;
  return nodes
    .map((node) => (matches(node) ? node : { ...node, children: found(node.children, text) }))
    .filter((node) => matches(node) || node.children.length > 0);
}

describe('a live tree view over any stack of sort and filter models', () => {
  it('agrees with a naive reference after each random edit', async function () {
    this.timeout(120_000);
    const view = await mount([], { attributes: 'selection-mode="multiple"', columns: column('id') + column('name') });
    const property = fc.property(scenario, async (given) => {
      const world = new World(view, given);
      for (const each of given.steps) {
        const before = world.shown.map(idOf);
        world.run(each);
        await view.updateComplete;
        world.check(each, before);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 200, includeErrorInReport: true });
  });

  it('shows just the matches of its quick filter, with their ancestors and descendants', async function () {
    this.timeout(120_000);
    const view = await mount([], {
      attributes: 'selection-mode="multiple"',
      columns: column('name'),
      style: 'height: 3000px',
    });
    const property = fc.property(scenario, async (given) => {
      const world = new World(view, given);
      for (const each of given.steps) {
        if (each.b % 4 === 0) view.filterText = each.settings.text;
        if (!/expand|collapse|scroll/.test(each.op)) world.run(each);
        view.expandAll();
        await view.updateComplete;
        const expected = places(found(world.layered, view.filterText));
        expect(rowsOf(view).map((row) => [textOf(row).replace(/\s/g, ''), Number(row.ariaLevel ?? 1)])).to.eql(
          expected.map(({ node, path }) => [node.name.replace(/\s/g, ''), path.length]),
        );
        expect(parts(view, 'selected').length).to.equal(view.selection.countSelectedRows());
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100, includeErrorInReport: true });
  });
});
