import { expect } from '@open-wc/testing';
import { CellRenderer, ListStore, defineRendererElement, prop } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { box, food, frames, named, part, rowsOf, until } from '../support/tree-view.js';
import { inkOf, show, text } from './helpers.js';

describe('the text renderer', () => {
  it('takes fonts and colours from each row, and leaves none behind', async () => {
    const renderer = text('map-text="name" map-font="font" map-foreground="ink" map-strikethrough="done"');
    const { view, nodes } = await show(
      renderer,
      ListStore.from([{ name: 'a', font: 'Serif Bold Italic 24', ink: 'red', done: true }]),
    );
    const look = () =>
      ['fontWeight', 'fontStyle', 'textDecorationLine'].map((name) => getComputedStyle(nodes()[0])[name]);
    const { height } = box(rowsOf(view)[0]);
    expect([...look(), getComputedStyle(nodes()[0]).color]).to.eql(['700', 'italic', 'line-through', 'rgb(255, 0, 0)']);
    view.model.set(view.model.getIterFirst(), { font: null, ink: null, done: false });
    await frames();
    expect([...look(), getComputedStyle(nodes()[0]).color]).to.eql([
      '400',
      'normal',
      'none',
      getComputedStyle(view).color,
    ]);
    expect(box(rowsOf(view)[0]).height).to.be.below(height);
  });

  it('shows data as text, markup as spans, and invalid markup as it is', async () => {
    const rows = named('<b>Bold</b> &amp; more', '<img src=x>');
    const { view, nodes } = await show(text('map-text="name"') + text('map-markup="name"'), rows);
    expect([...nodes(0), ...nodes(1)].map((node) => node.textContent)).to.eql([
      rows[0].name,
      'Bold & more',
      rows[1].name,
      rows[1].name,
    ]);
    expect(view.shadowRoot.querySelectorAll('b, img').length).to.equal(0);
  });

  for (const place of ['start', 'middle', 'end']) {
    it(`ellipsizes at the ${place} without scrolling sideways`, async () => {
      const { view, nodes } = await show(
        text(`map-text="name" ellipsize="${place}" expand`),
        named(`First ${'and so on '.repeat(30)}last`),
      );
      expect(part(view, 'scroller').scrollWidth).to.equal(part(view, 'scroller').clientWidth);
      if (place === 'end') expect(getComputedStyle(nodes()[0]).textOverflow).to.equal('ellipsis');
      else expect(nodes()[0].firstChild.scrollWidth).to.be.at.most(nodes()[0].clientWidth);
    });
  }

  it('wraps into taller rows as the view narrows', async () => {
    const { view, nodes } = await show(
      text('map-text="name" wrap-width="50" wrap-mode="word" expand'),
      named('some words '.repeat(12)),
    );
    const { height } = box(rowsOf(view)[0]);
    view.style.width = '200px';
    await until(() => box(rowsOf(view)[0]).height > height);
    expect(inkOf(nodes()[0]).bottom).to.be.at.most(box(rowsOf(view)[0]).bottom);
  });

  it('aligns wrapped lines by their letters, not by the spaces that end them', async () => {
    const renderer = text('map-text="name" wrap-width="50" wrap-mode="word" xalign="1" expand');
    const { nodes } = await show(renderer, named('word '.repeat(60).trim()));
    const [node] = nodes();
    const letters = new Range();
    const line = node.firstChild.firstChild;
    letters.setStart(line, 0);
    letters.setEnd(line, line.data.trimEnd().length);
    expect(box(letters).right).to.be.closeTo(box(node).right, 1);
    expect(node.textContent).to.equal('word '.repeat(60).trim());
  });

  it('keeps the order of left-to-right text in a right-to-left view', async () => {
    const { nodes } = await show(text('map-text="name" expand'), named('12 kB'), { attributes: 'dir="rtl"' });
    const [node] = nodes();
    const digits = new Range();
    digits.setStart(node.firstChild, 0);
    digits.setEnd(node.firstChild, 2);
    expect(box(digits).left).to.be.closeTo(inkOf(node).left, 1);
    expect(inkOf(node).right).to.be.closeTo(box(node).right, 1);
  });

  const formats = [
    ['number', 1234.5, '1.234,5'],
    ['percent', 0.25, '25 %'],
    ['currency" currency="EUR', 3, '3,00 €'],
    ['bytes', 1_500_000, '1,5 MB'],
    ['date', '2024-03-01', '01.03.2024'],
    ['date', new Date(2024, 2, 1, 12), '01.03.2024'],
    ['date', new Date(1815, 11, 10, 12), '10.12.1815'],
    ['date', '2024-02-30', '2024-02-30'],
    ['number', 'n/a', 'n/a'],
    ['number', null, ''],
  ];
  for (const [format, value, shown] of formats) {
    it(`formats ${JSON.stringify(value)} as ${shown || 'nothing'}`, async () => {
      const { nodes } = await show(text(`map-text="value" format="${format}"`), [{ value }], {
        attributes: 'lang="de"',
      });
      expect(nodes()[0].textContent.replace(/\s/g, ' ')).to.equal(shown);
    });
  }
});

describe('the accel renderer', () => {
  it('shows keys that are spelled as in GTK', async () => {
    const rows = named('<Shift>plus', '<Shift>Page_Up', '<Shift>Return');
    const { nodes } = await show('<cell-renderer-accel map-text="name"></cell-renderer-accel>', rows);
    const keys = rows.map((_, index) => nodes(index)[0].textContent.replace(/^(Shift\+|⇧)/, ''));
    expect(keys).to.eql(['+', 'PageUp', 'Enter']);
  });
});

describe('the toggle renderer', () => {
  const toggle = (attributes = '') => `<cell-renderer-toggle map-active="on" ${attributes}></cell-renderer-toggle>`;
  const states = (view) =>
    [...view.shadowRoot.querySelectorAll('[aria-checked]')].map((node) => node.ariaChecked).join();

  it('writes to the model on a click or Space, unless that is cancelled', async () => {
    const { view, nodes } = await show(toggle(), [{ on: false }]);
    await click(nodes()[0]);
    await until(() => states(view) === 'true');
    await press('Space');
    await until(() => states(view) === 'false');
    view.addEventListener('toggled', (event) => event.preventDefault());
    await click(nodes()[0]);
    await frames();
    expect(states(view)).to.equal('false');
  });

  it('clears the siblings of a radio button', async () => {
    const { view, nodes } = await show(toggle('radio'), [{ on: true }, { on: false }]);
    await click(nodes(1)[0]);
    await until(() => states(view) === 'false,true');
  });

  it('cascades down and up', async () => {
    const { view, nodes } = await show(toggle('cascade'), [{ on: false, children: [{ on: false }, { on: false }] }]);
    view.expandAll();
    await frames();
    for (const [index, after] of [
      [1, 'mixed,true,false'],
      [0, 'true,true,true'],
      [2, 'mixed,true,false'],
      [1, 'false,false,false'],
    ]) {
      await click(nodes(index)[0]);
      await until(() => states(view) === after);
    }
  });
});

describe('the other display renderers', () => {
  it('show progress, held within its range', async () => {
    const renderer = '<cell-renderer-progress map-value="done"></cell-renderer-progress>';
    const { nodes } = await show(renderer, [{ done: 40 }, { done: 140 }, { done: null }]);
    expect([0, 1, 2].map((index) => nodes(index)[0].textContent)).to.eql(['40%', '100%', '0%']);
    expect([nodes()[0].role, nodes()[0].ariaValueNow]).to.eql(['progressbar', '40']);
  });

  it('spin only where active', async () => {
    const { nodes } = await show('<cell-renderer-spinner map-active="busy"></cell-renderer-spinner>', [
      { busy: true },
      { busy: false },
    ]);
    expect([0, 1].map((index) => nodes(index)[0].getAnimations().length)).to.eql([1, 0]);
  });

  it('make room for a picture once it has loaded', async () => {
    const url = Object.assign(document.createElement('canvas'), { width: 60, height: 50 }).toDataURL();
    const { view, nodes } = await show(
      '<cell-renderer-pixbuf map-pixbuf="url" icon-name="folder"></cell-renderer-pixbuf>',
      [{ url }, {}],
    );
    await until(() => box(rowsOf(view)[0]).height >= 50);
    expect([box(nodes(0)[0]).width, box(nodes(1)[0]).width]).to.eql([60, 16]);
  });

  it('stack in a vertical box, which is live', async () => {
    const { view, nodes } = await show(
      `<cell-area-box orientation="vertical">${text('map-text="name"').repeat(2)}</cell-area-box>`,
      named('a'),
    );
    expect(box(nodes()[1]).top).to.be.at.least(box(nodes()[0]).bottom);
    view.querySelector('cell-area-box').orientation = 'horizontal';
    await until(() => box(nodes()[1]).top === box(nodes()[0]).top);
  });

  it('line up at the end at every depth', async () => {
    const { view, nodes } = await show(text('map-text="name" expand') + text('slot="end" text="End"'), food());
    view.expandAll();
    await frames();
    expect(new Set(rowsOf(view).map((_, index) => box(nodes(index)[1]).left)).size).to.equal(1);
  });

  it("can be the page's own", async () => {
    class Stars extends CellRenderer.withProperties({ stars: prop.integer(0) }) {
      measureWidth = () => 80;
      measureHeight = () => 16;
      render(node) {
        node.setText('*'.repeat(this.stars));
      }
    }
    defineRendererElement('test-stars', Stars);
    const { nodes } = await show('<test-stars map-stars="rating"></test-stars>', [{ rating: 3 }]);
    expect(nodes()[0].textContent).to.equal('***');
  });
});
