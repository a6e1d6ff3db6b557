import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { box, column, frames, header, part, parts, rowsOf, texts, titles, until } from '../support/tree-view.js';
import { chooseFromMenu, chooseItem, itemsOf, mountOrders, sortable, toolOf, violationsIn } from './support.js';

const COLUMNS = sortable('name') + sortable('status') + sortable('amount', 'resizable fixed-width="300"');
const open = () => mountOrders(`<cell-header-menu></cell-header-menu>${COLUMNS}`);

describe('the menu of a header', () => {
  it('has a button only while something asks for it', async () => {
    const view = await mountOrders(COLUMNS);
    expect(parts(view, 'menu-button').length).to.equal(0);
    const element = view.appendChild(document.createElement('cell-header-menu'));
    await until(() => parts(view, 'menu-button').length === 3);
    element.remove();
    await until(() => parts(view, 'menu-button').length === 0);
  });

  it('comes with a hideable column, and brings that column back', async () => {
    const view = await mountOrders(column('name') + column('status', 'hideable'));
    const plain = await mountOrders(column('name') + column('status'));
    expect(view.getColumn(0).width).to.equal(plain.getColumn(0).width);
    plain.remove();
    await chooseFromMenu(view, 'name', 'Choose columns…');
    await press('Escape');
    await chooseFromMenu(view, 'status', 'Hide column');
    expect(titles(view)).to.eql(['name']);
    await chooseFromMenu(view, 'name', 'Choose columns…');
    await chooseItem(view, 'status');
    expect(titles(view)).to.eql(['name', 'status']);
  });

  it('opens and closes from its button, without sorting', async () => {
    const view = await open();
    const button = toolOf(view, 'name', 'menu-button');
    await click(button);
    expect([part(view, 'popup').role, button.ariaExpanded]).to.eql(['menu', 'true']);
    expect(await violationsIn(view)).to.eql([]);
    await click(button);
    expect([parts(view, 'popup').length, button.ariaExpanded, view.model.sortColumns]).to.eql([0, 'false', []]);
  });

  it('sorts, adds to the sort and clears it', async () => {
    const view = await open();
    await chooseFromMenu(view, 'status', 'Sort descending');
    await chooseFromMenu(view, 'name', 'Add to the sort');
    expect(texts(view)).to.eql(['Ada', 'Cleo', 'Emma', 'Émile', 'Dev']);
    await chooseFromMenu(view, 'status', 'Clear the sort');
    expect(view.model.sortColumns).to.eql([{ sortColumnId: 'name', order: 'ascending' }]);
  });

  it('freezes, fits, hides and chooses columns', async () => {
    const view = await open();
    await chooseFromMenu(view, 'amount', 'Freeze column');
    expect(titles(view)).to.eql(['amount', 'name', 'status']);
    await chooseFromMenu(view, 'amount', 'Fit to content');
    expect(view.getColumn(2).width).to.be.below(200);
    await chooseFromMenu(view, 'amount', 'Unfreeze column');
    await chooseFromMenu(view, 'status', 'Hide column');
    expect(titles(view)).to.eql(['name', 'amount']);
    await chooseFromMenu(view, 'name', 'Choose columns…');
    await chooseItem(view, 'status');
    expect(titles(view)).to.eql(['name', 'status', 'amount']);
  });

  it('offers to hide only hideable columns, if any is', async () => {
    const view = await open();
    view.getColumn(1).hideable = true;
    await click(toolOf(view, 'name', 'menu-button'));
    expect(itemsOf(view).map((item) => item.textContent)).not.to.include('Hide column');
  });

  it('works by keyboard, and gives the focus back to its header', async () => {
    const view = await open();
    view.focus();
    for (const key of ['F6', 'Alt+ArrowDown', 'ArrowDown', 'Enter']) await press(key);
    await until(() => texts(view)[0] === 'Emma');
    expect(view.shadowRoot.activeElement === header(view, 'name')).to.equal(true);
  });
});

describe('a header', () => {
  it('grows to fit slotted content, and leaves the first row free', async () => {
    const tall = '<cell-column><div slot="header" style="height: 70px">Tall</div></cell-column>';
    const view = await mountOrders(column('name') + tall);
    await frames();
    const content = box(view.querySelector('[slot=header]'));
    expect(content.top).to.be.at.least(box(view).top);
    expect(box(rowsOf(view)[0]).top).to.be.at.least(content.bottom);
    await click(rowsOf(view)[0]);
    expect(String(view.getCursor().path)).to.equal('0');
  });
});
