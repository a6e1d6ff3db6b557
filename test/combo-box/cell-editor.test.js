import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { until } from '../support/tree-view.js';
import { boxOf, COUNT, editorOf, faceOf, fruit, pagedTowns, part, shown, table, valuesOf } from './helpers.js';

async function editing(choices, model = fruit()) {
  const cell = '<cell-renderer-combo map-text="name" has-entry="false" editable></cell-renderer-combo>';
  const view = await table(model, [cell, COUNT]);
  view.columns[0].expand = false;
  view.querySelector('cell-renderer-combo').model = choices;
  await view.updateComplete;
  await press('F2');
  return { view, editor: editorOf(view) };
}

describe('a combo box as the editor of a cell', () => {
  it('has a popup as wide as its choices in a narrow column', async () => {
    const { editor } = await editing(['Apple', 'A much longer name than the column has room for']);
    expect(boxOf(part(editor, 'popup')).width).to.be.above(2 * boxOf(editor).width);
  });

  it('shows a text that is far down a PagedModel, and takes another', async () => {
    const [towns, model] = [pagedTowns(), fruit()];
    await towns.loadComplete;
    model.setValue(model.getIterFirst(), 'name', 'Town 4321');
    const { view, editor } = await editing(towns, model);
    await until(() => faceOf(editor) === 'Town 4321');
    await click(shown(editor, 'Town 2'));
    expect(valuesOf(view.model, 'name')[0]).to.equal('Town 2');
  });
});
