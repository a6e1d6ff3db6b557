// Every custom property and part, set by the page and read back from what is drawn.
import { expect, fixture } from '@open-wc/testing';
import { PagedModel, TreeStore } from '../../src/index.js';
import { hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import { frames, part, parts, pointIn, until } from '../support/tree-view.js';

const RED = 'rgb(255, 0, 0)';
const CELLS = `<cell-renderer-text map-text="name" editable></cell-renderer-text>
  <cell-renderer-toggle active></cell-renderer-toggle><cell-renderer-progress value="50"></cell-renderer-progress>`;
const VIEW = 'selection-mode="multiple" search-column="name" tooltip-column="name" style="width: 500px; height: 300px"';
const COMBO = 'placeholder="Pick"';
const MARKUP = {
  'tree-view': `<cell-tree-view ${VIEW} rubber-banding enable-tree-lines>
    <cell-column title="Name" sort-indicator resizable reorderable hideable>${CELLS}</cell-column>
    <cell-column title="Other" reorderable hideable></cell-column></cell-tree-view>`,
  'icon-view': `<cell-icon-view ${VIEW}>${CELLS}</cell-icon-view>`,
  'combo-box': `<cell-combo-box ${COMBO}>${CELLS}</cell-combo-box>`,
  'combo-box-text': `<cell-combo-box-text ${COMBO}><option>Fruit</option><hr><option>Nuts</option></cell-combo-box-text>`,
  'entry-completion': '<cell-entry-completion for="field"></cell-entry-completion><input id="field">',
  view: `<cell-view displayed-row="0">${CELLS}</cell-view>`,
};
const TREE = ['tree-view'];
const VIEWS = ['tree-view', 'icon-view'];
const COMBOS = ['combo-box', 'combo-box-text'];
const POPUPS = [...COMBOS, 'entry-completion'];

/** Ways to bring something on screen. */
const STATES = {
  rest() {},
  selected: async () => (await press('End'), press('Home')),
  expanded: (host) => host.expandAll(),
  separated: (host) => (host.rowSeparatorFunc = (model, iter) => model.getValue(iter, 'name') === 'Figs'),
  editing: async () => (await press('Home'), press('F2')),
  async refused(host) {
    host.addEventListener('edited', ({ detail }) => detail.reject('No'));
    await STATES.editing();
    await type('x');
    await press('Enter');
  },
  searching: () => type('f'),
  tooltip: async () => (await press('Home'), press('Control+F1')),
  empty: (host) => (host.rows = []),
  loading: (host) => (host.model = new PagedModel(() => new Promise(() => {}))),
  async banding(host) {
    await hover(pointIn(host, 0.5, 0.9));
    await mouseDown();
    await hover(pointIn(host, 0.3, 0.2));
  },
  async moving(host) {
    await hover(pointIn(part(host, 'button'), 0.2));
    await mouseDown();
    await hover(pointIn(part(host, 'button'), 0.7));
  },
  menu: (host) => (part(host, 'button').focus(), press('Shift+F10')),
  open: (host) => (host.popup ? press('ArrowDown') : type('f').then(() => press('ArrowDown'))),
  submenu: async () => (await press('ArrowDown'), press('ArrowRight')),
  chosen: (host) => (host.active = 0),
  entry: (host) => (host.hasEntry = true),
  hovered: (host) => hover(host),
};

/** Shows an element in a state, under a style sheet of the page. */
async function show(kind, state, sheet) {
  const page = await fixture(`<div class="page">${MARKUP[kind]}<style>${sheet}</style></div>`);
  const host = page.firstElementChild;
  if (kind !== 'combo-box-text') {
    const rows = [{ name: 'Fruit', children: [{ name: 'Apple' }] }, { name: 'Figs' }, { name: 'Nuts' }];
    if (kind === 'view') host.model = TreeStore.from(rows);
    else host.rows = rows;
  }
  await host.updateComplete;
  (page.querySelector('input') ?? host).focus();
  await STATES[state](host);
  await frames();
  return host;
}

/** The first visible match in a shadow root, or in one inside it. */
function find(host, selector) {
  for (const element of host.shadowRoot?.querySelectorAll('*') ?? []) {
    const found = element.matches(selector) && element.checkVisibility() ? element : find(element, selector);
    if (found) return found;
  }
  return null;
}
const named = (names) => names.replace(/ ?([\w-]+)/g, '[part~="$1"]');

afterEach(async function () {
  if (/banding|moving/.test(this.currentTest.title)) await mouseUp();
  await hover({ x: 900, y: 700 });
});

describe('a custom property', () => {
  // The property, the elements, their state, a part or a class, the style that it sets, and its value unless that is red.
  const table = [
    ['background', VIEWS, 'rest', 'scroller', 'backgroundColor'],
    ['background', VIEWS, 'editing', 'editor', 'backgroundColor'],
    ['background', TREE, 'rest', 'header', 'backgroundColor'],
    ['background', POPUPS, 'open', 'popup', 'backgroundColor'],
    ['background', COMBOS, 'entry', 'button', 'backgroundColor'],
    ['color', VIEWS, 'rest', '.text', 'color'],
    ['color', COMBOS, 'chosen', '.text', 'color'],
    ['color', COMBOS, 'entry', 'entry', 'color'],
    ['color', POPUPS, 'open', 'popup', 'color'],
    ['accent', VIEWS, 'selected', 'selected', 'backgroundColor'],
    ['accent', POPUPS, 'open', 'selected', 'backgroundColor'],
    ['accent', [...VIEWS, 'view'], 'rest', '.toggle', 'backgroundColor'],
    ['on-accent', VIEWS, 'selected', 'selected', 'color'],
    ['on-accent', POPUPS, 'open', 'selected', 'color'],
    ['dim-color', TREE, 'rest', 'header', 'color'],
    ['dim-color', VIEWS, 'empty', 'status', 'color'],
    ['dim-color', COMBOS, 'rest', 'placeholder', 'color'],
    ['border-color', VIEWS, 'rest', null, 'borderTopColor'],
    ['border-color', COMBOS, 'rest', 'button', 'borderTopColor'],
    ['border-color', POPUPS, 'open', 'popup', 'borderTopColor'],
    ['hover-background', COMBOS, 'hovered', 'button', 'backgroundColor'],
    ['hover-background', ['combo-box'], 'submenu', 'open', 'backgroundColor'],
    ['hover-background', TREE, 'moving', 'dragging', 'backgroundColor'],
    ['focus-color', VIEWS, 'editing', 'editor', 'borderTopColor'],
    ['focus-color', VIEWS, 'banding', 'rubberband', 'borderTopColor'],
    ['focus-color', COMBOS, 'open', 'button', 'outlineColor'],
    ['radius', VIEWS, 'rest', null, 'borderTopLeftRadius', '11px'],
    ['radius', COMBOS, 'rest', 'button', 'borderTopLeftRadius', '11px'],
    ['radius', POPUPS, 'open', 'popup', 'borderTopLeftRadius', '11px'],
    ['radius', [...VIEWS, 'view'], 'rest', '.toggle', 'borderTopLeftRadius', '0px'],
    ['radius', [...VIEWS, 'view'], 'rest', '.progress', 'borderTopLeftRadius', '0px'],
    ['radius', VIEWS, 'editing', 'editor', 'borderTopLeftRadius', '0px'],
    ['row-height', TREE, 'rest', 'row', 'height', '47px'],
    ['header-height', TREE, 'rest', 'header', 'height', '47px'],
    ['header-background', TREE, 'rest', 'button', 'backgroundColor'],
    ['popup-max-height', POPUPS, 'open', 'scroller', 'height', '30px'],
  ];
  for (const [name, kinds, state, target, style, value = RED] of table) {
    for (const kind of kinds) {
      it(`--cell-${name} sets ${style} of ${target ?? 'the frame'} in <cell-${kind}>, ${state}`, async () => {
        const host = await show(kind, state, `.page { --cell-${name}: ${value} }`);
        const element = target ? find(host, target.startsWith('.') ? target : named(target)) : host;
        expect(getComputedStyle(element)[style]).to.equal(value);
      });
    }
  }

  for (const [kind, target] of Object.entries({ 'tree-view': 'row', 'icon-view': 'item' })) {
    it(`--cell-hover-background fills the ${target} under a pointer that can hover`, async () => {
      const host = await show(kind, 'rest', '.page { --cell-hover-background: red }');
      await hover(parts(host, target)[1]);
      const filled = parts(host, target).map((each) => getComputedStyle(each).backgroundColor === RED);
      expect(filled).to.eql([false, matchMedia('(hover)').matches, false]);
    });
  }
});

describe('a part', () => {
  const table = [
    [TREE, 'rest', 'header, button, sort-indicator, resizer, row, row odd, cell, expander, scroller'],
    [TREE, 'selected', 'row selected, row cursor'],
    [TREE, 'expanded', 'tree-lines'],
    [TREE, 'separated', 'row separator'],
    [TREE, 'moving', 'button dragging'],
    [TREE, 'menu', 'popup'],
    [['icon-view'], 'selected', 'scroller, item, item selected, item cursor'],
    [VIEWS, 'refused', 'editor, editor-error'],
    [VIEWS, 'searching', 'search'],
    [VIEWS, 'tooltip', 'tooltip'],
    [VIEWS, 'banding', 'rubberband'],
    [VIEWS, 'empty', 'status empty'],
    [VIEWS, 'loading', 'status loading'],
    [COMBOS, 'rest', 'button, placeholder, arrow'],
    [COMBOS, 'chosen', 'cellview'],
    [COMBOS, 'entry', 'entry'],
    [POPUPS, 'open', 'popup, scroller, item, item selected'],
    [['combo-box-text'], 'open', 'item separator'],
    [['combo-box'], 'submenu', 'item open, item parent'],
  ];
  for (const [kinds, state, list] of table) {
    for (const kind of kinds) {
      it(`${list} of <cell-${kind}> can be styled, ${state}`, async () => {
        const host = await show(kind, state, '');
        for (const names of list.split(', ')) {
          host.parentNode.lastChild.textContent = `.page > ::part(${names}) { background: red }`;
          await until(() => find(host, named(names)));
          expect(getComputedStyle(find(host, named(names))).backgroundColor, names).to.equal(RED);
        }
      });
    }
  }
});

describe('a dark colour scheme', () => {
  for (const [kinds, state, target] of [
    [VIEWS, 'editing', 'editor'],
    [VIEWS, 'rest', 'scroller'],
    [POPUPS, 'open', 'popup'],
  ]) {
    for (const kind of kinds) {
      it(`makes the ${target} of <cell-${kind}> light on dark`, async () => {
        const host = await show(kind, state, '.page { color-scheme: dark }');
        const { color, backgroundColor } = getComputedStyle(find(host, named(target)));
        expect([color, backgroundColor]).to.eql(['rgb(241, 241, 240)', 'rgb(43, 43, 43)']);
      });
    }
  }
});
