// What a spreadsheet makes of the file is tested in engines/test/libreoffice.test.mjs.
import { expect } from '@open-wc/testing';
import { strFromU8, unzipSync } from 'fflate';
import { toXLSX } from '../../src/entries/xlsx.js';
import { click } from '../support/input.js';
import { column, food, mount, numbered, part } from '../support/tree-view.js';
import { chooseItem, downloadedBy, mountOrders } from './support.js';

async function sheetOf(file, path = 'worksheets/sheet1') {
  const parts = unzipSync(new Uint8Array(await file.arrayBuffer()));
  return new DOMParser().parseFromString(strFromU8(parts[`xl/${path}.xml`]), 'text/xml');
}

const attributesOf = (sheet, tag, name) => Array.from(sheet.querySelectorAll(tag), (each) => each.getAttribute(name));

describe('toXLSX()', () => {
  it('keeps the widths, freezes the header, and gives a tree its levels', async () => {
    const view = await mount(food(), {
      columns: column('name', 'fixed-width="70"') + column('name', 'fixed-width="350"'),
    });
    const sheet = await sheetOf(await toXLSX(view, { closed: true }));
    expect(attributesOf(sheet, 'col', 'width')).to.eql(['11', '51']);
    expect([attributesOf(sheet, 'pane', 'ySplit'), attributesOf(sheet, 'pane', 'state')]).to.eql([['1'], ['frozen']]);
    expect(attributesOf(sheet, 'row', 'outlineLevel').map(Number)).to.eql([0, 0, 1, 1, 2, 2, 0, 0, 1, 1]);
  });

  it('tells of its progress, and can be given up', async () => {
    const view = await mount(numbered(5000));
    const fractions = [];
    const sheet = await sheetOf(await toXLSX(view, { onProgress: (fraction) => fractions.push(fraction) }));
    expect([sheet.querySelectorAll('row').length, fractions[0], fractions.at(-1)]).to.eql([5001, 0, 1]);
    const controller = new AbortController();
    const error = await toXLSX(view, { signal: controller.signal, onProgress: () => controller.abort() }).catch(
      (e) => e,
    );
    expect(error.name).to.equal('AbortError');
  });

  it('gives each cell of a long sheet its own place, text and format', async () => {
    const rows = Array.from({ length: 6000 }, (_, n) => ({ name: `n${n}`, amount: n < 5500 ? null : n }));
    const view = await mount(rows, {
      columns: column('name') + column('amount', '', 'format="percent"'),
      attributes: 'lang="en" fixed-height-mode',
    });
    const file = await toXLSX(view);
    const [sheet, texts, styles] = await Promise.all(
      [undefined, 'sharedStrings', 'styles'].map((path) => sheetOf(file, path)),
    );
    const [name, amount] = ['A6001', 'B6001'].map((address) => sheet.querySelector(`c[r="${address}"]`));
    const format = styles.querySelector('cellXfs').children[amount.getAttribute('s')].getAttribute('numFmtId');
    expect(attributesOf(sheet, 'row', 'r').map(Number)).to.eql(Array.from({ length: 6001 }, (_, n) => n + 1));
    expect([
      name.getAttribute('t'),
      texts.documentElement.children[name.textContent].textContent,
      amount.textContent,
      styles.querySelector(`numFmt[numFmtId="${format}"]`).getAttribute('formatCode'),
    ]).to.eql(['s', 'n5999', '5999', '#,##0%']);
  });

  it('refuses more rows than a sheet holds, before it writes any', async () => {
    const view = await mount(Array(1_048_576).fill({ name: 'a' }), { attributes: 'fixed-height-mode' });
    const error = await toXLSX(view, { onProgress: () => expect.fail() }).catch((e) => e);
    expect(error.message).to.contain('A sheet holds 1048575 rows');
  });

  it('is offered by the toolbar', async () => {
    const toolbar = (await mountOrders(`<cell-toolbar></cell-toolbar>${column('name')}`)).firstElementChild;
    await click(part(toolbar, 'export'));
    const { name, file } = await downloadedBy(() => chooseItem(toolbar, 'All rows as Excel'));
    expect([name, (await sheetOf(file)).querySelectorAll('row').length]).to.eql(['Rows.xlsx', 6]);
  });
});
