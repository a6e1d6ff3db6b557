// Elements that the page moves into a frame.
import { expect, fixture } from '@open-wc/testing';
import { click, drag, press, type } from '../support/input.js';
import { marked } from '../support/marked.js';
import {
  column,
  cursor,
  errorsDuring,
  header,
  mount,
  numbered,
  part,
  parts,
  pointIn,
  row,
  rowsOf,
  showsWhole,
  until,
} from '../support/tree-view.js';

/** A frame at the corner of the window, so that its coordinates are the window's. */
async function frameWith(markup = '') {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; inset: 0; width: 500px; height: 360px; border: 0';
  frame.srcdoc = `<!doctype html><body>${markup}`;
  const holder = await fixture('<div></div>');
  await new Promise((resolve) => holder.append(Object.assign(frame, { onload: resolve })));
  return frame.contentDocument;
}

async function movedView(page, options) {
  const view = await mount(numbered(1000), options);
  page.body.append(view);
  await view.updateComplete;
  return view;
}

describe('an element in another document', () => {
  it('keeps its styles and its screenful of rows, there and back', async () => {
    const view = await mount(numbered(1000));
    const home = view.parentElement;
    view.style.height = '';
    for (const parent of [(await frameWith()).body, home]) {
      expect(await errorsDuring(() => parent.append(view))).to.eql([]);
      await view.updateComplete;
      expect(view.offsetHeight).to.be.closeTo(400, 2);
      expect(rowsOf(view).length).to.be.within(5, 60);
    }
  });

  it('can be moved before it was ever shown', async () => {
    const page = await frameWith();
    const view = Object.assign(document.createElement('cell-tree-view'), { rows: numbered(1000) });
    page.body.append(view);
    await view.updateComplete;
    expect(view.offsetHeight).to.be.closeTo(400, 2);
    await until(() => row(view, '3'));
  });

  it('takes clicks and keys, and edits', async () => {
    const view = await movedView(await frameWith(), { columns: column('name', '', 'editable') });
    await click(pointIn(row(view, 'Row 2')));
    await press('End');
    await until(() => cursor(view) === 'Row 999' && showsWhole(view, 'Row 999'));
    await press('F2');
    await type('Last');
    await press('Enter');
    await until(() => row(view, 'Last'));
  });

  it('follows a drag there, and a change of its size', async () => {
    const view = await movedView(await frameWith(), {
      columns: column('name', 'resizable fixed-width="100"') + column('id'),
    });
    const edge = pointIn(header(view, 'name'), 1);
    await drag({ x: edge.x - 1, y: edge.y }, { x: edge.x + 59, y: edge.y });
    await until(() => view.querySelector('cell-column').width === 160);
    view.style.height = '100px';
    await until(() => rowsOf(view).length < 8);
  });

  it('measures with a font that only that document has', async () => {
    const url = new URL('../tree-view/squares.woff', import.meta.url);
    const font = `@font-face { font-family: Squares; src: url(${url}) }`;
    const page = await frameWith(`<style>${font} body { font: 20px Squares, monospace }</style>`);
    const view = await movedView(page, { columns: column('name') + column('id') });
    await page.fonts.load('20px Squares');
    const textWidth = () => {
      const range = page.createRange();
      range.selectNodeContents(page.createTreeWalker(row(view, 'Row 1'), NodeFilter.SHOW_TEXT).nextNode());
      return range.getBoundingClientRect().width;
    };
    view.rows = [{ id: 1, name: 'Row 1' }];
    await until(() => row(view, 'Row 1') && textWidth() > 90 && view.querySelector('cell-column').width > textWidth());
  });

  it("opens a picker's list within that window, and closes it on a press there", async () => {
    const page = await frameWith('<label for="size">Size</label><p style="height: 270px"></p>');
    const combo = await fixture('<cell-combo-box-text id="size"><option>S</option></cell-combo-box-text>');
    page.body.append(combo);
    for (const text of ['M', 'L', 'XL']) combo.append(Object.assign(page.createElement('option'), { text }));
    await combo.updateComplete;
    expect([...combo.model].map(({ text }) => text)).to.eql(['S', 'M', 'L', 'XL']);

    await click(pointIn(combo));
    await until(() => part(combo, 'popup'));
    expect(part(combo, 'popup').getBoundingClientRect().bottom).to.be.at.most(360);
    await click({ x: 400, y: 50 });
    await until(() => parts(combo, 'popup').length === 0);
  });

  it("marks what a picker's search has found", async () => {
    const page = await frameWith();
    const combo = await fixture('<cell-combo-box filterable></cell-combo-box>');
    combo.rows = numbered(3);
    page.body.append(combo);
    await combo.updateComplete;
    await click(pointIn(combo));
    await type('ow');
    await until(() => marked(page.defaultView).join() === 'ow,ow,ow');
    await press('Escape');
    await until(() => marked(page.defaultView).length === 0);
  });

  it("gives a picker the focus from its select's label", async () => {
    const page = await frameWith('<label for="size">Size</label>');
    const combo = await fixture('<cell-combo-box-text><select id="size"><option>S</select></cell-combo-box-text>');
    page.body.append(combo);
    await combo.updateComplete;
    await click(pointIn(page.querySelector('label')));
    await until(() => page.activeElement === combo);
  });

  it("folds a picker's chips again when it gets narrower", async () => {
    const page = await frameWith();
    const combo = await fixture('<cell-combo-box multiple chip-overflow="fold" id-column="id"></cell-combo-box>');
    Object.assign(combo, { rows: numbered(3), values: [0, 1, 2] }).style.width = '480px';
    page.body.append(combo);
    const shown = () => parts(combo, 'chip').filter(({ hidden }) => !hidden).length;
    await until(() => shown() === 3);
    combo.style.width = '150px';
    await until(() => shown() === 1);
  });

  it('completes an input of that document', async () => {
    const page = await frameWith('<input id="name">');
    const completion = await fixture('<cell-entry-completion for="name" text-column="name"></cell-entry-completion>');
    completion.rows = numbered(3);
    page.body.append(completion);
    const input = page.querySelector('input');
    await click(pointIn(input));
    await type('Ro');
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    await until(() => input.value === 'Row 0');
  });
});
