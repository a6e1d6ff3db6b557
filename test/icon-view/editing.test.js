import { expect, fixture } from '@open-wc/testing';
import { TreeModelFilter, TreeModelSort } from '../../src/index.js';
import { click, press, type, wheel } from '../support/input.js';
import { frames } from '../support/tree-view.js';
import { editorOf, files, iconView, keys, NAME, part, record, valuesOf } from './helpers.js';

async function editable() {
  const view = await iconView('', files(500), NAME);
  view.focus();
  return view;
}

describe('editing in an icon view', () => {
  const disturbances = {
    'is scrolled away': (view) => wheel(view, { deltaY: 3000 }),
    'is sorted elsewhere': ({ model }) => model.setSortColumnId('name', 'descending'),
    'gets items before it': ({ model }) => [1, 2, 3, 4].forEach(() => model.prepend({ name: 'New' })),
  };
  for (const [what, disturb] of Object.entries(disturbances)) {
    it(`keeps text, caret and record when the item ${what}`, async () => {
      const view = await editable();
      const iter = view.model.getIter(0);
      await keys('F2', 'a', 'c', 'ArrowLeft');
      await disturb(view);
      await frames(20);
      await keys('b', 'Enter');
      expect(view.model.getValue(iter, 'name')).to.equal('abc');
    });
  }

  it('grows the editor of a label to show all that is typed', async () => {
    const view = await iconView('', files(), NAME.replace('editable', 'editable wrap-width="80"'));
    view.focus();
    await press('F2');
    const { clientHeight: before } = editorOf(view);
    await type('one two three four five six seven');
    const { clientHeight, scrollHeight } = editorOf(view);
    expect(clientHeight)
      .to.be.above(before)
      .and.at.least(scrollHeight - 1);
  });

  it('writes through sort over filter when the edit hides the item', async () => {
    const store = files(3);
    const filter = new TreeModelFilter(store);
    filter.setVisibleFunc((model, iter) => model.getValue(iter, 'name') !== 'x');
    const sorted = new TreeModelSort(filter);
    sorted.setSortColumnId('name', 'descending');
    const view = await iconView('', sorted, NAME);
    const events = record(view, 'edited');
    view.focus();
    await keys('F2', 'x', 'Enter');
    expect(valuesOf(store, 'name')).to.eql(['File 0', 'File 1', 'x']);
    expect(events.map(({ detail }) => detail.row.name)).to.eql(['File 2']);
  });

  it('commits before the click handler of a button outside runs', async () => {
    const view = await editable();
    const button = await fixture('<button>Save</button>');
    let saved;
    button.onclick = () => (saved = valuesOf(view.model, 'name')[0]);
    await keys('F2', 'x');
    await click(button);
    expect(saved).to.equal('x');
  });

  it('takes the first Escape in a dialog, as a search does', async () => {
    const view = await editable();
    const dialog = await fixture('<dialog></dialog>');
    dialog.append(view);
    dialog.showModal();
    view.focus();
    await keys('F2', 'x', 'Escape', 'Control+f', 'Escape');
    expect([dialog.open, editorOf(view), part(view, 'search')]).to.eql([true, null, null]);
    await press('Escape');
    expect([dialog.open, valuesOf(view.model, 'name')[0]]).to.eql([false, 'File 0']);
  });
});
