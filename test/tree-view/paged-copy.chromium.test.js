import { expect } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { BILLION, countingServer, twoGroups } from '../support/counting-server.js';
import { click, press } from '../support/input.js';
import { column, mount, part, row, until } from '../support/tree-view.js';

async function selectAll(fetchRows) {
  const view = await mount(new PagedModel(fetchRows, { cachedPages: 1 }), { attributes: 'selection-mode="multiple"' });
  await until(() => row(view, 'Row 0'));
  await click(row(view, 'Row 0'));
  await press('Control+a');
  return view;
}

const says = (view, text) => until(() => part(view, 'notice')?.textContent.includes(text));

async function pasted() {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.focus();
  await press('Control+v');
  field.remove();
  return field.value;
}

describe('copying rows of a paged model', () => {
  it('fetches those that have not loaded', async () => {
    const view = await selectAll(countingServer(6000));
    await press('Control+c');
    await says(view, 'Copied 6000 rows');
    expect(await pasted()).to.equal(Array.from({ length: 6000 }, (_, id) => `Row ${id}`).join('\n'));
  });

  it('takes a closed group as its rows', async () => {
    const columns = `<cell-grouping by="kind" collapsed></cell-grouping>${column('name')}`;
    const view = await mount(new PagedModel(twoGroups), { columns, attributes: 'selection-mode="multiple"' });
    await until(() => view.model.total === 2);
    view.focus();
    await press('Control+a');
    await press('Control+c');
    await says(view, 'Copied 500 rows');
    expect((await pasted()).split('\n').slice(249, 251)).to.eql(['Row a.249', 'Row b.0']);
  });

  it('fetches those of a range of cells', async () => {
    const columns = `<cell-range-selection></cell-range-selection>${column('name')}${column('id')}`;
    const view = await mount(new PagedModel(countingServer(2500), { cachedPages: 1 }), { columns });
    await until(() => view.model.total);
    view.focus();
    for (const key of ['ArrowDown', 'Control+Home', 'Control+Shift+ArrowDown', 'Control+c']) await press(key);
    await says(view, 'Copied 2500 rows');
    expect(await pasted()).to.equal(Array.from({ length: 2500 }, (_, id) => `Row ${id}`).join('\n'));
  });

  it('shows its progress, and can be cancelled', async () => {
    const answer = countingServer(6000);
    const view = await selectAll((request) => (request.offset < 3000 ? answer(request) : new Promise(() => {})));
    await press('Control+c');
    await says(view, '50%');
    await press('Escape');
    await says(view, 'Nothing was copied.');
    await view.model.loadComplete;
  });

  it('copies nothing, and says why, if a page fails or the rows are too many', async () => {
    const answer = countingServer(6000);
    const failing = await selectAll((request) =>
      request.offset === 5000 ? Promise.reject(new Error('Down')) : answer(request),
    );
    await press('Control+c');
    await says(failing, 'Nothing was copied: Down');
    failing.remove();
    const vast = await selectAll(countingServer(BILLION));
    await press('Control+c');
    await says(vast, 'up to 100,000 rows');
  });
});
