import { expect } from '@open-wc/testing';
import { drag } from '../support/input.js';
import { boxOf, files, iconView, itemAt, record, selected, valuesOf } from './helpers.js';

const endOf = (item) => ({ x: boxOf(item).right - 5, y: boxOf(item).top + 10 });

describe('dragging in an icon view', () => {
  it('reorders items', async () => {
    const view = await iconView('reorderable selection-mode="multiple"', files(4));
    await drag(itemAt(view, 0), endOf(itemAt(view, 2)));
    expect(valuesOf(view.model, 'name')).to.eql(['File 1', 'File 2', 'File 0', 'File 3']);
  });

  it('selects on a press that moves two pixels', async () => {
    const view = await iconView('reorderable');
    const starts = record(view, 'rows-drag-start');
    const from = endOf(itemAt(view, 1));
    await drag(from, { x: from.x - 2, y: from.y });
    expect([selected(view), starts]).to.eql([[1], []]);
  });

  it('makes an item the last when it is dropped beside or below a short last line', async () => {
    const view = await iconView('reorderable', files(4));
    await drag(itemAt(view, 0), { x: boxOf(itemAt(view, 2)).left + 20, y: boxOf(itemAt(view, 3)).top + 10 });
    await drag(itemAt(view, 0), { x: boxOf(view).left + 20, y: boxOf(view).bottom - 60 });
    expect(valuesOf(view.model, 'name')).to.eql(['File 2', 'File 3', 'File 0', 'File 1']);
  });

  it('takes items to another view until either end is unset', async () => {
    const [from, to] = [await iconView('', files(3)), await iconView('', files(1))];
    const dragOver = async () => {
      await drag(itemAt(from, 1), endOf(itemAt(to, 0)));
      return valuesOf(to.model, 'name');
    };
    from.enableModelDragSource();
    to.enableModelDragDest();
    expect(await dragOver()).to.eql(['File 0', 'File 1']);
    to.unsetModelDragDest();
    expect((await dragOver()).length).to.equal(2);
    to.enableModelDragDest();
    from.unsetModelDragSource();
    expect((await dragOver()).length).to.equal(2);
  });
});
