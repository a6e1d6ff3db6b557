// What the monkey does. A feature has `actions` by name, and may have:
// - `isOn(seed)`, which says whether a run has the feature
// - `markup(children)`, which changes the view's children, and `start(world)`, which runs before the first step
// - `check(world)`, which runs after each step, and `replacesScreenCheck` if the view shows other rows than the model's
// - `finish(world)`, which runs before everything is undone
import { expect } from '@open-wc/testing';
import { setClipboard } from '../range-selection/sheet.js';
import { click, doubleClick, drag, press, type, wheel } from '../support/input.js';
import { admin } from './admin.js';
import { grouping } from './grouping.js';
import { saving } from './saving.js';
import { cellsOf, part, parts, pointIn, rowsOf, rowsOnScreen } from '../support/tree-view.js';
import { WORDS } from './world.js';

/** Each returns what it did, for the log. */
export async function pressOne({ random }, chords) {
  const chord = random.pick(chords.split(' '));
  await press(chord);
  return chord;
}

export const someRow = ({ view, random }) => random.pick(rowsOnScreen(view).slice(0, -1)) ?? view;
export const someCell = (world) => world.random.pick(cellsOf(someRow(world))) ?? world.view;

const moving = {
  actions: {
    click: (world) => click(someCell(world), { modifiers: world.random.pick([[], [], ['Shift'], ['Control']]) }),
    doubleClick: (world) => doubleClick(someCell(world)),
    arrow: (world) => pressOne(world, 'ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight Home End PageDown'),
    extend: (world) => pressOne(world, 'Shift+ArrowDown Shift+ArrowUp Control+a Control+Space'),
    expander: ({ view, random }) => click(random.pick(parts(view, 'expander')) ?? view),
    wheel: ({ view, random }) => wheel(view, { deltaY: random.pick([-120, 120]) }),
    band: (world) => drag(pointIn(someRow(world), 0.6), pointIn(someRow(world), 0.55)),
    escape: () => press('Escape'),
  },
};

const editing = {
  actions: {
    async edit(world) {
      const text = world.random.pick([...WORDS, '7', '42']);
      await press('F2');
      if (!part(world.view, 'editor')) return 'nothing';
      await type(text);
      return `${text} ${await pressOne(world, 'Enter Enter Tab Shift+Tab Escape End')}`;
    },
    tick: (world) => click(someRow(world).querySelector('[aria-checked]') ?? world.view),
    space: () => press('Space'),
    undo: (world) => pressOne(world, 'Control+z Control+z Control+y'),
    rows: (world) => pressOne(world, 'Insert Control+Delete Control+Shift+d'),
  },
};

const dragging = {
  actions: {
    step: (world) => pressOne(world, 'Alt+ArrowDown Alt+ArrowUp Alt+ArrowRight'),
    cutAndPaste: (world) => pressOne(world, 'Control+x Control+x Control+v Control+Shift+v'),
    drag(world) {
      const text = someRow(world).querySelector('.node.text');
      return (
        text &&
        drag(pointIn(text, 0.02), pointIn(someRow(world), 0.3, world.random.pick([0.1, 0.5, 0.9])), { steps: 4 })
      );
    },
  },
};

const arranging = {
  actions: {
    sort: ({ view, random }) => click(pointIn(random.pick(parts(view, 'button')), 0.3)),
    unsort: ({ model }) => model.setSortColumnId(-1),
    filter: ({ view, random }) => (view.filterText = random.pick(['', '', 'a', 'ir', 'elm', '1', 'a 2'])),
    save: (world) => void (world.saved = JSON.stringify(world.view.saveState())),
    restore: ({ view, saved }) => saved && view.restoreState(saved),
  },
  finish: ({ view }) => (view.filterText = ''),
};

const BLOCKS = ['oak', '5', 'elm\t3\nfir\t4', '1\n2\n3\n', 'ash\tmany', '\t\n\t\t\t\t', 'a\t1\n'.repeat(20)];

/** A spreadsheet's cursor, in every other run. */
const sheet = {
  isOn: (seed) => seed % 2 === 0,
  markup: (columns) => `<cell-range-selection></cell-range-selection>${columns}`,
  actions: {
    range: (world) => drag(someCell(world), someCell(world), { modifiers: world.random.pick([[], [], ['Control']]) }),
    rangeKey: (world) => pressOne(world, 'Shift+ArrowRight Shift+Space Control+Shift+ArrowDown Control+Home'),
    command: (world) => pressOne(world, 'Delete Control+d Control+c Control+x Control+v'),
    async typeOver(world) {
      await type('9');
      return pressOne(world, 'Enter ArrowDown Escape');
    },
    async paste({ view, random }) {
      if (part(view, 'editor')) return 'nothing';
      const text = random.pick(BLOCKS);
      await setClipboard(text);
      await press('Control+v');
      return text;
    },
    fill: (world) => part(world.view, 'fill-handle') && drag(part(world.view, 'fill-handle'), someCell(world)),
  },

  /** The cells that say that they are selected are those of the ranges. */
  check({ view }) {
    // A pinned row lies over another, so its place on the screen says nothing of its path.
    const drawn = rowsOf(view)
      .filter((row) => !row.part.contains('pinned'))
      .flatMap(cellsOf);
    const marked = drawn.filter((cell) => cell.ariaSelected === 'true');
    const { ranges } = view.querySelector('cell-range-selection');
    // Groups show rows in another order than that of their paths.
    const topOf = (path) => view.getBackgroundArea(path).y;
    const isInRange = (cell) => {
      const { x, y, width, height } = cell.getBoundingClientRect();
      const header = part(view, 'header').getBoundingClientRect();
      const { path, column } = view.getPathAtPos(x + width / 2 - header.x, y + height / 2 - header.bottom) ?? {};
      const holds = ({ start, end, columns }) =>
        topOf(start) <= topOf(path) && topOf(end) >= topOf(path) && columns.includes(column);
      return path ? ranges.some(holds) : marked.includes(cell);
    };
    const places = (cells) => cells.map((cell) => `${cell.parentElement.ariaRowIndex}:${cell.ariaColIndex}`);
    expect(places(marked), 'the selected cells').to.eql(places(drawn.filter(isInRange)));
  },
};

export const FEATURES = [moving, editing, dragging, arranging, grouping, sheet, admin, saving];
