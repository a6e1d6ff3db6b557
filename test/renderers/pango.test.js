// What real Pango markup holds. The expected values are those that Pango 1.50 gives.
import { expect } from '@open-wc/testing';
import { escapeMarkup, parseMarkup } from '../../src/index.js';
import { box } from '../support/tree-view.js';
import { inkOf, showOne, text } from './helpers.js';

const styleOf = (attributes) => parseMarkup(`<span ${attributes}>x</span>`).runs[0]?.style ?? {};
const draw = async (markup, attributes = '') =>
  (await showOne(text(`markup="${escapeMarkup(markup)}" ${attributes}`), { id: 1 })).node;

describe('Pango markup', () => {
  it('knows every name of a weight', () => {
    const weights = { book: 380, semilight: 350, 'demi-bold': 600, extrabold: 800, black: 900, ultraheavy: 1000 };
    for (const [name, weight] of Object.entries(weights)) expect(styleOf(`weight="${name}"`)).to.eql({ weight });
    expect(styleOf('font="Sans Extra-Bold Not-Rotated 12"')).to.include({ family: 'Sans', weight: 800 });
  });

  it('knows the colours of X11', () => {
    const colours = {
      gray50: '#7f7f7f',
      Grey90: '#e5e5e5',
      red3: '#cd0000',
      'dark red': '#8b0000',
      SteelBlue4: '#36648b',
      green1: '#00ff00',
      'navy blue': '#000080',
    };
    for (const [name, foreground] of Object.entries(colours)) expect(styleOf(`color="${name}"`)).to.eql({ foreground });
  });

  it('puts a hyphen where it breaks a word, if it is asked to, and leaves room for it', async () => {
    const linesWith = async (value) => {
      const word = 'Donaudampfschiff'.repeat(9);
      const node = await draw(`<span insert_hyphens="${value}">${word}</span>`, 'wrap-width="50" wrap-mode="char"');
      for (const line of node.children) expect(inkOf(line).width).to.be.at.most(box(node).width);
      return [...node.children].map((line) => line.textContent.endsWith('-'));
    };
    const hyphens = await linesWith(true);
    expect([hyphens.pop(), ...new Set(hyphens)]).to.eql([false, true]);
    expect(await linesWith(false)).not.to.include(true);
  });

  it('falls back on the fonts around it, unless it is told not to', async () => {
    const node = await draw('<span face="serif">a</span><span face="serif" fallback="false">b</span>');
    const [open, strict] = [...node.querySelectorAll('span')].map((span) => getComputedStyle(span).fontFamily);
    expect([open.startsWith('serif,'), strict]).to.eql([true, 'serif']);
  });

  it('turns each character by its gravity', async () => {
    const node = await draw('<span gravity="west" gravity_hint="line">ab</span><span gravity="south">c</span>');
    const turns = [...node.querySelectorAll('span span')].map((span) => getComputedStyle(span).rotate);
    expect([node.textContent, turns]).to.eql(['abc', ['90deg', '90deg']]);
  });

  it('shows the invisible characters that it names', async () => {
    const node = await draw(
      '<span show="spaces|ignorables">a b\u200bc</span><span show="line-breaks">d e\u2028</span>',
    );
    expect(node.textContent).to.equal('a·b▯cd e↵');
  });

  it('refuses what Pango refuses', () => {
    for (const attributes of [
      'fallback="1"',
      'font_scale="x"',
      'baseline_shift="x"',
      'gravity="auto"',
      'gravity_hint="x"',
      'show="spaces|x"',
      'color="red5"',
      'color="gray101"',
      'overline_color="#f008"',
    ]) {
      expect(() => styleOf(attributes), attributes).to.throw(SyntaxError);
    }
  });

  it('gives a line its height, as a factor or as a length', async () => {
    const heightOf = async (value) => box(await draw(`<span line_height="${value}">x</span>`)).height;
    expect([await heightOf(2), await heightOf(30 * 1024)]).to.eql([2 * (await heightOf(1)), 40]);
  });

  it('shifts the baseline and scales the font apart from each other', async () => {
    const node = await draw(
      '<span baseline_shift="superscript">a</span><span font_scale="superscript">b</span><sup>c</sup>',
    );
    const looks = [...node.querySelectorAll('span')].map((span) => [
      getComputedStyle(span).fontSize !== getComputedStyle(node).fontSize,
      parseFloat(span.style.verticalAlign) > 0,
    ]);
    expect(looks).to.eql([
      [false, true],
      [true, false],
      [true, true],
    ]);
  });

  it('passes font features and variants on', async () => {
    const node = await draw('<span font_features="tnum, -liga" variant="all-small-caps" size="large">1</span>');
    const { fontFeatureSettings, fontVariantCaps } = getComputedStyle(node.querySelector('span'));
    expect([fontFeatureSettings.split(', ').sort(), fontVariantCaps]).to.eql([
      ['"liga" 0', '"tnum"'],
      'all-small-caps',
    ]);
  });

  for (const attribute of ['allow_breaks="false"', 'segment="word"']) {
    it(`does not wrap within ${attribute}`, async () => {
      const node = await draw(
        `a <span ${attribute}>New York City</span> b`.repeat(9),
        'wrap-width="50" wrap-mode="word"',
      );
      expect(node.children.length).to.be.above(1);
      for (const line of node.children) expect(line.textContent).not.to.match(/(New|York) $/);
    });
  }
});

describe('a mapped colour', () => {
  for (const [colour, rgb] of [
    ['#ffff80800000', 'rgb(255, 128, 0)'],
    ['gray50', 'rgb(127, 127, 127)'],
    ['dark red', 'rgb(139, 0, 0)'],
  ]) {
    it(`may be ${colour}`, async () => {
      const { nodes } = await showOne(text('text="x" map-foreground="colour" map-cell-background="colour"'), {
        colour,
      });
      expect([getComputedStyle(nodes()[0]).backgroundColor, getComputedStyle(nodes()[1]).color]).to.eql([rgb, rgb]);
    });
  }
});
