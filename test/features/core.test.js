// This file imports features one by one, so its tests depend on their order.
import { expect } from '@open-wc/testing';
import { FeatureElement, defineFeature } from '../../src/entries/feature.js';
import '../../src/entries/tree-view-core.js';
import { click, press, type } from '../support/input.js';
import { column, cursor, errorsDuring, food, frames, header, mount, named } from '../support/views.js';
import { part, record, row, selected, texts } from '../support/views.js';

describe('the core of the tree view', () => {
  it('shows, sorts, selects and opens rows', async () => {
    const errors = await errorsDuring(async () => {
      const view = await mount(food(), { columns: column('name', 'sort-column-id="name"') });
      await click(header(view, 'name'));
      await click(row(view, 'Bread'));
      await press('ArrowDown');
      await press('ArrowRight');
      expect([texts(view), selected(view)]).to.eql([['Bread', 'Fruit', 'Apple', 'Citrus', 'Nuts'], ['Fruit']]);
    });
    expect(errors).to.eql([]);
  });

  it('makes automatic columns without a word about features', async () => {
    expect(await errorsDuring(() => mount(food(), { columns: '' }))).to.eql([]);
  });

  it('names the import for a method of a missing feature', async () => {
    const view = await mount(food());
    expect(() => view.saveState()).to.throw("import 'cell-elements/saved-state'");
    expect(() => view.toCSV()).to.throw("import 'cell-elements/csv-export'");
    expect(() => view.enableModelDragSource()).to.throw("import 'cell-elements/drag'");
  });

  it('names the import once for markup that needs a missing feature', async () => {
    const errors = await errorsDuring(async () => {
      const columns = column('name', 'resizable', 'editable').repeat(2);
      const view = await mount(food(), { attributes: 'hover-expand hover-selection', columns });
      await click(row(view, 'Bread'));
      await press('Enter');
    });
    expect(errors.map((error) => /cell-elements\/([\w-]+)/.exec(error)[1]).sort()).to.eql([
      'column-resize',
      'editing',
      'hover',
    ]);
  });

  it('gains a feature that is imported while it shows', async () => {
    const view = await mount(food());
    await import('../../src/entries/search.js');
    view.focus();
    await type('nu');
    expect(cursor(view)).to.equal('Nuts');
  });
});

describe('a feature of the page', () => {
  it('gets keys in the order that it states, and none once it is removed', async () => {
    const view = await mount(named('Ash', 'Birch', 'Cedar'));
    const heard = [];
    let signal;
    const remove = view.addFeature((context) => {
      ({ signal } = context);
      context.bindKey('ArrowDown', () => void heard.push(`late ${context.cursorRow.row.name}`), 5);
      context.bindKey('ArrowDown', () => heard.push('early') < 0, -5);
      context.addOverlay(document.createElement('aside'));
    });
    view.focus();
    await press('ArrowDown');
    expect([heard, cursor(view)]).to.eql([['early', 'late Ash'], 'Ash']);
    remove();
    await press('ArrowDown');
    expect([cursor(view), signal.aborted, view.shadowRoot.querySelector('aside')]).to.eql(['Birch', true, null]);
  });

  it('can hold the cursor, take a click and change the model', async () => {
    const view = await mount(named('Ash', 'Birch'));
    const changed = record(view, 'rows-changed');
    let release;
    view.addFeature((context) => {
      context.onClick(({ row: { iter } }) => {
        context.change('shout', (change) => change.set(iter, 'name', 'ASH'));
        context.notify('Held');
        release = context.holdCursor(() => false);
        return true;
      });
    });
    await click(row(view, 'Ash'));
    await click(row(view, 'Birch'));
    expect([cursor(view), changed[0].cause, part(view, 'notice').textContent]).to.eql(['ASH', 'shout', 'Held']);
    release();
    view.setCursor(1);
    expect(cursor(view)).to.equal('Birch');
  });

  it('has a key of its own in the saved state of every view', async () => {
    const view = await mount(named('Ash'));
    await import('../../src/entries/saved-state.js');
    const restored = [];
    defineFeature('mood', (context) =>
      context.keepInState('mood', { save: () => 'calm', restore: (saved) => restored.push(saved) }),
    );
    const state = view.saveState();
    (await mount(named('Ash'))).restoreState(JSON.stringify(state));
    expect([state.features, restored]).to.eql([{ mood: 'calm' }, ['calm']]);
  });

  it('can be an element, which works for as long as it is in the view', async () => {
    const signals = [];
    class Feature extends FeatureElement {
      setUp({ signal }) {
        signals.push(signal);
      }
    }
    customElements.define('my-feature', Feature);
    const view = await mount(named('Ash'), { columns: `<my-feature></my-feature>${column('name')}` });
    view.parentElement.append(view);
    await frames();
    expect(signals.map(({ aborted }) => aborted)).to.eql([false]);
    view.querySelector('my-feature').remove();
    await frames();
    expect(signals.map(({ aborted }) => aborted)).to.eql([true]);
  });
});
