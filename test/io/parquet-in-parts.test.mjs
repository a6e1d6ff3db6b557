import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, it } from 'node:test';
import { loadTable } from '../../src/core.js';
import '../../src/entries/parquet.js';
import { parquet } from './packed-files.js';

const ROWS = 150_000;
const sizes = Array.from({ length: ROWS }, (_, index) => index + 0.5);
const write = (options) => parquet({ size: sizes }, { rowGroupSize: 30_000, codec: 'UNCOMPRESSED', ...options });
const FILE = write();
const HALF = FILE.length >> 1;

const isWhole = ({ store }) => sizes.every((size, row) => store.getValue(store.getIter(row), 'size') === size);

const sendRange = (file) => (response, first, last) => response.writeHead(206).end(file.subarray(first, last + 1));

/** Loads a file of which the server sends half, and the rest once `rest` is called. */
async function download(t, { file = FILE, onRange, onRows, ...options }) {
  let sendRest;
  const rest = (isCut) => sendRest?.(isCut);
  const server = createServer(({ headers }, response) => {
    if (headers.range) return onRange(response, ...headers.range.match(/\d+/g).map(Number), { rest, headers });
    response.writeHead(200, { 'Content-Length': file.length }).write(file.subarray(0, HALF));
    sendRest = (isCut) => {
      sendRest = null;
      if (isCut) response.destroy();
      else response.end(file.subarray(HALF));
    };
  });
  t.after(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return loadTable(`http://127.0.0.1:${server.address().port}/a.parquet`, { ...options, onRows: () => onRows?.(rest) });
}

describe('a long Parquet file', { timeout: 60_000 }, () => {
  it('has its first rows while the server holds the rest back', async (t) => {
    const reports = [];
    const onProgress = (progress) => reports.push(progress);
    assert.ok(isWhole(await download(t, { onRange: sendRange(FILE), onRows: (rest) => rest(), onProgress })));
    const first = reports.findIndex(({ rows }) => rows);
    assert.ok(reports[first].loaded <= HALF);
    assert.deepEqual(
      reports.slice(first).map(({ rows, total }) => [rows, total]),
      [30_000, 60_000, 90_000, 120_000, undefined].map((rows) => [rows, FILE.length]),
    );
  });

  it("asks again for long metadata, with the page's own headers", async (t) => {
    const file = write({ kvMetadata: [{ key: 'note', value: 'x'.repeat(200_000) }] });
    const tokens = [];
    const onRange = (response, first, last, { headers }) => {
      tokens.push(headers.authorization);
      sendRange(file)(response, first, last);
    };
    const requestInit = { headers: { Authorization: 'mine' } };
    assert.ok(isWhole(await download(t, { file, onRange, requestInit, onRows: (rest) => rest() })));
    assert.deepEqual(tokens, ['mine', 'mine']);
  });

  const WITHOUT_RANGES = {
    'sends all of it': (response) => response.end(FILE),
    refuses: (response) => response.writeHead(403).end(),
    'sends other bytes': (response, first, last) => sendRange(FILE)(response, first - 9, last - 9),
    'never answers': () => {},
  };
  for (const [way, answer] of Object.entries(WITHOUT_RANGES)) {
    it(`is read whole from a server that, asked for a range, ${way}`, async (t) => {
      const onRange = (response, first, last, { rest }) => {
        answer(response, first, last);
        setTimeout(rest, 30);
      };
      assert.ok(isWhole(await download(t, { onRange })));
    });
  }

  it('fails if the download breaks off after the first rows', async (t) => {
    const loading = download(t, { onRange: sendRange(FILE), onRows: (rest) => rest(true) });
    await assert.rejects(loading, /^ReadError: a.parquet: The file could not be loaded/);
  });

  it('fails if its end is that of another version', async (t) => {
    const [file, newer] = ['old', 'new'].map((value) => write({ kvMetadata: [{ key: 'note', value }] }));
    const loading = download(t, { file, onRange: sendRange(newer), onRows: (rest) => rest() });
    await assert.rejects(loading, /changed on the server/);
  });

  it('stops with its signal while it waits for the rest', async (t) => {
    const stop = new AbortController();
    const onRows = () => setTimeout(() => stop.abort('no'), 30);
    await assert.rejects(download(t, { onRange: sendRange(FILE), onRows, signal: stop.signal }), /^no$/);
  });

  it('is read from a blob a slice at a time', async () => {
    const reports = [];
    assert.ok(isWhole(await loadTable(new Blob([FILE]), { onProgress: (progress) => reports.push(progress) })));
    assert.ok(reports.find(({ rows }) => rows).loaded < HALF);
    assert.deepEqual(reports.at(-1), { loaded: FILE.length, total: FILE.length });
  });
});
