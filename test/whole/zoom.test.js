// `npm run test:browsers` runs this file again in a browser that is itself zoomed.
import { expect } from '@open-wc/testing';
import { comboBox, editorOf, fruit, shown, table } from '../combo-box/helpers.js';
import { click, press, wheel } from '../support/input.js';
import {
  bodyOf,
  box,
  cellsOf,
  column,
  frames,
  header,
  mount,
  numbered,
  part,
  row,
  rowsOf,
  rowsOnScreen,
  selected,
  showsWhole,
  texts,
  until,
} from '../support/tree-view.js';

const SURROUNDINGS = ['', 'zoom: 1.1', 'zoom: .67', 'transform: scale(1.5); transform-origin: 0 0'];

for (const around of SURROUNDINGS) {
  describe(`at a pixel ratio of ${devicePixelRatio.toFixed(2)}, inside "${around}"`, () => {
    async function surround(element) {
      element.parentElement.style.cssText = around;
      await frames();
      return element;
    }

    it('rows meet each other and line up with their headers', async () => {
      const view = await mount(numbered(1000), { around, columns: column('name') + column('id') });
      await wheel(view, { deltaY: 333 });
      await until(() => !texts(view).includes('Row 0'));
      const rows = rowsOnScreen(view);
      for (const [at, each] of rows.slice(1).entries()) expect(box(each).top).to.be.closeTo(box(rows[at]).bottom, 0.1);
      expect(box(rows.at(-1)).bottom).to.be.at.least(bodyOf(view).bottom - 1);
      expect(box(cellsOf(rows[0])[1]).left).to.be.closeTo(box(header(view, 'id')).left, 1);
    });

    it('columns that fit bring no sideways scrolling', async () => {
      const view = await mount(numbered(100), { around, columns: column('name', 'expand'), style: 'width: 333.3px' });
      await frames();
      const { scrollWidth, clientWidth } = part(view, 'scroller');
      expect(scrollWidth).to.be.at.most(clientWidth);
    });

    it('the last of many rows can be reached and clicked, and stays still', async () => {
      const view = await mount(numbered(400_000), { around });
      view.focus();
      await press('End');
      await frames();
      expect(showsWhole(view, 'Row 399999')).to.equal(true);
      const tops = () => rowsOf(view).map((each) => box(each).top);
      const before = tops();
      await click(row(view, 'Row 399995'));
      await frames();
      expect([selected(view), tops()]).to.eql([['Row 399995'], before]);
    });

    it('an editor opens inside its cell', async () => {
      const view = await surround(await table(fruit()));
      await click(shown(view, '3'));
      const [editor, cell] = [box(editorOf(view)), box(cellsOf(rowsOf(view)[0])[1])];
      for (const edge of ['left', 'right', 'top', 'bottom']) expect(editor[edge], edge).to.be.closeTo(cell[edge], 8);
    });

    it('a popup opens below its combo box and takes a click', async () => {
      const combo = await surround(await comboBox('style="margin: 60px"'));
      await click(combo);
      await frames();
      const popup = box(combo.shadowRoot.querySelector(':popover-open'));
      expect(popup.left).to.be.closeTo(box(combo).left, 1);
      expect(popup.top - box(combo).bottom).to.be.within(0, 4);
      await click(shown(combo, 'Zürich'));
      expect(combo.value).to.equal('4');
    });
  });
}
