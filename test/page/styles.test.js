import { expect, fixture } from '@open-wc/testing';
import { click } from '../support/input.js';
import { box, cellsOf, column, food, frames, mount, named, numbered, part, parts } from '../support/tree-view.js';
import { record, row, rowsOf, until } from '../support/tree-view.js';

const BOOTSTRAP = '/node_modules/bootstrap/dist/css/bootstrap.css';
const read = async (url) => (await fetch(url)).text();

async function addSheets(...texts) {
  const style = await fixture('<style></style>');
  style.textContent = texts.join('\n');
  await frames();
}

/** Tailwind's own reset and variables, as its compiler would write them. */
async function tailwind() {
  const [theme, reset] = await Promise.all(
    ['theme', 'preflight'].map((name) => read(`/node_modules/tailwindcss/${name}.css`)),
  );
  return theme.replace('@theme default', ':root') + reset;
}

const template = (content, attributes = '') =>
  `<cell-column title="name" expand><cell-renderer-template ${attributes}><template>${content}</template></cell-renderer-template></cell-column>`;

describe('page-styles', () => {
  it('lets the page’s classes style a template’s copies, and nothing else', async () => {
    await addSheets(await read(BOOTSTRAP));
    const columns = template('<button class="btn btn-danger" map-text="name"></button>');
    const view = await mount(food(), { columns });
    const arrowAt = () => box(part(view, 'expander')).left - box(view).left;
    const before = arrowAt();
    view.pageStyles = true;
    await frames();
    const buttons = [...view.querySelectorAll('.btn')];
    expect(buttons.map(({ textContent }) => textContent)).to.have.members(['Fruit', 'Bread', 'Nuts']);
    expect([getComputedStyle(buttons[0]).backgroundColor, arrowAt()]).to.eql(['rgb(220, 53, 69)', before]);
    await until(() => box(rowsOf(view)[0]).height >= box(buttons[0]).height);
    const clicks = record(view, 'template-click');
    await click(buttons.find(({ textContent }) => textContent === 'Bread'));
    expect(clicks.map(({ row }) => row.name)).to.eql(['Bread']);
    view.pageStyles = false;
    await frames();
    expect(view.querySelectorAll('.btn').length).to.equal(0);
  });

  it('keeps only the copies of the rows in view', async () => {
    const view = await mount(numbered(5000), {
      columns: template('<b map-text="name"></b>'),
      attributes: 'page-styles',
    });
    view.scrollToCell(4000);
    await frames();
    const shown = [...view.querySelectorAll('b')].map(({ textContent }) => textContent);
    expect([shown.length, shown.includes('Row 4000')]).to.eql([rowsOf(view).length, true]);
  });
});

describe('a page’s global CSS', () => {
  const HOSTILE = `body { text-align: center; text-transform: uppercase; letter-spacing: 3px; word-break: break-all;
    white-space: pre; line-height: 4; font-variant-caps: small-caps; text-indent: 9px } div, span, .row, .cell { margin: 7px }`;
  const sheets = { Bootstrap: () => read(BOOTSTRAP), Tailwind: tailwind, 'inherited text styles': () => HOSTILE };

  for (const [name, load] of Object.entries(sheets)) {
    it(`leaves the rows and the frame alone: ${name}`, async () => {
      const view = await mount(food(), { style: 'font: 15px sans-serif', columns: column('name') + column('name') });
      const places = () =>
        [...view.shadowRoot.querySelectorAll('.node, .expander')].map((node) => {
          const [{ left, top, height }, origin] = [box(node), box(part(view, 'scroller'))];
          return [left - origin.left, top - origin.top, height].map(Math.round);
        });
      const before = places();
      await addSheets(await load());
      await view.updateComplete;
      expect(places()).to.eql(before);
      expect([null, '::after'].map((pseudo) => getComputedStyle(view, pseudo).borderTopWidth)).to.include('1px');
    });
  }

  it('can still take the frame away on purpose', async () => {
    await addSheets(await tailwind());
    const view = await mount(food(), { style: 'border: 0' });
    expect(getComputedStyle(view, '::after').content).to.equal('none');
  });
});

describe('the sheets that come with the package', () => {
  const looksOf = (view) => {
    const { borderTopLeftRadius, fontFamily } = getComputedStyle(view);
    return [getComputedStyle(part(view, 'selected')).backgroundColor, borderTopLeftRadius, fontFamily];
  };

  it('follow Bootstrap, in the dark too', async () => {
    const own = ':root { --bs-primary: rgb(1, 2, 3); --bs-border-radius: 11px; --bs-body-font-family: monospace }';
    await addSheets(await read(BOOTSTRAP), await read('/themes/bootstrap.css'), own);
    const view = await mount(named('Ash'));
    await click(row(view, 'Ash'));
    expect(looksOf(view)).to.eql(['rgb(1, 2, 3)', '11px', 'monospace']);
    view.parentElement.dataset.bsTheme = 'dark';
    expect(getComputedStyle(view).backgroundColor).to.equal('rgb(33, 37, 41)');
  });

  it('follow Tailwind, with variables that it has', async () => {
    const [theirs, ours] = [await tailwind(), await read('/themes/tailwind.css')];
    await addSheets(
      theirs,
      ours,
      ':root { --color-blue-600: rgb(1, 2, 3); --radius-md: 11px; --font-sans: monospace }',
    );
    const view = await mount(named('Ash'));
    await click(row(view, 'Ash'));
    expect(looksOf(view)).to.eql(['rgb(1, 2, 3)', '11px', 'monospace']);
    const used = [...ours.matchAll(/var\((--[\w-]+)\)/g)].map(([, name]) => name);
    expect(used.filter((name) => !theirs.includes(`${name}:`))).to.eql([]);
  });

  it('make rows compact, or large enough for a finger', async () => {
    await addSheets(await read('/themes/density.css'));
    const view = await mount(named('Ash'));
    const heightWith = async (density) => {
      view.parentElement.dataset.cellDensity = density;
      await frames();
      return box(row(view, 'Ash')).height;
    };
    const usual = await heightWith('');
    expect([await heightWith('compact'), await heightWith('touch')]).to.eql([usual - 6, 44]);
  });
});

describe('parts from the data', () => {
  it('come from a column or a function, and follow the values', async () => {
    await addSheets('cell-tree-view::part(late) { color: rgb(9, 0, 0) }');
    const rows = [
      { name: 'Ash', state: 'late', sum: -1 },
      { name: 'Elm', state: null, sum: 2 },
    ];
    const view = await mount(rows, {
      attributes: 'row-part-column="state"',
      columns: column('name', 'cell-part-column="state"') + column('sum'),
    });
    view.columns[1].cellPartFunc = (model, iter) => model.getValue(iter, 'sum') < 0 && 'negative';
    view.rowPartFunc = (model, iter) => `sum${model.getValue(iter, 'sum')}`;
    await frames();
    expect([parts(view, 'late'), parts(view, 'negative'), parts(view, 'sum2')]).to.eql([
      [row(view, 'Ash'), cellsOf(row(view, 'Ash'))[0]],
      [cellsOf(row(view, 'Ash'))[1]],
      [row(view, 'Elm')],
    ]);
    expect(getComputedStyle(row(view, 'Ash')).color).to.equal('rgb(9, 0, 0)');
    view.model.set(view.model.getIter(0), { state: null, sum: 1 });
    await frames();
    expect([...parts(view, 'late'), ...parts(view, 'negative')]).to.eql([]);
  });
});

describe('rows of a template', () => {
  it('each have the height of their own copy, also after scrolling', async () => {
    const rows = numbered(600).map(({ id }) => ({ name: `${id} ${'word '.repeat(id % 3 === 1 ? 60 : 1)}` }));
    const view = await mount(rows, { columns: template('<div map-text="name"></div>', 'wrap expand') });
    const fits = (each) => Math.abs(box(each).height - box(each.querySelector('[map-text]')).height) < 12;
    for (const index of [0, 301]) {
      view.scrollToCell(index, null, true);
      await frames();
      await until(() => rowsOf(view).every(fits));
      expect(new Set(rowsOf(view).map((each) => box(each).height > 50)).size).to.equal(2);
    }
  });
});
