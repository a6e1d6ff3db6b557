import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as flechette from '@uwdata/flechette';
import * as fc from 'fast-check';
import { addFileFormat, ColumnStore, loadTable, ReadError, tableFromText } from '../../src/core.js';
import { cellsOf, namesOf, sorted, watchWarnings } from './node-helpers.mjs';
import { arrow, parquet, xlsx } from './packed-files.js';

process.env.TZ = 'America/Los_Angeles'; // Where a day that is taken as UTC becomes the day before.

const load = (bytes, options, name = 'a.bin') => loadTable(Object.assign(new Blob([bytes]), { name }), options);
const shape = ({ columns }) => columns.map(({ name, type }) => `${name}:${type}`).join(' ');
const dataSet = (name) => readFileSync(new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url));
const FILES = { xlsx: xlsx({ S: [['a'], [1]] }), parquet: parquet({ a: [1] }), arrow: arrow({ a: [1] }) };

describe('a packed file', () => {
  for (const [entry, bytes] of Object.entries(FILES)) {
    it(`names the entry ${entry} in its error, and reads under any name once that is imported`, async () => {
      await assert.rejects(load(bytes), new RegExp(`^ReadError: a.bin: This is .* import "cell-elements/${entry}"`));
      await import(`../../src/entries/${entry}.js`);
      assert.deepEqual((await load(bytes, {}, 'a.csv')).rows, [{ a: 1 }]);
    });

    it(`of ${entry} that is cut short or damaged gives a table or a ReadError`, async () => {
      await assert.rejects(load(bytes.slice(0, -20)), ReadError);
      for (const [at, byte] of await fc.sample(fc.tuple(fc.integer({ min: 8, max: bytes.length - 1 }), fc.nat(255)), {
        seed: 3,
        numRuns: 40,
      })) {
        await load(bytes.with(at, byte)).catch((error) => assert.ok(error instanceof ReadError, error));
      }
    });
  }

  it('is told apart from an old workbook, another archive, and text that starts alike', async () => {
    await assert.rejects(load(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0)), /old .xls workbook/);
    await assert.rejects(load(FILES.xlsx, {}, 'a.zip'), /Unpack an archive/);
    assert.deepEqual(namesOf(await load('PAR1,PAR2\n1,2')), ['PAR1', 'PAR2']);
  });

  it("can be in a page's own format", async () => {
    addFileFormat({
      name: 'bytes',
      read: (bytes) =>
        tableFromText(
          ['byte'],
          Array.from(bytes, (byte) => [`${byte}`]),
        ),
    });
    assert.deepEqual((await load(Uint8Array.of(0, 7), {}, 'a.bytes')).rows, [{ byte: 0 }, { byte: 7 }]);
  });
});

describe('a workbook', () => {
  watchWarnings();

  it('has the types of its cells, local dates and the saved values of formulas', async () => {
    const formula = { xml: '><f>1+1</f><v>2</v></c>' };
    const table = await load(
      xlsx({
        S: [
          ['zip', 'size', 'ok', 'day', 'time', 2024, 'price'],
          ['0150', 1.234, true, { date: 45360 }, { date: 0.5868055555555556 }, formula, '$1,000'],
          [null, 'n/a', false, { date: 45360.3333333333 }, null, 3, '$9.50'],
        ],
      }),
      { locale: 'de' },
    );
    assert.equal(shape(table), 'zip:string size:number ok:boolean day:date time:string 2024:number price:string');
    assert.deepEqual(cellsOf(table), [
      ['0150', 1.234, true, new Date(2024, 2, 9), '14:05', 2, '$1,000'],
      ['', null, false, new Date(2024, 2, 9, 8), '', 3, '$9.50'],
    ]);
    assert.deepEqual([sorted(table, 'price'), table.notices], [['$9.50', '$1,000'], []]);
  });

  it('has lengths of time as hours, also whole days and months of them', async () => {
    const cells = [
      [2, 2],
      [3, 83.5],
      [3, -0.0625],
      [2, 0.25],
    ].map(([style, days]) => [{ xml: ` s="${style}"><v>${days}</v></c>` }]);
    const table = await load(xlsx({ S: [['worked'], ...cells] }));
    assert.deepEqual([shape(table), cellsOf(table).flat()], ['worked:string', ['48:00', '2004:00', '-01:30', '06:00']]);
  });

  it('may count its dates from 1904', async () => {
    const { rows } = await load(xlsx({ S: [['day'], [{ date: 43898 }]] }, { from1904: true }));
    assert.deepEqual(rows, [{ day: new Date(2024, 2, 9) }]);
  });

  it('has its titles skipped as in CSV, also where the table is set in from the left', async () => {
    const bytes = xlsx({ S: [[], ['Stock'], [], [null, 'part', 'count'], [null, 'Bolt', 5], [], [null, 'Nut', 7]] });
    const table = await load(bytes);
    assert.deepEqual([namesOf(table), table.rows.length, table.skipped[0][0]], [['part', 'count'], 2, 'Stock']);
    assert.match(table.notices[0], /^Line 4/);
    assert.deepEqual(namesOf(await load(bytes, { headerLine: 5 })), ['Bolt', '5']);
    assert.equal((await load(bytes, { headerLine: 0 })).rows.length, 4);
  });

  it('gives its first sheet that shows and has cells, or one by name or number', async () => {
    const bytes = xlsx({ '.Lookup': [['h']], Cover: [], 'R&D': [['a'], [1]], Sales: [['b'], [2]] });
    const table = await load(bytes);
    assert.deepEqual([table.sheet, table.sheets], ['R&D', ['.Lookup', 'Cover', 'R&D', 'Sales']]);
    assert.match(table.notices[0], /The sheet "R&D" is read. For .* "Sales", set sheet/);
    for (const sheet of ['Sales', 4, '4']) assert.deepEqual((await load(bytes, { sheet })).rows, [{ b: 2 }]);
    await assert.rejects(load(bytes, { sheet: 'Sails' }), /no sheet "Sails". Use .*"Sales"/);
  });

  it('tells of error cells and of formulas that were never computed', async () => {
    const cells = [{ xml: ' t="e"><f>1/0</f><v>#DIV/0!</v></c>' }, { xml: '><f>1+1</f><v/></c>' }, 1];
    const { rows, notices } = await load(xlsx({ S: [['a', 'b', 'c'], cells] }));
    assert.equal(rows.length, 1);
    assert.match(notices.join(), /with an error .* formula has no saved value/);
  });

  it('takes a formula that gave empty text for one that was computed', async () => {
    const cell = { xml: ' t="str"><f aca="false">IF(B2&gt;1,"up","")</f><v></v></c>' };
    const { rows, notices } = await load(
      xlsx({
        S: [
          ['a', 'b'],
          [cell, 1],
        ],
      }),
    );
    assert.deepEqual([rows, notices], [[{ a: '', b: 1 }], []]);
  });

  it('converts to stated types', async () => {
    const bytes = xlsx({
      S: [
        ['Item no', 'price'],
        [7, '9,99 €'],
      ],
    });
    assert.deepEqual((await load(bytes, { columns: { item_no: 'string', price: 'number' } })).rows, [
      { item_no: '7', price: 9.99 },
    ]);
  });

  it('is refused if it would unpack to too much, or has a cell too far out', async () => {
    const bytes = xlsx({ S: [[Buffer.from(dataSet('flights-3m.parquet').subarray(0, 700_000)).toString('base64')]] });
    const entry = Buffer.from(bytes).lastIndexOf('xl/worksheets/0.xml') - 46;
    new DataView(bytes.buffer).setUint32(entry + 24, 600_000_000, true);
    await assert.rejects(load(bytes), /500,000,000 bytes when unpacked/);
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    await assert.rejects(load(xlsx({ S: far })), /limit of .* cells/);
  });
});

for (const [format, write] of Object.entries({ Parquet: parquet, Arrow: arrow })) {
  describe(`a ${format} file`, () => {
    const types = format === 'Arrow' ? { id: flechette.int64(), small: flechette.int64() } : {};

    it('has its types, with every digit of a long id', async () => {
      const columns = {
        id: [5n, 2n ** 60n],
        small: [5n, null],
        name: ['Zoë', null],
        size: [0.5, null],
        ok: [true, false],
      };
      const table = await load(write(columns, { types }));
      assert.equal(shape(table), 'id:string small:number name:string size:number ok:boolean');
      assert.deepEqual(cellsOf(table), [
        ['5', 5, 'Zoë', 0.5, true],
        ['1152921504606846976', null, null, null, false],
      ]);
      assert.ok(table.store instanceof ColumnStore);
    });

    it('has every digit of a long id that is stored as a decimal', async () => {
      const ids = [12345678901234567891n, -5n, null];
      const decimal = (name, scale) => ({
        name,
        type: 'FIXED_LEN_BYTE_ARRAY',
        type_length: 16,
        converted_type: 'DECIMAL',
        precision: 38,
        scale,
        repetition_type: 'OPTIONAL',
      });
      const options =
        format === 'Arrow'
          ? { types: { id: flechette.decimal(38, 0), price: flechette.decimal(38, 2) } }
          : { schema: [{ name: 'root', num_children: 2 }, decimal('id', 0), decimal('price', 2)] };
      assert.deepEqual(cellsOf(await load(write({ id: ids, price: [4.25, 1, null] }, options))), [
        ['12345678901234567891', 4.25],
        ['-5', 1],
        [null, null],
      ]);
    });

    it('keeps apart two columns of one name', async () => {
      const bytes = Buffer.from(write({ twin1: [1, 2], twin2: ['a', 'b'] }));
      const renamed = Buffer.from(bytes.toString('latin1').replaceAll('twin2', 'twin1'), 'latin1');
      assert.deepEqual((await load(renamed)).rows[1], { twin1: 2, 'twin1 2': 'b' });
    });

    it('has floats of 32 bits as they were written', async () => {
      const sizes = [0.1, -1234.56, 1e-7, 16_777_216, 0];
      const { rows } = await load(
        write({ size: sizes }, { types: { size: format === 'Arrow' ? flechette.float32() : 'FLOAT' } }),
      );
      assert.deepEqual(
        rows.map(({ size }) => size),
        sizes,
      );
    });

    it('converts to stated types, and sorts text by its meaning', async () => {
      const bytes = write({ zip: [150, 7], day: ['2024-03-09', null], price: ['$1,000', '$9.50'] });
      const { store } = await load(bytes, { columns: { zip: 'string', day: 'date', note: 'string' } });
      store.setSortColumnId('price', 'descending');
      assert.deepEqual(store.toJSON()[0], { zip: '150', day: new Date(2024, 2, 9), price: '$1,000' });
      assert.deepEqual(store.columnNames, ['zip', 'day', 'price', 'note']);
    });

    it('gives its first rows before the rest, and keeps a sort and an edit made meanwhile', async () => {
      const ids = Array.from({ length: 120_000 }, (_, index) => index);
      const bytes = write({ id: ids, name: ids.map((id) => `n${id}`) }, { rowGroupSize: 100_000 });
      const seen = [];
      const onRows = ({ store, rows }) => {
        if (seen.length > 0) return;
        seen.push(rows, store.getRow(store.getIter(7)).name, store.loadStateOf(store.getIter(119_999)));
        store.set(store.getIter(0), { id: 1e6 });
        store.setSortColumnId('id', 'descending');
      };
      const { store } = await load(bytes, { onRows });
      assert.deepEqual(seen, [100_000, 'n7', 'loading']);
      assert.deepEqual(
        [0, 1].map((row) => store.getRow(store.getIter(row)).name),
        ['n0', 'n119999'],
      );
    });

    it('stops with its signal', async () => {
      const stop = new AbortController();
      await assert.rejects(load(write({ a: [1] }), { signal: stop.signal, onRows: () => stop.abort('no') }), /^no$/);
    });
  });
}

describe('real files', () => {
  it('of Parquet show their first flights, at the time on the clock', async () => {
    const stop = new AbortController();
    const onRows = ({ store, totalRows }) => stop.abort([totalRows, store.getRow(store.getIterFirst())]);
    const found = await load(dataSet('flights-3m.parquet'), { signal: stop.signal, onRows }).catch((reason) => reason);
    const first = { date: new Date(2001, 0, 1, 0, 1), delay: 33, distance: 2176, origin: 'LAS', destination: 'PHL' };
    assert.deepEqual(found, [3_000_000, first]);
  });

  it('of Arrow have the rows of their JSON twin', async () => {
    const { store } = await load(dataSet('flights-200k.arrow'));
    const rows = JSON.parse(dataSet('flights-200k.json'));
    assert.deepEqual(
      [...rows.keys()].filter((row) => store.topValues('delay')(row) !== rows[row].delay),
      [],
    );
  });
});

describe('a compressed Arrow file', () => {
  const { CompressionType, setCompressionCodec, float64 } = flechette;
  /** Two blocks: eight bytes as they are, and then a copy of those that runs on for 788 more, and four zeros. */
  const frame = (bytes) =>
    Uint8Array.of(
      4,
      0x22,
      0x4d,
      0x18,
      0x40,
      0x40,
      0,
      8,
      0,
      0,
      0x80,
      ...bytes.slice(0, 8),
      12,
      0,
      0,
      0,
      15,
      8,
      0,
      255,
      255,
      255,
      4,
      0x40,
      ...bytes.slice(-4),
      0,
      0,
      0,
      0,
    );
  const write = () => {
    setCompressionCodec(CompressionType.LZ4_FRAME, { encode: frame });
    return arrow({ a: new Array(100).fill(0.1) }, { types: { a: float64() }, codec: CompressionType.LZ4_FRAME });
  };

  it("reads with LZ4, and leaves the page's own codec in place", async () => {
    assert.deepEqual(cellsOf(await load(write())).flat(), new Array(100).fill(0.1));
    assert.equal(flechette.getCompressionCodec(CompressionType.LZ4_FRAME).encode, frame);
  });

  it('is refused if it would unpack to too much', async () => {
    const bytes = write();
    const at = Buffer.from(bytes).indexOf(Uint8Array.of(4, 0x22, 0x4d, 0x18)) - 8;
    new DataView(bytes.buffer, bytes.byteOffset).setUint32(at, 600_000_000, true);
    await assert.rejects(load(bytes), /bytes when unpacked/);
  });
});
