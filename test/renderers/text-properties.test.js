import { expect } from '@open-wc/testing';
import { CellRendererText } from '../../src/index.js';
import { toCamelCase } from '../../src/base/property.js';
import { press } from '../support/input.js';
import { box, cellsOf, frames, part, rowsOf } from '../support/tree-view.js';
import { inkOf, show, showOne, text } from './helpers.js';

const RED = 'rgb(255, 0, 0)';
const style = (name) => (node) => getComputedStyle(node)[name];
/** The colour of the background node that lies under a text. */
function fill(node) {
  const { left } = inkOf(node);
  const isUnder = (other) => !other.matches('.text') && box(other).left <= left && left < box(other).right;
  const behind = [...node.parentNode.children].find(isUnder);
  return behind ? style('backgroundColor')(behind) : null;
}
const roomBelow = (node) => Math.round(box(node).bottom - inkOf(node).bottom);
const roomAbove = (node) => Math.round(inkOf(node).top - box(node).top);

describe('a text property with a flag', () => {
  const options = { style: 'font: 15px sans-serif' };
  // The property, its value, how to see it, and what is seen with it and without it. The flag is `<property>-set`.
  const governed = [
    ['foreground', 'red', (node) => style('color')(node) === RED, true, false],
    ['background', 'red', fill, RED, null],
    ['cell-background', 'red', fill, RED, null],
    ['family', 'Monospace', (node) => /^monospace/i.test(style('fontFamily')(node)), true, false],
    ['weight', 700, style('fontWeight'), '700', '400'],
    ['font-style', 'italic', style('fontStyle'), 'italic', 'normal'],
    ['variant', 'small-caps', style('fontVariantCaps'), 'small-caps', 'normal'],
    ['stretch', 'condensed', (node) => ['75%', 'condensed'].includes(style('fontStretch')(node)), true, false],
    ['size', 18 * 1024, style('fontSize'), '24px', '15px'],
    ['size-points', 18, style('fontSize'), '24px', '15px', 'size-set'],
    ['scale', 2, style('fontSize'), '30px', '15px'],
    ['underline', 'single', style('textDecorationLine'), 'underline', 'none'],
    ['underline', 'double', style('textDecorationStyle'), 'double', 'solid'],
    ['underline', 'error', style('textDecorationStyle'), 'wavy', 'solid'],
    ['underline', 'low', style('textUnderlinePosition'), 'under', 'auto'],
    ['strikethrough', true, style('textDecorationLine'), 'line-through', 'none'],
    ['rise', 9 * 1024, (node) => Math.round(roomBelow(node) / 4) * 4 + 0, 12, 0],
    ['rise', -9 * 1024, (node) => Math.round(roomAbove(node) / 4) * 4 + 0, 12, 0],
    ['language', 'tr', (node) => node.lang, 'tr', ''],
  ];

  for (const [name, value, read, on, off, flag = `${name}-set`] of governed) {
    it(`shows ${name}="${value}" only while ${flag} is on`, async () => {
      const { node, element } = await showOne(text('text="Text"'), { id: 0 }, options);
      const after = async (property, given) => {
        element[toCamelCase(property)] = given;
        await frames();
        return [element[toCamelCase(flag)], read(node)];
      };
      expect(await after(name, value)).to.eql([true, on]);
      expect(await after(flag, false)).to.eql([false, off]);
      expect(await after(flag, true)).to.eql([true, on]);
      expect(await after(name, null)).to.eql([false, off]);
    });

    it(`takes ${name}="${value}" or ${flag} from a row, and leaves nothing for the next`, async () => {
      const renderers =
        text(`text="Text" map-${name}="value"`) + text(`text="Text" ${name}="${value}" map-${flag}="flag"`);
      const { view, set } = await showOne(renderers, { value, flag: true }, options);
      const nodes = [...view.shadowRoot.querySelectorAll('.text')];
      const seen = () => nodes.map(read);
      expect(seen()).to.eql([on, on]);
      await set({ value: null, flag: false });
      expect(seen()).to.eql([off, off]);
    });
  }

  it('fills the whole cell with a background, except in a selected row', async () => {
    const { view, nodes } = await showOne(text('text="Text" background="red" foreground="red"'), { id: 0 });
    const [behind, node] = nodes();
    expect(box(behind).toJSON()).to.eql(box(cellsOf(rowsOf(view)[0])[0]).toJSON());
    view.setCursor(0);
    await frames();
    expect([fill(node), style('color')(node) === RED]).to.eql([null, false]);
  });

  it('shows the cell background where a row has no text background', async () => {
    const renderer = text('text="Text" cell-background="red" map-background="colour"');
    const { nodes, set } = await showOne(renderer, { colour: 'blue' });
    const [, node] = nodes();
    expect(fill(node)).to.equal('rgb(0, 0, 255)');
    await set({ colour: '' });
    expect(fill(node)).to.equal(RED);
  });

  it("formats in a row's language, or in the page's", async () => {
    const renderer = text('text="1234.5" format="number" map-language="language"');
    const { node, set } = await showOne(renderer, { language: 'de' }, { attributes: 'lang="en"' });
    expect(node.textContent).to.equal('1.234,5');
    await set({ language: '' });
    expect(node.textContent).to.equal('1,234.5');
  });

  it('ellipsizes only while ellipsize-set is on', async () => {
    const long = 'and so on '.repeat(30);
    const { view, node, element } = await showOne(text('map-text="long" ellipsize="middle" expand'), { long });
    const seen = () => [node.textContent.includes('…'), part(view, 'scroller').scrollWidth > 400];
    expect(seen()).to.eql([true, false]);
    element.ellipsizeSet = false;
    await frames();
    expect(seen()).to.eql([false, true]);
  });

  it('edits only while editable-set is on', async () => {
    const renderer = text('map-text="name" editable map-editable-set="flag"');
    const { view, element, set } = await showOne(renderer, { name: 'a', flag: false });
    const edit = async () => (view.setCursor(0, view.columns[0], true), await frames(), element.editing);
    expect(await edit()).to.equal(false);
    await set({ flag: true });
    expect(await edit()).to.equal(true);
  });

  for (const [alignment, share] of Object.entries({ left: 0, center: 0.5, right: 1 })) {
    it(`lines up lines at the ${alignment} of their block while align-set is on`, async () => {
      const renderer = text(`map-text="name" alignment="${alignment}" map-align-set="flag" expand`);
      const { node, set } = await showOne(renderer, { name: 'A longer line\nShort', flag: true });
      const lines = () => [...node.children].map((line) => inkOf(line.firstChild));
      const [long, short] = lines();
      expect(short.left - long.left).to.be.closeTo(share * (long.width - short.width), 1);
      await set({ flag: false });
      expect(lines()[1].left).to.equal(lines()[0].left);
      expect(long.left).to.be.closeTo(lines()[0].left, 2);
    });
  }
});

describe('an underline in markup', () => {
  it('has its style and colour, also in a selected row', async () => {
    const markup = '<span underline="error" underline_color="red">Txet</span>';
    const { view, node } = await showOne(text('map-markup="markup"'), { markup });
    view.setCursor(0);
    await frames();
    const seen = ['Line', 'Style', 'Color'].map((name) => style(`textDecoration${name}`)(node.querySelector('span')));
    expect(seen).to.eql(['underline', 'wavy', RED]);
  });
});

describe('the width of a text in characters', () => {
  const host = { padding: 0, font: { size: 14 }, measureText: (shown) => 10 * shown.length };
  const requests = [
    [{}, 80, 80],
    [{ widthChars: 12 }, 80, 120],
    [{ widthChars: 5 }, 50, 80],
    [{ maxWidthChars: 5 }, 50, 50],
    [{ maxWidthChars: 12 }, 80, 80],
    [{ ellipsize: 'end' }, 30, 80],
    [{ ellipsize: 'end', widthChars: 4, maxWidthChars: 6 }, 40, 60],
    [{ wrapWidth: 20, maxWidthChars: 6 }, 20, 60],
  ];
  for (const [properties, minimum, natural] of requests) {
    it(`is ${minimum} to ${natural} pixels for eight of them with ${JSON.stringify(properties)}`, () => {
      const renderer = new CellRendererText({ text: 'Eight ch', xpad: 0, ...properties });
      expect(renderer.getPreferredWidth(host)).to.eql({ minimum, natural });
    });
  }

  it('decides where the next cell begins', async () => {
    const renderers = ['text="0000000000"', 'text="0" width-chars="10"', 'map-text="long" max-width-chars="10"', ''];
    const { nodes } = await show(renderers.map(text).join(''), [{ long: '0'.repeat(20) }]);
    const lefts = nodes().map((node) => box(node).left);
    const [digits, widened, limited] = lefts.slice(1).map((left, index) => left - lefts[index]);
    expect(widened).to.be.closeTo(digits, 1);
    expect(limited).to.be.closeTo(digits, 1);
    expect(style('overflowX')(nodes()[2])).to.equal('clip');
  });
});

describe('placeholder text', () => {
  it('is dimmed, and shows only in an empty cell that can be edited', async () => {
    const renderer = text('map-text="name" map-editable="open" placeholder-text="Name" foreground="red"');
    const { node, set } = await showOne(renderer, { name: '', open: true });
    const seen = () => [node.textContent, style('color')(node) === RED];
    expect(seen()).to.eql(['Name', false]);
    await set({ name: 'a' });
    expect(seen()).to.eql(['a', true]);
    await set({ name: null, open: false });
    expect(seen()).to.eql(['', true]);
  });

  it('is no part of the value', async () => {
    const { view } = await showOne(text('map-text="name" editable placeholder-text="Name"'), { name: '' });
    view.setCursor(0, view.columns[0], true);
    await frames();
    const { value, placeholder } = view.columns[0].area.editWidget;
    await press('Enter');
    expect([value, placeholder, view.model.toJSON()]).to.eql(['', 'Name', [{ name: '' }]]);
  });
});

describe('single paragraph mode', () => {
  for (const source of ['text', 'markup']) {
    it(`keeps ${source} on one line, in the rows that have it`, async () => {
      const renderer = text(`map-${source}="name" map-single-paragraph-mode="single"`);
      const { node, set } = await showOne(renderer, { name: 'a\nb', single: true });
      const { height } = box(node);
      expect(node.textContent).to.equal('a↵b');
      await set({ single: false });
      expect([node.textContent, box(node).height]).to.eql(['a\nb', 2 * height]);
    });
  }
});
