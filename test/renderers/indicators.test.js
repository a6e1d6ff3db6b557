import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { box, cellsOf, food, frames, rowsOf, until } from '../support/tree-view.js';
import { inkOf, show, showOne } from './helpers.js';

const cell = (kind, attributes) => `<cell-renderer-${kind} ${attributes}></cell-renderer-${kind}>`;
/** A renderer that keeps its own width, as the one after it takes the rest of the column. */
const snug = (kind, attributes) => cell(kind, attributes) + cell('text', 'expand');
const sizeOf = (node) => [node.offsetWidth, node.offsetHeight];

describe('the pixbuf renderer', () => {
  const square = (side) => Object.assign(document.createElement('canvas'), { width: side, height: side });

  it('has pictures for open and closed rows, in every column', async () => {
    const columns = `<cell-column></cell-column><cell-column>${cell('pixbuf', '')}</cell-column>`;
    const { view } = await show('', food(), { columns });
    const element = view.querySelector('cell-renderer-pixbuf');
    const sides = async () => {
      await frames();
      return rowsOf(view).map((row) => box(cellsOf(row)[1].querySelector('canvas')).height);
    };
    Object.assign(element, { pixbuf: square(10), pixbufExpanderClosed: square(12), pixbufExpanderOpen: square(50) });
    expect(await sides()).to.eql([12, 10, 12]);
    const closedHeight = box(rowsOf(view)[0]).height;
    view.expandRow(0);
    expect(await sides()).to.eql([50, 10, 12, 10, 12]);
    view.collapseRow(0);
    expect(await sides()).to.eql([12, 10, 12]);
    expect(box(rowsOf(view)[0]).height).to.equal(closedHeight);
    element.pixbufExpanderClosed = null;
    expect(await sides()).to.eql([10, 10, 10]);
  });

  it('sizes an icon by icon-size, and a picture unless that is inherit', async () => {
    const renderer = cell('pixbuf', 'icon-name="folder" map-icon-size="size" map-pixbuf="picture"');
    const { node, set } = await showOne(renderer, { size: 'large', picture: null });
    const after = async (values) => (await set(values), [node.firstChild.localName, box(node.firstChild).width]);
    expect(await after({})).to.eql(['svg', 32]);
    expect(await after({ size: 'normal' })).to.eql(['svg', 16]);
    expect(await after({ size: 48 })).to.eql(['svg', 48]);
    expect(await after({ picture: square(20) })).to.eql(['canvas', 48]);
    expect(await after({ size: 'inherit' })).to.eql(['canvas', 20]);
    expect(await after({ picture: null })).to.eql(['svg', 16]);
  });
});

describe('the progress renderer', () => {
  const progress = (attributes) => snug('progress', `width="104" ${attributes}`);

  /** Where the filled part of a bar of 100 pixels begins and ends. */
  function filled(node) {
    const { backgroundPositionX, backgroundSize } = getComputedStyle(node);
    const start = parseFloat(backgroundPositionX);
    return [start, start + parseFloat(backgroundSize)].map(Math.round);
  }

  for (const [dir, usual, inverted] of [
    ['ltr', [0, 30], [70, 100]],
    ['rtl', [70, 100], [0, 30]],
  ]) {
    it(`grows from the other end when inverted, in ${dir}`, async () => {
      const renderer = progress('value="30" map-inverted="inverted"');
      const { node, set } = await showOne(renderer, { inverted: true }, { attributes: `dir="${dir}"` });
      expect(filled(node)).to.eql(inverted);
      await set({ inverted: false });
      expect(filled(node)).to.eql(usual);
    });

    it(`places its label by text-xalign and text-yalign, in ${dir}`, async () => {
      const renderer = progress('height="64" text="ab" map-text-xalign="x" map-text-yalign="y"');
      const { node, set } = await showOne(renderer, { x: 0, y: 0 }, { attributes: `dir="${dir}"` });
      for (const [x, y] of [
        [0, 1],
        [1, 0],
        [0.25, 0.75],
        [0.5, 0.5],
      ]) {
        await set({ x, y });
        const [bar, label] = [box(node), inkOf(node)];
        expect(label.left - bar.left).to.be.closeTo((dir === 'ltr' ? x : 1 - x) * (100 - label.width), 1);
        expect(label.top - bar.top).to.be.closeTo(y * (60 - label.height), 1.5);
      }
    });
  }

  it('moves a block to and fro with its pulse, and has no value meanwhile', async () => {
    const { node, set } = await showOne(progress('value="30" map-pulse="pulse"'), { pulse: 0 });
    const after = async (pulse) => (await set({ pulse }), [...filled(node), node.textContent, node.ariaValueNow]);
    expect(await after(0)).to.eql([0, 0, '', null]);
    expect(await after(3)).to.eql([20, 40, '', null]);
    expect(await after(12)).to.eql([80, 100, '', null]);
    expect(await after(18)).to.eql([40, 60, '', null]);
    expect(await after(2 ** 31 - 1)).to.eql([0, 100, '', null]);
    expect(await after(-1)).to.eql([0, 30, '30%', '30']);
  });
});

describe('the spinner renderer', () => {
  it('turns a twelfth with each pulse, and by itself without one', async () => {
    const { node, set } = await showOne(cell('spinner', 'active map-pulse="pulse"'), { pulse: 0 });
    const after = async (pulse) => (await set({ pulse }), [node.getAnimations().length, getComputedStyle(node).rotate]);
    expect(await after(3)).to.eql([0, '90deg']);
    expect(await after(18)).to.eql([0, '180deg']);
    await set({ pulse: 0 });
    expect([node.getAnimations().length, node.style.rotate]).to.eql([1, '']);
  });
});

describe('an inconsistent toggle', () => {
  const look = (node) => [node.ariaChecked, getComputedStyle(node).backgroundImage];

  for (const kind of ['', 'radio']) {
    it(`looks neither on nor off, whatever its value, as a ${kind || 'check'} button`, async () => {
      const renderer = cell('toggle', `${kind} map-active="on" map-inconsistent="mixed"`);
      const { node, set } = await showOne(renderer, { on: false, mixed: false });
      const after = async (on, mixed) => (await set({ on, mixed }), look(node));
      const looks = [look(node), await after(true, false), await after(true, true)];
      expect(looks.map(([state]) => state)).to.eql(['false', 'true', 'mixed']);
      expect(new Set(looks.map(([, image]) => image)).size).to.equal(3);
      expect([await after(false, true), await after(false, false)]).to.eql([looks[2], looks[0]]);
    });
  }

  it('becomes checked on a click', async () => {
    const renderer = cell('toggle', 'map-active="on" map-inconsistent="mixed"');
    const { view, node } = await showOne(renderer, { on: true, mixed: true });
    await click(node);
    await until(() => node.ariaChecked === 'true');
    expect(view.model.toJSON()).to.eql([{ on: true, mixed: false }]);
  });

  it('is exported as mixed', async () => {
    const rows = [{ on: false, children: [{ on: true }, { on: false }] }];
    const { view } = await show(cell('toggle', 'map-active="on" cascade'), rows);
    view.expandAll();
    expect(view.toCSV().split('\r\n').slice(1, -1)).to.eql(['mixed', 'true', 'false']);
  });

  it('is not left behind when cascade is switched off', async () => {
    const rows = [{ on: false, children: [{ on: true }, { on: false }] }];
    const { view, nodes } = await show(cell('toggle', 'map-active="on" cascade'), rows);
    expect(nodes()[0].ariaChecked).to.equal('mixed');
    view.querySelector('cell-renderer-toggle').cascade = false;
    await frames();
    expect(nodes()[0].ariaChecked).to.equal('false');
  });
});

describe('a fixed size', () => {
  for (const kind of ['toggle', 'spinner', 'pixbuf']) {
    it(`gives a ${kind} room to be aligned in, and does not stretch it`, async () => {
      const icon = kind === 'pixbuf' ? 'icon-name="folder"' : '';
      const renderer = snug(kind, `${icon} width="60" height="40" ypad="2" map-xalign="at" map-yalign="at"`);
      const { node, set } = await showOne(renderer, { at: 0 });
      const { left, top } = box(node);
      expect(sizeOf(node)).to.eql([16, 16]);
      await set({ at: 1 });
      expect([box(node).left - left, box(node).top - top]).to.eql([40, 20]);
    });
  }

  it('gives a text room to be aligned in', async () => {
    const renderer = snug('text', 'text="ab" width="108" height="64" map-xalign="at" map-yalign="at"');
    const { node, set } = await showOne(renderer, { at: 0 });
    const { left, top, width, height } = inkOf(node);
    await set({ at: 0.25 });
    expect(inkOf(node).left - left).to.be.closeTo((100 - width) / 4, 1.5);
    expect(inkOf(node).top - top).to.be.closeTo((60 - height) / 4, 1.5);
  });
});
