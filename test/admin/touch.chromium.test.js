import { expect } from '@open-wc/testing';
import { swipe, tap } from '../support/input.js';
import { header, part, parts, pointIn, rowsOf, selected, texts, titles, until } from '../support/tree-view.js';
import { itemsOf, mountOrders, sortable, toolOf } from './support.js';

describe('an admin screen under a finger', () => {
  it('moves a group of columns by its header', async () => {
    const free = (name) => sortable(name, 'reorderable fixed-width="100"');
    const view = await mountOrders(
      `<cell-column-group title="Invoice">${free('due')}</cell-column-group>${free('name')}`,
    );
    await swipe(part(view, 'column-group'), pointIn(header(view, 'name'), 0.9));
    await until(() => titles(view).join() === 'name,due');
  });

  it('closes a group, ticks it, and ungroups by its chip', async () => {
    const features =
      '<cell-toolbar></cell-toolbar><cell-select-column></cell-select-column><cell-grouping by="status"></cell-grouping>';
    const view = await mountOrders(features + sortable('name') + sortable('status'), 'selection-mode="multiple"');
    await tap(parts(view, 'expander')[0]);
    await until(() => rowsOf(view)[0].ariaExpanded === 'false');
    await tap(rowsOf(view)[0].querySelector('[role=checkbox]'));
    await until(() => view.selection.getSelectedKeys().join() === '2');
    await tap(part(view.querySelector('cell-toolbar'), 'chip').querySelector('button'));
    await until(() => parts(view, 'group').length === 0);
    expect(selected(view)).to.eql(['Émile']);
  });

  it('ticks rows, opens a detail, sorts and filters', async () => {
    const features = `<cell-filter></cell-filter><cell-select-column></cell-select-column>
      <cell-row-detail><template><p map-text="due"></p></template></cell-row-detail>`;
    const view = await mountOrders(features + sortable('name') + sortable('status'), 'selection-mode="multiple"');
    for (const index of [0, 2]) await tap(rowsOf(view)[index].querySelector('[role=checkbox]'));
    await tap(parts(view, 'detail-button')[1]);
    await until(() => part(view, 'detail')?.textContent === '2024-01-15');
    expect(selected(view)).to.eql(['Ada', 'Cleo']);

    await tap(toolOf(view, 'name', 'menu-button'));
    await until(() => part(view, 'popup'));
    await tap(itemsOf(view)[1]);
    await until(() => view.model.sortColumns.length === 1);
    await tap(toolOf(view, 'status', 'filter-button'));
    const values = () => part(view, 'filter')?.querySelector('cell-tree-view');
    await until(() => values() && texts(values()).length === 4);
    await tap(rowsOf(values())[2]);
    await until(() => view.toCSV() === 'name,status\r\nCleo,paid\r\nAda,paid\r\n');
  });
});
