import { expect, fixture } from '@open-wc/testing';
import { CellArea, CellRendererText, defineAreaElement, prop } from '../../src/index.js';

/** Puts each cell at the distance that its `offset` gives. */
class Offsets extends CellArea {
  static cellProperties = { offset: prop.integer(0) };

  getPreferredWidth(context) {
    context.pushPreferredWidth(200, 200);
    return { minimum: 200, natural: 200 };
  }

  getPreferredHeight(context) {
    context.pushPreferredHeight(60, 60);
    return { minimum: 60, natural: 60 };
  }

  foreachAlloc(context, host, cellArea, backgroundArea, callback) {
    this.cells.some((cell) => {
      const area = { ...cellArea, x: cellArea.x + this.cellGetProperty(cell, 'offset'), width: 50 };
      return callback(cell, area, area) === true;
    });
  }
}

defineAreaElement('offset-area', Offsets);

describe("an area of the page's own", () => {
  it('sizes the rows and places the cells, by cell properties from attributes', async () => {
    const view = await fixture(`
      <cell-tree-view><cell-column><offset-area>
        <cell-renderer-text text="A" offset="10"></cell-renderer-text>
        <cell-renderer-text text="B" offset="130"></cell-renderer-text>
      </offset-area></cell-column></cell-tree-view>`);
    view.rows = [{ id: 1 }];
    await view.updateComplete;
    const cell = view.shadowRoot.querySelector('[part~=cell]');
    const [a, b] = [...cell.children].map((node) => node.getBoundingClientRect().left);
    expect(b - a).to.equal(120);
    expect(view.getCellArea(0, view.columns[0]).height).to.equal(60);
  });
});

describe('setFixedHeightFromFont', () => {
  it('gives the height of that many lines, whatever the text', () => {
    const host = { direction: 'ltr', padding: 0, font: { size: 14 }, lineHeight: () => 20, measureText: () => 10 };
    const text = new CellRendererText({ text: 'one line', ypad: 0 });
    text.setFixedHeightFromFont(3);
    expect(text.getPreferredHeight(host).natural).to.equal(60);
    text.setFixedHeightFromFont(-1);
    expect(text.getPreferredHeight(host).natural).to.equal(20);
  });
});
