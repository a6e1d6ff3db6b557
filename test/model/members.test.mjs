import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ListStore, TreeModelFilter, TreeModelSort, TreePath, TreeStore } from '../../src/model/index.js';

const names = (model) => [...model].map(({ name }) => name).join(' ');
const nameOf = (model, iter) => iter && model.getValue(iter, 'name');
const byLength = (model, a, b) => nameOf(model, a).length - nameOf(model, b).length;

const food = () =>
  TreeStore.from([
    { name: 'Fruit', children: [{ name: 'Pear' }, { name: 'Citrus', children: [{ name: 'Lime' }] }, { name: 'Fig' }] },
    { name: 'Egg' },
  ]);

describe('a path', () => {
  const path = new TreePath('1:2');

  it('gives longer paths and the one before, and stays as it is', () => {
    const paths = [path.appendIndex(3), path.prependIndex(0), TreePath.root.prependIndex(4), path.prev(), path];
    expect(paths.map(String)).to.eql(['1:2:3', '0:1:2', '4', '1:1', '1:2']);
    expect([path.down().prev(), TreePath.root.prev()]).to.eql([null, null]);
    expect(() => path.appendIndex(-1)).to.throw(/not a row index/);
    expect(() => path.prependIndex(0.5)).to.throw(/not a path/);
  });

  it('is an ancestor or a descendant at any distance, but not of itself', () => {
    const others = ['1', '1:2', '1:2:0', [1, 2, 5, 5], '1:20', '0:2:0', 0];
    expect(others.filter((other) => path.isAncestor(other))).to.eql(['1:2:0', [1, 2, 5, 5]]);
    expect(others.filter((other) => path.isDescendant(other))).to.eql(['1']);
  });
});

describe('getting around', () => {
  const models = {
    store: food,
    filter: () => new TreeModelFilter(food()),
    'sort model': () => new TreeModelSort(food()),
  };
  for (const [kind, create] of Object.entries(models)) {
    it(`goes to the first child and to either sibling in a ${kind}`, () => {
      const model = create();
      const from = (step, ...paths) => paths.map((path) => nameOf(model, model[step](path && model.getIter(path))));
      expect(from('iterChildren', null, '0', '0:1', '1')).to.eql(['Fruit', 'Pear', 'Lime', null]);
      expect(from('iterNext', '0', '0:1', '0:2', '1')).to.eql(['Egg', 'Fig', null, null]);
      expect(from('iterPrevious', '1', '0:2', '0:0', '0')).to.eql(['Fruit', 'Citrus', null, null]);
    });

    it(`visits the rows of a ${kind} depth first, until told to stop`, () => {
      const visited = [];
      create().foreach((model, path, iter) => {
        visited.push(`${path} ${nameOf(model, iter)}`);
        return path.equals('0:2');
      });
      expect(visited).to.eql(['0 Fruit', '0:0 Pear', '0:1 Citrus', '0:1:0 Lime', '0:2 Fig']);
    });
  }

  it('finds depths and ancestors in a tree store', () => {
    const store = food();
    const iters = ['0', '0:1', '0:1:0', '1'].map((path) => store.getIter(path));
    expect(iters.map((iter) => store.iterDepth(iter))).to.eql([0, 1, 2, 0]);
    expect(iters.map((iter) => store.isAncestor(iter, iters[2]))).to.eql([true, true, false, false]);
    expect(store.isAncestor(iters[2], iters[0])).to.equal(false);
  });

  it('throws from a row that has been removed', () => {
    const store = food();
    const lime = store.getIter('0:1:0');
    store.remove(store.getIter(0));
    for (const step of ['iterChildren', 'iterNext', 'iterPrevious', 'iterDepth'])
      expect(() => store[step](lime), step).to.throw(/not a valid iter/);
  });
});

describe('setColumnTypes', () => {
  it('gives an empty store and its layers their columns', () => {
    const store = new ListStore();
    const sorted = new TreeModelSort(store);
    expect(store.nColumns).to.equal(0);
    store.setColumnTypes(['string', 'number']);
    const iter = store.append(['a']);
    expect([store.nColumns, sorted.nColumns, sorted.getColumnType(1)]).to.eql([2, 2, 'number']);
    expect(store.get(iter)).to.eql(['a', 0]);
    expect(() => store.setValue(iter, 1, 'many')).to.throw(/type number/);
  });

  it('refuses an unknown type, and a store that has rows', () => {
    const store = new ListStore({ name: 'string' });
    expect(() => store.setColumnTypes({ size: 'int' })).to.throw(/"int" is not valid/);
    store.append();
    expect(() => store.setColumnTypes({ size: 'number' })).to.throw(/no rows/);
    expect(store.columnNames).to.eql(['name']);
  });

  it('lets a tree store have a column named children, as its constructor does', () => {
    const store = new TreeStore();
    store.setColumnTypes({ name: 'string', children: 'number' });
    const iter = store.append(null, { name: 'Ann', children: 2 });
    expect(store.getRow(iter)).to.eql({ name: 'Ann', children: 2 });
  });
});

for (const [kind, create] of Object.entries({ store: food, 'sort model': () => new TreeModelSort(food()) })) {
  describe(`the sorting of a ${kind}`, () => {
    const UNSORTED = 'Fruit Pear Citrus Lime Fig Egg';
    const BY_NAME = 'Egg Fruit Citrus Lime Fig Pear';
    const BY_LENGTH = 'Egg Fruit Fig Pear Citrus Lime';

    it('tells its column and order, or null for a special id', () => {
      const model = create();
      expect(model.getSortColumnId()).to.equal(null);
      model.setSortColumnId(0, 'descending');
      expect(model.getSortColumnId()).to.eql({ sortColumnId: 0, order: 'descending' });
      for (const id of [-1, -2]) {
        model.setSortColumnId(id);
        expect(model.getSortColumnId()).to.equal(null);
      }
    });

    it("follows a column's sort func at once, at every level and for changed rows", () => {
      const model = create();
      model.setSortColumnId('name');
      model.setSortFunc(0, byLength);
      expect(names(model)).to.equal(BY_LENGTH);
      model.setSortFunc('name', null);
      expect(names(model)).to.equal(BY_NAME);
      model.setSortFunc('name', byLength);
      model.setValue(model.getIter(0), 'name', 'Eggplant');
      expect(names(model)).to.equal('Fruit Fig Pear Citrus Lime Eggplant');
    });

    it('takes a sort func under an id that is no column', () => {
      const model = create();
      expect(() => model.setSortColumnId(7)).to.throw(/no column 7/);
      model.setSortFunc(7, byLength);
      expect(names(model)).to.equal(UNSORTED);
      model.setSortColumnId(7, 'descending');
      expect(names(model)).to.equal('Fruit Citrus Lime Pear Fig Egg');
    });

    it('uses the default sort func for column -1 only', () => {
      const model = create();
      expect(model.hasDefaultSortFunc()).to.equal(kind === 'sort model');
      model.setSortColumnId('name');
      model.setDefaultSortFunc(byLength);
      expect([model.hasDefaultSortFunc(), names(model)]).to.eql([true, BY_NAME]);
      model.setSortColumnId(-1);
      expect(names(model)).to.equal(BY_LENGTH);
      model.setDefaultSortFunc(null);
      expect([model.hasDefaultSortFunc(), names(model)]).to.eql([kind === 'sort model', UNSORTED]);
    });
  });
}

describe('a sort model', () => {
  it('goes back to the order below with resetDefaultSortFunc', () => {
    const sorted = new TreeModelSort(food());
    sorted.setDefaultSortFunc(byLength);
    expect(names(sorted)).to.equal('Egg Fruit Fig Pear Citrus Lime');
    sorted.setSortColumnId('name');
    sorted.resetDefaultSortFunc();
    expect([names(sorted), sorted.getSortColumnId()]).to.eql([names(sorted.model), null]);
  });

  it('converts iters both ways, in levels that nobody has read', () => {
    const store = food();
    const sorted = new TreeModelSort(store);
    sorted.setSortColumnId('name');
    const lime = store.getIter('0:1:0');
    const iter = sorted.convertChildIterToIter(lime);
    expect(String(sorted.getPath(iter))).to.equal('1:0:0');
    sorted.setSortColumnId('name', 'descending');
    expect([String(sorted.getPath(iter)), sorted.convertIterToChildIter(iter)]).to.eql(['0:2:0', lime]);
    expect(() => sorted.convertIterToChildIter(lime)).to.throw(/not a valid iter/);
  });
});

describe('a filter', () => {
  it('converts iters both ways, and has none for a row that it does not show', () => {
    const store = food();
    const filter = new TreeModelFilter(store, '0');
    filter.setVisibleFunc((model, iter) => nameOf(model, iter) !== 'Citrus');
    const convert = (path) => filter.convertChildIterToIter(store.getIter(path));
    expect(['0', '0:1', '0:1:0', '1'].map(convert)).to.eql([null, null, null, null]);
    expect(String(filter.getPath(convert('0:2')))).to.equal('1');
    expect(filter.convertIterToChildIter(filter.getIter(1))).to.equal(store.getIter('0:2'));
  });

  it('tests its rows again on refilter, and announces those that come and go', () => {
    const filter = new TreeModelFilter(food());
    const signals = [];
    let hidden = 'Citrus';
    filter.setVisibleFunc((model, iter) => nameOf(model, iter) !== hidden);
    for (const name of ['row-inserted', 'row-deleted']) filter.on(name, (path) => signals.push(`${name} ${path}`));
    hidden = 'Egg';
    expect(names(filter)).to.equal('Fruit Pear Fig Egg');
    filter.refilter();
    expect(names(filter)).to.equal('Fruit Pear Citrus Lime Fig');
    expect(signals).to.eql(['row-deleted 1', 'row-inserted 0:1']);
  });

  describe('with a modify func', () => {
    const COLUMNS = { letters: 'number', name: 'string' };
    function modify(filter, iter, index) {
      const name = nameOf(filter.childModel, filter.convertIterToChildIter(iter));
      return index === 0 ? name.length : name.toUpperCase();
    }

    it('has columns of its own, which follow the rows below', () => {
      const store = food();
      const filter = new TreeModelFilter(store);
      filter.setModifyFunc(COLUMNS, modify);
      expect([filter.nColumns, filter.getColumnType(0), store.nColumns]).to.eql([2, 'number', 1]);
      store.setValue(store.getIter(1), 'name', 'Eggs');
      expect(filter.getRow(filter.getIter(1))).to.eql({ letters: 4, name: 'EGGS' });
      expect(() => filter.setValue(filter.getIter(1), 'name', 'a')).to.throw(/cannot be set/);
    });

    it('hands them to the layers that are already above it', () => {
      const filter = new TreeModelFilter(food());
      const sorted = new TreeModelSort(new TreeModelFilter(filter));
      filter.setModifyFunc(COLUMNS, modify);
      sorted.setSortColumnId('letters');
      expect([sorted.columnNames, names(sorted)]).to.eql([['letters', 'name'], 'EGG FRUIT FIG PEAR CITRUS LIME']);
    });
  });
});
