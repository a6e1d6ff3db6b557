import { expect } from '@open-wc/testing';
import { drag, hover, mouseDown, mouseUp, press } from '../support/input.js';
import { box, column, frames, header, part, parts, pointIn, rowsOf, titles, until } from '../support/tree-view.js';
import { mountOrders, violationsIn } from './support.js';

const free = (name) => column(name, 'resizable reorderable fixed-width="100"');
const group = (title, content) => `<cell-column-group title="${title}">${content}</cell-column-group>`;
const open = () => mountOrders(free('name') + group('Invoice', free('due') + free('amount')) + free('status'));

/** For each group's header, its title and the titles of the columns whose middles are under it. */
function spans(view) {
  const isUnder = (above, button) => box(above).left < pointIn(button).x && pointIn(button).x < box(above).right;
  const below = (above) => parts(view, 'button').filter((button) => isUnder(above, button));
  return parts(view, 'column-group').map((above) => [above, ...below(above)].map((each) => each.textContent).join(' '));
}

describe('<cell-column-group>', () => {
  it('puts a header over its columns, which counts as a row', async () => {
    const view = await open();
    expect(spans(view)).to.eql(['Invoice due amount']);
    expect([part(view, 'column-group').ariaColSpan, part(view, 'column-group').ariaColIndex]).to.eql(['2', '2']);
    expect([part(view, 'header').ariaRowIndex, rowsOf(view)[0].ariaRowIndex]).to.eql(['2', '3']);
    expect(part(view, 'scroller').ariaRowCount).to.equal('7');
    expect(await violationsIn(view)).to.eql([]);
  });

  it('keeps its title in view, clear of frozen columns', async () => {
    const wide = (name) => column(name, 'fixed-width="1000"');
    const view = await mountOrders(column('id', 'frozen="start"') + group('Invoice', wide('due') + wide('amount')));
    const title = () => box(part(view, 'column-group').firstElementChild);
    expect(title().right).to.be.below(box(view).right);
    part(view, 'scroller').scrollLeft = 2000;
    await frames();
    expect(title().left).to.be.above(box(header(view, 'id')).right);
  });

  it('follows the widths of its columns, and goes with the last of them', async () => {
    const view = await open();
    const from = pointIn(header(view, 'due').querySelector('[part~=resizer]'));
    await drag(from, { x: from.x + 50, y: from.y });
    await until(() => Math.round(box(part(view, 'column-group')).width) === 250);
    view.getColumn(1).visible = false;
    await until(() => spans(view).join() === 'Invoice amount');
    view.getColumn(2).visible = false;
    await until(() => spans(view).length === 0 && rowsOf(view)[0].ariaRowIndex === '2');
  });

  it('stays together when columns are moved by keys', async () => {
    const view = await open();
    view.focus();
    for (const key of ['F6', 'Control+ArrowRight']) await press(key);
    await until(() => titles(view).join() === 'due,amount,name,status');
    for (const key of ['Home', 'Control+ArrowRight']) await press(key);
    await until(() => titles(view).join() === 'amount,due,name,status');
    await press('Control+ArrowRight');
    await until(() => titles(view).join() === 'name,amount,due,status');
    expect(spans(view)).to.eql(['Invoice amount due']);
  });

  it('stays together when columns are dragged', async () => {
    const view = await open();
    await drag(header(view, 'name'), pointIn(header(view, 'due'), 0.9), { steps: 8 });
    expect(titles(view)).to.eql(['name', 'due', 'amount', 'status']);
    await drag(header(view, 'amount'), pointIn(header(view, 'name'), 0.1), { steps: 12 });
    await frames();
    expect([titles(view), spans(view)]).to.eql([['amount', 'due', 'name', 'status'], ['Invoice amount due']]);
  });

  it('is moved by dragging its own header, also from right to left, and Escape takes that back', async () => {
    for (const [dir, far] of [
      ['ltr', 0.9],
      ['rtl', 0.1],
    ]) {
      const view = await open();
      view.dir = dir;
      await frames();
      await drag(part(view, 'column-group'), pointIn(header(view, 'status'), far), { steps: 8 });
      expect([titles(view), spans(view)]).to.eql([['name', 'status', 'due', 'amount'], ['Invoice due amount']]);
      await hover(part(view, 'column-group'));
      await mouseDown();
      await hover(pointIn(header(view, 'name'), 1 - far));
      await until(() => titles(view).join() === 'due,amount,name,status');
      await press('Escape');
      await mouseUp();
      await until(() => titles(view).join() === 'name,status,due,amount');
      view.remove();
    }
  });

  it('does not move while one of its columns may not', async () => {
    const view = await open();
    view.getColumn(2).reorderable = false;
    await drag(part(view, 'column-group'), pointIn(header(view, 'status'), 0.9), { steps: 8 });
    expect(titles(view)).to.eql(['name', 'due', 'amount', 'status']);
  });

  it('takes the keyboard, and moves by keys within the group around it and then with that', async () => {
    const order = group('Order', group('Invoice', free('due') + free('amount')) + group('State', free('status')));
    const view = await mountOrders(order + free('name'));
    const focusAfter = async (...keys) => {
      for (const key of keys) await press(key);
      await frames();
      return view.shadowRoot.activeElement.textContent;
    };
    view.focus();
    expect(await focusAfter('F6', 'ArrowUp', 'Control+ArrowRight')).to.equal('Invoice');
    expect(titles(view)).to.eql(['status', 'due', 'amount', 'name']);
    expect(await focusAfter('Control+ArrowRight')).to.equal('Invoice');
    expect(titles(view)).to.eql(['name', 'status', 'due', 'amount']);
    expect([await focusAfter('ArrowLeft'), await focusAfter('ArrowUp')]).to.eql(['State', 'Order']);
    expect(await focusAfter('ArrowDown', 'ArrowDown')).to.equal('status');
    await focusAfter('ArrowUp', 'Escape');
    expect(view.shadowRoot.activeElement === part(view, 'scroller')).to.equal(true);
  });

  it('splits over a frozen column, and that part stays with it', async () => {
    const view = await open();
    view.style.width = '300px';
    view.getColumn(2).frozen = 'start';
    await frames();
    expect(spans(view)).to.eql(['Invoice amount', 'Invoice due']);
    view.scrollToPoint(80, -1);
    await frames();
    expect(box(part(view, 'column-group')).left).to.be.closeTo(box(header(view, 'amount')).left, 1);
  });

  it('nests, and follows the markup', async () => {
    const view = await mountOrders(free('name') + group('Order', free('status') + group('Invoice', free('due'))));
    expect(spans(view)).to.eql(['Order status due', 'Invoice due']);
    const inner = view.querySelector('[title=Invoice]');
    inner.insertAdjacentHTML('beforeend', free('amount'));
    inner.title = 'Bill';
    await until(() => spans(view).join() === 'Order status due amount,Bill due amount');
    inner.remove();
    await until(() => spans(view).join() === 'Order status');
  });
});

describe('frozen columns', () => {
  it('are saved, and left as they are by a state that is older', async () => {
    const [first, second] = [await open(), await open()];
    const before = first.saveState();
    first.getColumn(3).frozen = 'start';
    second.restoreState(JSON.stringify(first.saveState()));
    expect(second.getColumn(3).frozen).to.equal('start');
    const columns = before.columns.map(({ key, width, visible }) => ({ key, width, visible }));
    second.restoreState({ ...before, columns });
    expect(second.getColumn(3).frozen).to.equal('start');
    second.restoreState(before);
    expect(second.getColumn(3).frozen).to.equal('none');
  });
});
