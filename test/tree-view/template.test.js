import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { iconView } from '../icon-view/helpers.js';
import { click, press, wheel } from '../support/input.js';
import { column, errorsDuring, frames, mount, named, numbered, part, record, until } from '../support/tree-view.js';

const cell = (content) => `<cell-renderer-template><template>${content}</template></cell-renderer-template>`;
const templateColumn = (content) => `<cell-column fixed-width="150">${cell(content)}</cell-column>`;
const BUTTON = '<button map-text="name"></button>';
const WIDE = templateColumn(BUTTON) + column('name', 'fixed-width="200"').repeat(30);
const all = (view, selector) => [...view.shadowRoot.querySelectorAll(selector)];
const buttonOf = (view, name) => all(view, 'button').find((each) => each.textContent === name);

describe('a focused button in a template cell', () => {
  const branches = () => numbered(500).map((each) => ({ ...each, children: named('Child') }));
  const cases = {
    'down a list': [() => mount(numbered(500), { columns: WIDE }), { deltaY: 3000 }],
    'sideways in a list': [() => mount(numbered(500), { columns: WIDE }), { deltaX: 3000 }],
    'sideways in a tree': [() => mount(branches(), { columns: WIDE }), { deltaX: 3000 }],
    'down an icon view': [() => iconView('', ListStore.from(numbered(500)), cell(BUTTON)), { deltaY: 3000 }],
  };
  for (const [where, [open, distance]] of Object.entries(cases)) {
    it(`keeps the keyboard and its record through a scroll ${where}`, async () => {
      const view = await open();
      const clicks = record(view, 'template-click');
      await frames();
      const button = buttonOf(view, 'Row 2');
      await click(button);
      // Safari does not focus a button on a click.
      button.focus();
      // The cursor row would keep its node anyway.
      view.setCursor(4);
      await wheel(view, distance);
      await until(() => part(view, 'scroller').scrollTop + part(view, 'scroller').scrollLeft > 2000);
      await frames(20);
      expect(view.shadowRoot.activeElement === button).to.equal(true);
      await press('Enter');
      expect(clicks.map(({ row }) => row.name)).to.eql(['Row 2', 'Row 2']);
    });
  }

  it('keeps them when its row is sorted far away', async () => {
    const view = await mount(ListStore.from(numbered(500)), { columns: templateColumn(BUTTON) });
    const clicks = record(view, 'template-click');
    await frames();
    buttonOf(view, 'Row 2').focus();
    view.model.setSortColumnId('id', 'descending');
    await frames();
    await press('Enter');
    expect(clicks.map(({ row }) => row.name)).to.eql(['Row 2']);
  });
});

describe('the values in a template cell', () => {
  it('make a link that a click and a key follow', async () => {
    const columns = templateColumn('<a map-href="link" map-text="name"></a>');
    const view = await mount([{ name: 'Home', link: '/home' }], { columns });
    const followed = [];
    view.addEventListener('click', (event) => {
      event.preventDefault();
      followed.push(event.composedPath()[0].pathname);
    });
    await frames();
    await click(all(view, 'a')[0]);
    part(view, 'scroller').focus();
    await press('Space');
    expect(followed).to.eql(['/home', '/home']);
  });

  it('never become HTML, a handler or a script URL', async () => {
    const code = 'document.body.dataset.ran = 1';
    const rows = [{ name: '<b>Go</b>', link: ` Java\tScript:void(${code})`, code }];
    const columns = templateColumn('<a map-text="name" map-href="link" map-onclick="code"></a>');
    let view;
    const errors = await errorsDuring(async () => (view = await mount(rows, { columns })));
    const [link] = all(view, 'a');
    await click(link);
    await frames();
    expect([link.textContent, link.href, link.onclick]).to.eql(['<b>Go</b>', '', null]);
    expect([document.body.dataset.ran, errors.length]).to.eql([undefined, 1]);
  });
});
