import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { cellsOf, column, food, frames, mount, part, parts, row, rowsOf, texts } from '../support/tree-view.js';

describe('the lines of a tree view', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`are drawn between the cells as enableGridLines says (${dir})`, async () => {
      const columns = column('name') + column('name');
      const view = await mount(food(), { columns, attributes: `dir="${dir}" enable-grid-lines="both"` });
      const lines = () => {
        const style = getComputedStyle(cellsOf(rowsOf(view)[0])[0]);
        return [style.borderBottomWidth, dir === 'rtl' ? style.borderLeftWidth : style.borderRightWidth].join(' ');
      };
      expect(lines()).to.equal('1px 1px');
      for (const [value, widths] of Object.entries({ horizontal: '1px 0px', vertical: '0px 1px', none: '0px 0px' })) {
        view.enableGridLines = value;
        await frames();
        expect(lines(), value).to.equal(widths);
      }
    });
  }

  it('join the rows that a click opens, and let the next click through', async () => {
    const view = await mount(food(), { attributes: 'enable-tree-lines level-indentation="10"' });
    await click(part(view, 'expander'));
    await frames();
    expect(parts(view, 'tree-lines').length).to.equal(2);
    await click(row(view, 'Citrus').querySelector('[part~=expander]'));
    await frames();
    const open = [];
    view.mapExpandedRows((_, path) => open.push(String(path)));
    expect([texts(view).length, parts(view, 'tree-lines').length, open]).to.eql([7, 4, ['0', '0:1']]);
  });
});
