import { expect } from '@open-wc/testing';
import { TreeModelFilter } from '../../src/index.js';
import { accessibilityTree, wheel } from '../support/input.js';
import { frames, until } from '../support/tree-view.js';
import { files, iconView, parts, valuesOf } from './helpers.js';

const options = (node) => (node.role === 'option' ? [node.name] : (node.children ?? []).flatMap(options));

describe('an icon view, to assistive technology', () => {
  it('is a list box that says whether several items can be selected', async () => {
    const view = await iconView();
    const list = view.shadowRoot.querySelector('[role=listbox]');
    expect([list.contains(parts(view, 'item')[0]), list.ariaMultiSelectable]).to.eql([true, null]);
    view.selectionMode = 'multiple';
    await frames();
    expect(list.ariaMultiSelectable).to.equal('true');
  });

  it('has the drawn items in order after a filter and a scroll', async () => {
    const view = await iconView('', new TreeModelFilter(files(900)));
    view.model.setVisibleFunc((model, iter) => model.getValue(iter, 'name').includes('7'));
    view.model.refilter();
    await wheel(view, { deltaY: 200 });
    await until(() => view.getVisibleRange().start.index > 0);
    await frames(30);
    const names = valuesOf(view.model, 'name');
    const items = parts(view, 'item');
    const first = items[0].ariaPosInSet - 1;
    expect(options(await accessibilityTree())).to.eql(names.slice(first, first + items.length));
    expect(items.map(({ ariaPosInSet, ariaSetSize }) => [ariaPosInSet - 1, Number(ariaSetSize)])).to.eql(
      items.map((_, at) => [first + at, names.length]),
    );
  });
});
