// A value is shown and exported as what it is.
import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { click } from '../support/input.js';
import { box, cellsOf, header, mount, named, rowsOf, texts, titles, until } from '../support/tree-view.js';
import { inkOf, show, showOne, text } from './helpers.js';

const firstRow = (view) => cellsOf(rowsOf(view)[0]).map((cell) => cell.textContent);

describe('lists and objects', () => {
  const loop = { name: 'a' };
  loop.self = loop;
  for (const [value, shown] of [
    [['a', 'b'], 'a, b'],
    [['Smith, J.', 2], '"Smith, J.", 2'],
    [{ name: 'Depot', size: 3 }, 'name: Depot, size: 3'],
    [[{ id: 1 }, { id: 2 }], '{id: 1}, {id: 2}'],
    [Object.assign(Object.create(null), { a: [1, 2] }), 'a: [1, 2]'],
    [new Map([['a', new Set([1])]]), 'a: [1]'],
    [new URL('https://example.com/'), 'https://example.com/'],
    [loop, 'name: a, self: {name: a, self: {name: a, self: …}}'],
  ]) {
    it(`read ${shown}, on screen and in CSV`, async () => {
      const { view, node } = await showOne(text('map-text="value"'), { value });
      expect(node.textContent).to.equal(shown);
      expect(view.toCSV().replaceAll('""', '"')).to.contain(shown);
    });
  }
});

describe('automatic columns', () => {
  it('open nested objects, and sort by what is in them', async () => {
    const rows = [
      { owner: { name: 'Depot', place: { floor: 2 } }, tags: ['a', 'b'] },
      { owner: { name: 'Barn' }, tags: [] },
      { owner: null, tags: [] },
    ];
    const view = await mount(rows, { columns: '', style: 'width: 700px' });
    expect(titles(view)).to.eql(['owner.name', 'owner.place.floor', 'tags']);
    expect(firstRow(view)).to.eql(['Depot', '2', 'a, b']);
    await click(header(view, 'owner.name'));
    await until(() => texts(view)[0] === 'Barn');
  });

  it("write numbers in the page's notation, unrounded and not grouped", async () => {
    const rows = [{ price: 1.659, tiny: 0.0000001, year: 2024, id: 1234567890123456789n }];
    const view = await mount(rows, { columns: '', attributes: 'lang="de"', style: 'width: 700px' });
    expect(firstRow(view)).to.eql(['1,659', '0,0000001', '2024', '1234567890123456789']);
  });
});

describe('format="date"', () => {
  const dateIn = async (timeZone, value) => {
    const options = JSON.stringify({ timeZone, dateStyle: 'long' });
    return (
      await showOne(text(`map-text="value" format="date" language="en-GB" format-options='${options}'`), { value })
    ).node.textContent;
  };

  for (const value of ['2024-03-09', 20240309, '20240309', '2024-03-09 10:00:00+00', '2024-03-09T23:59:59.123456']) {
    it(`shows ${JSON.stringify(value)} as 9 March in any time zone`, async () => {
      for (const zone of ['UTC', 'Asia/Tokyo', 'America/Los_Angeles'])
        expect(await dateIn(zone, value)).to.equal('9 March 2024');
    });
  }

  it('shows an instant on the day that it falls on in the time zone', async () => {
    for (const value of [new Date('2024-03-09T20:00Z'), Date.parse('2024-03-09T20:00Z'), '2024-03-09T15:00-0500']) {
      expect([await dateIn('UTC', value), await dateIn('Asia/Tokyo', value)]).to.eql(['9 March 2024', '10 March 2024']);
    }
  });
});

describe('a number in a column that is too narrow', () => {
  const narrow = (width, attributes) =>
    mount([{ size: 22315474 }], {
      columns: `<cell-column sizing="fixed" fixed-width="${width}">${text(`map-text="size" ${attributes}`)}</cell-column><cell-column></cell-column>`,
    });

  for (const attributes of ['format="number" xalign="1"', '']) {
    it(`ends in an ellipsis with ${attributes || 'no format'}`, async () => {
      const node = rowsOf(await narrow(64, attributes))[0].querySelector('.text');
      expect(getComputedStyle(node)).to.include({ textOverflow: 'ellipsis', overflowX: 'clip' });
    });
  }

  it('shows the ellipsis even where a digit would leave no room for it', async () => {
    expect(rowsOf(await narrow(30, ''))[0].querySelector('[aria-hidden]').textContent).to.equal('…');
  });
});

describe('exported numbers', () => {
  for (const [lang, attributes, value, field] of [
    ['sv', 'format="number"', -1234.5, '"-1234,5"'],
    ['fr', 'format="number"', 1234567, '1234567'],
    ['fr', 'format="currency" currency="EUR"', -1234.5, '"-1234,50"'],
    ['he', 'format="number"', -5, '-5'],
    ['ar-EG', 'format="number"', -12.5, '-12.5'],
    ['tr', 'format="percent"', -0.25, '-25%'],
    ['en-US', 'format="currency" currency="CAD"', -5, '-5.00'],
    ['en-US', 'format="currency"', -1200.5, '"-$1,200.50"'],
    ['en-US', `format="currency" format-options='{"currencySign":"accounting"}'`, -5, '-$5.00'],
    ['en-US', 'format="number"', '=1+1', "'=1+1"],
  ]) {
    it(`are ${field} for ${value} in ${lang}`, async () => {
      const { view } = await showOne(
        text(`map-text="value" ${attributes}`),
        { value },
        { attributes: `lang="${lang}"` },
      );
      expect(view.toCSV()).to.equal(`Cell\r\n${field}\r\n`);
    });
  }
});

describe('a right-to-left sentence on a left-to-right page', () => {
  for (const attributes of ['map-text="name"', 'map-markup="name"', 'map-text="name" wrap-width="100"']) {
    it(`has its mark at its own end, and stays on the left, with ${attributes}`, async () => {
      const { nodes } = await show(text(`${attributes} expand`), named('שלום עולם!'));
      const letters = document.createTreeWalker(nodes()[0], NodeFilter.SHOW_TEXT).nextNode();
      const mark = new Range();
      mark.setStart(letters, letters.length - 1);
      mark.setEnd(letters, letters.length);
      expect(box(mark).left).to.be.closeTo(inkOf(letters).left, 1);
      expect(box(mark).left).to.be.closeTo(box(nodes()[0]).left, 1);
    });
  }
});

describe('a huge text', () => {
  const huge = `First ${'and so on '.repeat(500_000)}last`;
  for (const attributes of [
    'map-text="name" ellipsize="end"',
    'map-text="name" ellipsize="middle"',
    'map-markup="name" ellipsize="start"',
  ]) {
    it(`is measured and drawn only as far as it can show, with ${attributes}`, async () => {
      const { prototype } = CanvasRenderingContext2D;
      const { measureText } = prototype;
      let longest = 0;
      prototype.measureText = function (measured) {
        longest = Math.max(longest, measured.length);
        return measureText.call(this, measured);
      };
      try {
        const { view, nodes } = await show(text(`${attributes} expand`), ListStore.from(named(huge)));
        expect(Math.max(longest, nodes()[0].textContent.length)).to.be.below(5000);
        expect(nodes()[0].textContent).to.match(/First .* last$/);
        expect(view.toCSV().length).to.be.above(huge.length);
      } finally {
        prototype.measureText = measureText;
      }
    });
  }
});
