// Browsers differ in how keys work in a date field.
import { expect } from '@open-wc/testing';
import { ListStore } from '../../src/index.js';
import { keys, part, table, valuesOf } from '../editing/helpers.js';

const dates = (format = 'date') =>
  table(ListStore.from([{ due: '2024-03-03' }]), [
    `<cell-renderer-date map-text="due" format="${format}" editable></cell-renderer-date>`,
  ]);

describe('a date cell', () => {
  it('takes typed digits', async () => {
    const view = await dates();
    await keys('F2', ...'07072025', 'Enter');
    expect(valuesOf(view.model, 'due')).to.eql(['2025-07-07']);
  });

  it('takes a year of two digits for one of our time', async () => {
    const view = await dates();
    await keys('F2', ...'070725', 'Enter');
    expect(valuesOf(view.model, 'due')).to.eql(['2025-07-07']);
  });

  it('goes on to the hour after four digits of the year', async () => {
    const view = await dates('datetime');
    await keys('F2', ...'070720250915', 'Enter');
    expect(valuesOf(view.model, 'due')).to.eql(['2025-07-07T09:15']);
  });

  it('refuses a date with a part missing, and does not clear the cell', async () => {
    const view = await dates();
    await keys('F2', 'Backspace', 'Enter');
    expect(valuesOf(view.model, 'due')).to.eql(['2024-03-03']);
    expect(part(view, 'editor-error').textContent).to.contain('incomplete');
  });
});
