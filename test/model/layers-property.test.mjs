import { describe, it } from 'node:test';
import { expect } from 'chai';
import * as fc from 'fast-check';
import { ListStore, TreeModelFilter, TreeModelSort, TreeRowReference, TreeStore } from '../../src/model/index.js';
import { Follower, compareValues, dump, filtered, places, sorted } from './reference.js';

const COLUMNS = { id: 'number', name: 'string', size: 'number', flag: 'boolean' };

const values = fc.record(
  {
    name: fc.constantFrom('ab', 'Äb', 'b', 'c2', 'c10', 'x', 'y', '', null),
    size: fc.constantFrom(0, 1, 2, -3, null),
    flag: fc.constantFrom(true, true, true, false),
  },
  { noNullPrototype: true },
);
const pick = fc.nat(1000);
const settings = fc.record({
  column: fc.constantFrom('name', 'size', 'flag', -1),
  order: fc.constantFrom('ascending', 'descending'),
  byFlag: fc.boolean(),
  text: fc.constantFrom('', '', 'a', 'B', 'c1'),
});
const OPS = 'insert insert insert set set set remove move swap drag replace sort layer layer peek check check';
const scenario = fc.record({
  isList: fc.constantFrom(false, false, true),
  rows: fc.array(fc.tuple(pick, values), { maxLength: 25, size: 'max' }),
  layers: fc.array(
    fc.record({ kind: fc.constantFrom('sort', 'filter', 'filter', 'rooted'), settings, listens: fc.boolean() }),
    { maxLength: 3 },
  ),
  steps: fc.array(fc.record({ op: fc.constantFrom(...OPS.split(' ')), a: pick, b: pick, values, settings }), {
    maxLength: 40,
    size: 'max',
  }),
});

const choose = (list, number) => list[number % list.length];
const same = (actual, expected) => expect(JSON.stringify(actual)).to.equal(JSON.stringify(expected));
const ids = (nodes) => nodes.map(({ id }) => id).sort();

/** A store under layers, beside plain nodes that get the same edits. */
class World {
  nodes = [];
  layers = [];
  lastId = 0;
  sort = null;

  constructor({ isList, rows, layers }) {
    this.isList = isList;
    for (const [where, row] of rows) this.parentAt(where).children.push(this.node(row));
    const given = structuredClone(this.nodes);
    this.store = (isList ? ListStore : TreeStore).from(given, { columns: COLUMNS });
    for (const layer of layers) this.addLayer(layer);
    this.followers = [this.store, ...this.layers.map(({ model }) => model)].map((model) => new Follower(model));
    this.references = places(this.nodes).map(({ node, path }) => [node.id, new TreeRowReference(this.store, path)]);
  }

  node({ name, size, flag }, children = []) {
    return { id: ++this.lastId, name, size, flag, children };
  }

  parentAt(number) {
    const place = choose([null, null, ...(this.isList ? [] : places(this.nodes))], number);
    return { path: place?.path ?? [], children: place?.node.children ?? this.nodes };
  }

  addLayer({ kind, settings: first, listens }) {
    const child = this.layers.at(-1)?.model ?? this.store;
    const root = kind === 'rooted' && child.getIterFirst() ? 0 : null;
    const model = kind === 'sort' ? new TreeModelSort(child) : new TreeModelFilter(child, root);
    const layer = { model, root: root === null ? null : new TreeRowReference(child, root) };
    if (listens) model.on('row-inserted', () => {});
    this.configure(layer, first);
    this.layers.push(layer);
  }

  configure(layer, next) {
    const { model, settings: before } = layer;
    layer.settings = next;
    if (model instanceof TreeModelSort) return model.setSortColumnId(next.column, next.order);
    if (next.byFlag !== before?.byFlag) {
      if (next.byFlag) model.setVisibleColumn('flag');
      else model.setVisibleFunc(null);
    }
    model.filterText = next.text;
  }

  expected() {
    const all = [this.nodes];
    for (const { model, root, settings: now } of this.layers) {
      const below = root
        ? (places(all.at(-1)).find(({ path }) => root.path?.equals(path))?.node.children ?? [])
        : all.at(-1);
      all.push(model instanceof TreeModelSort ? sorted(below, now) : filtered(below, now));
    }
    return all;
  }

  /** A sorted store may put a row anywhere among its ties, so its order is checked and then taken over. */
  takeOrder(nodes = this.nodes, actual = dump(this.store)) {
    same(ids(actual), ids(nodes));
    const { column, order } = this.sort;
    nodes.splice(0, nodes.length, ...actual.map(({ id }) => nodes.find((node) => node.id === id)));
    nodes.forEach((node, index) => {
      if (index > 0) expect(compareValues(nodes[index - 1][column], node[column], order)).to.be.at.most(0);
      this.takeOrder(node.children, actual[index].children);
    });
  }

  check() {
    const expected = this.expected();
    // From the top, so that each layer is the first to ask for what it needs from below.
    for (const [index, follower] of [...this.followers.entries()].reverse()) {
      same(dump(follower.model), expected[index]);
      follower.check(expected[index]);
    }
    const all = places(this.nodes);
    for (const [id, reference] of this.references) {
      same(reference.path?.indices ?? null, all.find(({ node }) => node.id === id)?.path ?? null);
    }
  }

  run({ op, a, b, values: row, settings: next }) {
    const { store } = this;
    const place = choose(places(this.nodes), a);
    const iter = () => store.getIter(place.path);
    const other = place && b % place.siblings.length;
    const otherIter = () => store.getIter(place.path.with(-1, other));
    if (op === 'insert') this.insert(this.parentAt(a), b, row);
    else if (op === 'replace') this.replace(a, b, row);
    else if (op === 'check') this.check();
    else if (op === 'peek') this.followers.at(-1).model.getIter([a % 3, b % 2]);
    else if (op === 'layer' && this.layers.length) this.configure(choose(this.layers, a), next);
    else if (op === 'sort') {
      this.sort = next.column === -1 || a % 2 ? null : next;
      store.setSortColumnId(this.sort?.column ?? -2, next.order);
    } else if (!place) return;
    else if (op === 'set') {
      const changes = choose([row, { name: row.name }, { flag: row.flag }, { size: row.size }], b);
      store.set(iter(), changes);
      Object.assign(place.node, changes);
    } else if (op === 'remove') {
      store.remove(iter());
      place.siblings.splice(place.index, 1);
    } else if (op === 'swap' && !this.sort) {
      store.swap(iter(), otherIter());
      [place.siblings[place.index], place.siblings[other]] = [place.siblings[other], place.node];
    } else if (op === 'move' && !this.sort) {
      store.moveBefore(iter(), otherIter());
      place.siblings.splice(place.index, 1);
      place.siblings.splice(other - (other > place.index), 0, place.node);
    } else if (op === 'drag') this.drag(place, this.parentAt(b), a + b);
    if (this.sort) this.takeOrder();
  }

  insert({ path, children }, where, row) {
    const node = this.node(row, !this.isList && where % 4 === 0 ? [this.node({ ...row, name: 'ab' })] : []);
    const index = where % (children.length + 1);
    if (this.isList) this.store.insert(index, { id: node.id, ...row });
    else this.store.insert(this.store.getIter(path), index, structuredClone(node));
    children.splice(index, 0, node);
  }

  replace(a, b, row) {
    const { children } = this.parentAt(a);
    children.reverse().splice(b % 3, b % 2, this.node(row));
    Object.assign(choose(places(this.nodes), b).node, row);
    this.store.replaceRows(structuredClone(this.nodes), 'id');
  }

  drag({ node, path, siblings }, parent, where) {
    const index = where % (parent.children.length + 1);
    const source = new TreeRowReference(this.store, path);
    const isInside = path.every((step, depth) => parent.path[depth] === step);
    expect(this.store.dragDataReceived([...parent.path, index], this.store.dragDataGet(path))).to.equal(!isInside);
    if (isInside) return;
    this.store.dragDataDelete(source.path);
    parent.children.splice(index, 0, structuredClone(node));
    siblings.splice(siblings.indexOf(node), 1);
    const moved = places([node]).map((place) => place.node.id);
    this.references = this.references.filter(([id]) => !moved.includes(id));
  }
}

describe('a store under any stack of sort and filter layers', () => {
  it('agrees with a naive reference after random edits', async () => {
    const property = fc.property(scenario, (given) => {
      const world = new World(given);
      for (const step of given.steps) world.run(step);
      world.check();
    });
    await fc.assert(property, { seed: 1, numRuns: 1500, includeErrorInReport: true });
  });
});
