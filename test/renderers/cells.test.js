// Renderers that fail, lend their room, or hold controls.
import { expect } from '@open-wc/testing';
import { CellRenderer, ListStore, defineRendererElement } from '../../src/index.js';
import { editorOf, keys, table } from '../editing/helpers.js';
import { click, press, type } from '../support/input.js';
import {
  box,
  errorsDuring,
  frames,
  mount,
  named,
  numbered,
  record,
  rowsOf,
  texts,
  topText,
  until,
} from '../support/tree-view.js';
import { show, text } from './helpers.js';

describe('a renderer that throws', () => {
  for (const method of ['measureWidth', 'measureHeight', 'render', 'readRow', 'setUpNode', 'getDisplayText']) {
    it(`in ${method} is reported once, and the other cells show`, async () => {
      class Faulty extends CellRenderer {
        [method]() {
          throw new Error('Broken');
        }
      }
      const tag = `test-faulty-${method.toLowerCase()}`;
      defineRendererElement(tag, Faulty);
      const errors = await errorsDuring(async () => {
        const { view } = await show(`<${tag}></${tag}>${text('map-text="name"')}`, named('a', 'b'));
        expect([texts(view), view.toCSV()]).to.eql([['a', 'b'], 'Cell\r\na\r\nb\r\n']);
      });
      expect(errors).to.eql(['Error: Broken']);
    });
  }
});

describe('a pooled node', () => {
  it('keeps a guard, a style and an attribute of one name apart', async () => {
    class Red extends CellRenderer {
      render(node) {
        if (node.changed('color', 'red')) node.setStyle('color', 'red');
        node.setAttribute('color', 'red');
      }
    }
    defineRendererElement('test-red', Red);
    const { nodes } = await show('<test-red></test-red>', named('a'));
    expect([nodes()[0].style.color, nodes()[0].getAttribute('color')]).to.eql(['red', 'red']);
  });
});

describe('an aligned cell that is empty', () => {
  const long = 'A name that is far too long for the room that it gets in this narrow view';

  it('gives its room to the cell before it if that would be cut', async () => {
    const renderers = text('map-text="name" ellipsize="middle" expand') + text('slot="end" map-text="note" align');
    const rows = [
      { name: long, note: 'experimental' },
      { name: long, note: '' },
      { name: 'Short', note: '' },
    ];
    const { nodes } = await show(renderers, rows);
    const [beside, alone, short] = rows.map((_, index) => box(nodes(index)[0]).right);
    expect(alone).to.be.closeTo(box(nodes(0)[1]).right, 1);
    expect(short).to.equal(beside);
  });

  it('gives its room to the cell after it, unless that is aligned too', async () => {
    const rows = [
      { name: long, note: 'new' },
      { name: long, note: '' },
    ];
    for (const [packing, moves] of [
      ['', true],
      ['align', false],
    ]) {
      const { nodes } = await show(
        text('map-text="note" align') + text(`map-text="name" ellipsize="end" expand ${packing}`),
        rows,
      );
      expect(box(nodes(1)[1]).left < box(nodes(0)[1]).left).to.equal(moves);
    }
  });
});

describe('a check box in a column without a title', () => {
  it('is not named as if it were ticked', async () => {
    const { view, nodes } = await show('<cell-renderer-toggle map-active="on"></cell-renderer-toggle>', [
      { on: false },
    ]);
    view.columns[0].title = '';
    await until(() => nodes()[0].ariaLabel !== 'Cell');
    expect(nodes()[0].ariaLabel).to.equal('Toggle');
  });
});

describe('controls in a template', () => {
  const template = (content) => `<cell-renderer-template><template>${content}</template></cell-renderer-template>`;

  for (const mapping of ['map-checked="done"', '']) {
    it(`pass no tick on to other rows ${mapping ? 'when mapped' : 'when not mapped'}`, async () => {
      const rows = numbered(300).map((row) => ({ ...row, done: false }));
      const { view } = await show(text('map-text="name"') + template(`<input type="checkbox" ${mapping}>`), rows);
      await click(rowsOf(view)[1].querySelector('input'));
      view.setCursor(299);
      view.focus();
      for (const index of [100, 200]) {
        view.scrollToCell(index, null, true, 0, 0);
        await until(() => topText(view) === `Row ${index}`);
        const ticked = rowsOf(view).filter((row) => row.querySelector('input').checked);
        expect(ticked.map((row) => row.textContent).filter((name) => name !== 'Row 1')).to.eql([]);
      }
    });
  }

  it("follow a row's one link on Enter, and activate a row that has none", async () => {
    const model = ListStore.from([
      { name: 'a', url: '#a' },
      { name: 'b', url: null },
    ]);
    const view = await table(model, [text('map-text="name"'), template('<a map-href="url">Open</a>')]);
    const [clicks, activations] = [record(view, 'template-click'), record(view, 'row-activated')];
    view.addEventListener('template-click', (event) => event.preventDefault());
    await keys('Enter', 'ArrowDown', 'Enter');
    expect([clicks, activations].map((events) => events.map(({ row }) => row.name))).to.eql([['a'], ['b']]);
  });
});

describe('the editor of a wrapping cell', () => {
  it('grows to show all that is typed, also in the last row', async () => {
    const view = await table(ListStore.from(named('a')), [text('map-text="name" wrap-width="50" editable'), '', '']);
    await press('F2');
    const { height } = box(editorOf(view));
    await type('Some words that need more than a line');
    await frames();
    const editor = editorOf(view);
    expect(box(editor).height).to.be.above(height);
    expect(editor.scrollHeight).to.be.at.most(editor.clientHeight + 1);
    const { left, bottom } = box(editor);
    expect(view.shadowRoot.elementFromPoint(left + 10, bottom - 4) === editor).to.equal(true);
  });
});

describe('a wrapping cell in a column of fixed width', () => {
  it('makes its row as tall as its lines, whatever the first row holds', async () => {
    const columns = `<cell-column sizing="fixed" fixed-width="200">${text('map-text="name" wrap-width="20"')}</cell-column>`;
    const view = await mount(named('a', 'some words '.repeat(8)), { columns });
    const row = rowsOf(view)[1];
    expect(box(row).height - box(row.querySelector('.text')).height).to.be.below(16);
  });
});
