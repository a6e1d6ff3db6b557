import { expect } from '@open-wc/testing';
import { CellAreaBox, CellRendererText, CellRendererToggle, TreeStore } from '../../src/index.js';

/** Every character is 10 pixels wide, and every line 20 high. */
const host = {
  direction: 'ltr',
  padding: 1,
  font: { size: 14 },
  lineHeight: () => 20,
  measureText: (text) => 10 * text.length,
};
const CELL = { x: 10, y: 20, width: 100, height: 30 };

describe('a cell area', () => {
  let store, area, text, toggle;
  const apply = (path, ...expansion) => area.applyAttributes(store, store.getIter(path), ...expansion);

  /** Returns a list that grows by the arguments of each emission. */
  function record(signal) {
    const calls = [];
    area.on(signal, (...args) => calls.push(args));
    return calls;
  }

  beforeEach(() => {
    store = TreeStore.from([
      { name: 'Fruit', on: true, children: [{ name: 'Blood orange', on: false }] },
      { name: null, on: false },
    ]);
    area = new CellAreaBox();
    text = new CellRendererText({ text: 'Unnamed', editable: true, xpad: 0, ypad: 0 });
    toggle = new CellRendererToggle();
    area.packEnd(text);
    area.packStart(toggle);
    area.attributeConnect(text, 'text', 'name');
    area.attributeConnect(toggle, 'active', 1);
  });

  it('knows its renderers, and visits them in packing order until told to stop', () => {
    const visit = (answer) => {
      const visited = [];
      area.foreach((renderer) => (visited.push(renderer), answer));
      return visited;
    };
    expect(visit(false)).to.have.ordered.members([text, toggle]);
    expect(visit(true)).to.have.ordered.members([text]);
    area.remove(text);
    expect([area.hasRenderer(text), area.hasRenderer(toggle)]).to.eql([false, true]);
    expect(visit(false)).to.have.ordered.members([toggle]);
  });

  describe('attributes', () => {
    it("give the renderers a row's values and expansion", () => {
      const state = () => [text.text, toggle.active, text.isExpander, toggle.isExpanded];
      apply('0', true, true);
      expect(state()).to.eql(['Fruit', true, true, true]);
      apply('0:0');
      expect(state()).to.eql(['Blood orange', false, false, false]);
      apply('1');
      expect(text.text).to.equal('Unnamed');
    });

    it('tell their column in either spelling, and -1 for none', () => {
      area.attributeConnect(text, 'single-paragraph-mode', 'on');
      const columns = ['text', 'singleParagraphMode', 'weight'].map((name) => area.attributeGetColumn(text, name));
      expect([...columns, area.attributeGetColumn(toggle, 'active')]).to.eql(['name', 'on', -1, 1]);
    });

    it('can be moved to another column, and disconnected', () => {
      area.attributeConnect(text, 'text', 'on');
      apply('0');
      expect(text.text).to.equal('true');
      area.attributeDisconnect(text, 'text');
      apply('0');
      expect([text.text, area.attributeGetColumn(text, 'text'), toggle.active]).to.eql(['Unnamed', -1, true]);
    });

    it('refuse a wrong call, and stay as they were', () => {
      expect(() => area.attributeConnect(text, 'txet', 0)).to.throw(/no property "txet"/);
      expect(() => area.attributeConnect(text, 'text', 0.5)).to.throw(/column name or index/);
      expect(() => area.attributeConnect(new CellRendererText(), 'text', 0)).to.throw(/not in this area/);
      expect(area.attributeGetColumn(text, 'text')).to.equal('name');
    });

    it('are announced after the data funcs, to a handler that can overrule both', () => {
      const calls = record('apply-attributes');
      area.setCellDataFunc(text, () => (text.text += ' func'));
      area.on('apply-attributes', () => (text.text += ` ${area.currentPathString}`));
      const changes = record('changed');
      apply('0', true, false);
      expect([text.text, calls.length, changes]).to.eql(['Fruit func 0', 1, []]);
      expect(calls[0]).to.have.ordered.members([store, store.getIter(0), true, false]);
    });
  });

  it('has the path of the row that was applied last', () => {
    expect(area.currentPathString).to.equal(null);
    apply('0:0');
    expect(area.currentPathString).to.equal('0:0');
    store.remove(store.getIter(0));
    expect(area.currentPathString).to.equal(null);
  });

  it('announces the focus cell with its row, also when only the row is another', () => {
    const calls = record('focus-changed');
    apply('0');
    area.focus('tab-forward');
    area.focus('tab-forward');
    apply('1');
    area.focusCell = text;
    area.focus('tab-forward');
    expect(calls.map(([renderer, path]) => [area.cells.indexOf(renderer), path])).to.eql([
      [1, '0'],
      [0, '0'],
      [0, '1'],
      [-1, '1'],
    ]);
  });

  describe('activateCell', () => {
    it('toggles a cell of the current row', () => {
      const paths = [];
      toggle.on('toggled', (path) => paths.push(String(path)));
      apply('0:0');
      expect(area.activateCell(host, toggle, null, CELL)).to.equal(true);
      expect([paths, store.getValue(store.getIter('0:0'), 'on'), area.editWidget]).to.eql([['0:0'], true, null]);
    });

    for (const [canceled, name] of [
      [false, 'Lime'],
      [true, 'Blood orange'],
    ]) {
      it(`opens an editor, which is the edit widget until it is ${canceled ? 'cancelled' : 'committed'}`, () => {
        const [added, removed] = [record('add-editable'), record('remove-editable')];
        apply('0:0');
        expect(area.activateCell(host, text, null, CELL)).to.equal(true);
        const [[renderer, editor, place, path]] = added;
        expect([renderer, area.editedCell, area.editWidget]).to.have.ordered.members([text, text, editor]);
        expect([editor.value, String(path)]).to.eql(['Blood orange', '0:0']);
        expect(place).to.eql({ x: 11, y: 21, width: 98, height: 28 });
        editor.value = 'Lime';
        apply('1');
        area.stopEditing(canceled);
        expect([area.editWidget, area.editedCell, removed.length]).to.eql([null, null, 1]);
        expect([...store].map((row) => row.name)).to.eql(['Fruit', name, null]);
      });
    }

    it('does nothing to a cell that is inert or insensitive', () => {
      apply('0');
      text.editable = false;
      toggle.sensitive = false;
      expect([text, toggle].map((cell) => area.activateCell(host, cell, null, CELL))).to.eql([false, false]);
      expect([area.editWidget, store.getValue(store.getIter(0), 'on')]).to.eql([null, true]);
    });
  });

  it('gathers the largest sizes of its rows in a context, until that is reset', () => {
    const context = area.createContext();
    const sizes = () => [context.minimumWidth, context.naturalWidth, context.minimumHeight, context.naturalHeight];
    const measure = (path) => {
      apply(path);
      area.getPreferredWidth(context, host);
      area.getPreferredHeight(context, host);
      return sizes();
    };
    text.ellipsize = 'end';
    // The check box takes 20 pixels, an ellipsized text at least three characters, and each cell 2 of padding.
    expect(sizes()).to.eql([0, 0, 0, 0]);
    expect(measure('0')).to.eql([54, 74, 22, 22]);
    expect(measure('0:0')).to.eql([54, 144, 22, 22]);
    expect(measure('0')).to.eql([54, 144, 22, 22]);
    context.pushPreferredHeight(30, 40);
    expect(sizes()).to.eql([54, 144, 30, 40]);
    context.reset();
    expect(sizes()).to.eql([0, 0, 0, 0]);
  });
});

describe("a renderer's state", () => {
  const flags = ['selected', 'focused', 'prelit', 'sorted'];

  it("follows the view's flags", () => {
    const renderer = new CellRendererText();
    expect(renderer.getState(null)).to.eql([]);
    expect(renderer.getState(host, flags)).to.have.members(['selected', 'focused', 'prelight']);
  });

  it('has no focus or prelight where the renderer, its host or the row is insensitive', () => {
    const states = [
      new CellRendererText({ sensitive: false }).getState(host, flags),
      new CellRendererText().getState({ ...host, sensitive: false }, flags),
      new CellRendererText().getState(host, [...flags, 'insensitive']),
    ];
    for (const state of states) expect(state).to.have.members(['insensitive', 'selected']);
  });
});
