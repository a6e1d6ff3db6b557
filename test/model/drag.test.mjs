import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ListStore, TreeModelFilter, TreeStore, isDragDest, isDragSource } from '../../src/model/index.js';

const outline = (model) =>
  [...model.walk()].map(({ path, iter }) => `${path}=${model.getValue(iter, 'name')}`).join(' ');
const makeTree = () => TreeStore.from([{ name: 'a', size: 1, children: [{ name: 'b' }] }, { name: 'c' }]);

describe('dragging rows', () => {
  it('copies a row with its descendants, and then deletes the original', () => {
    const store = makeTree();
    expect(isDragSource(store) && isDragDest(store) && store.rowDraggable(0)).to.equal(true);
    expect(store.dragDataReceived('1:0', store.dragDataGet(0))).to.equal(true);
    expect(store.dragDataDelete(0)).to.equal(true);
    expect(outline(store)).to.equal('0=c 0:0=a 0:0:0=b');
  });

  it('refuses a place inside the row, or one that does not exist', () => {
    const store = makeTree();
    for (const dest of ['0:0', '0:0:0', '2:0', '3', '']) {
      expect(store.dragDataReceived(dest, store.dragDataGet(0)), dest).to.equal(false);
    }
    expect(outline(store)).to.equal(outline(makeTree()));
  });

  it('keeps a list flat, and loses no children to it', () => {
    const [list, tree] = [ListStore.from([{ name: 'x' }]), makeTree()];
    expect(list.rowDropPossible('0:0', tree.dragDataGet(1))).to.equal(false);
    expect(list.rowDropPossible(0, tree.dragDataGet(0))).to.equal(false);
    expect(list.rowDropPossible(1, tree.dragDataGet(1))).to.equal(true);
  });

  it('takes values by column name, if they fit', () => {
    const store = new TreeStore({ done: 'boolean', name: 'string' });
    store.dragDataReceived(0, makeTree().dragDataGet(0));
    expect(store.dragDataReceived(0, { row: { name: 3 } })).to.equal(false);
    expect(store.toJSON()).to.eql([{ done: false, name: 'a', children: [{ done: false, name: 'b' }] }]);
  });

  it("puts a page's row where it sorts", () => {
    const store = makeTree();
    store.setSortColumnId('name');
    store.dragDataReceived(0, { row: { name: 'bb' } });
    expect(outline(store)).to.equal('0=a 0:0=b 1=bb 2=c');
  });

  it('goes through a layer, with the rows that it hides and the vetoes of the store', () => {
    const store = makeTree();
    const filter = new TreeModelFilter(store);
    filter.setVisibleFunc((model, iter) => model.getValue(iter, 'name') !== 'b');
    filter.dragDataReceived(2, filter.dragDataGet(0));
    filter.dragDataDelete(0);
    expect(outline(store)).to.equal('0=c 1=a 1:0=b');
    store.rowDraggable = store.rowDropPossible = () => false;
    expect([filter.rowDraggable(0), filter.dragDataReceived(0, { row: {} })]).to.eql([false, false]);
  });
});
