import { expect } from '@open-wc/testing';
import { loadTable, ReadError, readTable } from '../../src/io/index.js';

const LONG = `a,b\n${'"Zoë\r\n😀",1.5\r\n'.repeat(50_000)}`;

const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It loaded.'),
    (error) => error,
  );

describe('loadTable', () => {
  it('reads a file as readTable does, with progress that rises to the size', async () => {
    const file = new File([LONG], 'a.csv');
    const reports = [];
    const table = await loadTable(file, { onProgress: (progress) => reports.push(progress) });
    expect(JSON.stringify(table) === JSON.stringify(readTable(LONG))).to.equal(true);
    expect(reports[0]).to.deep.equal({ loaded: 0, total: file.size });
    expect(reports.at(-1)).to.deep.equal({ loaded: file.size, total: file.size });
    expect(reports.slice(1).every(({ loaded }, index) => loaded > reports[index].loaded)).to.equal(true);
  });

  it('reports progress and ends its task each time that a slice is used up', async () => {
    const inNewTask = [];
    let clock = 0;
    let hasTaskEnded = true;
    async function onProgress({ loaded }) {
      if (loaded === 0) return;
      inNewTask.push(hasTaskEnded);
      hasTaskEnded = false;
      // All microtasks run before the next task, but the reader would overtake so many within this one.
      for (let turn = 0; turn < 1000; turn++) await null;
      hasTaskEnded = true;
    }
    performance.now = () => (clock += 1000);
    try {
      await loadTable(new Blob([LONG]), { onProgress });
    } finally {
      delete performance.now;
    }
    expect(inNewTask).to.have.length.above(3);
    expect(inNewTask).not.to.include(false);
  });

  it('takes a blob, a URL and a string, with stated types', async () => {
    const blob = new Blob(['a\n1']);
    const url = URL.createObjectURL(blob);
    for (const source of [blob, url, new URL(url)]) {
      expect((await loadTable(source, { columns: { a: 'string' } })).rows).to.deep.equal([{ a: '1' }]);
    }
    URL.revokeObjectURL(url);
  });

  it('stops with the reason of its signal, before or while it reads', async () => {
    expect(await failureOf(loadTable(new Blob([]), { signal: AbortSignal.abort('early') }))).to.equal('early');
    const stop = new AbortController();
    const loading = loadTable(new Blob([LONG]), { signal: stop.signal, onProgress: () => stop.abort('late') });
    expect(await failureOf(loading)).to.equal('late');
  });

  it('names the file in an error', async () => {
    const error = await failureOf(loadTable(new File(['a\n"x'], 'a.csv')));
    expect(error).to.be.instanceOf(ReadError);
    expect(error.message).to.match(/^a\.csv, line 2: /);
  });

  it('reports the status of a server that refuses', async () => {
    const error = await failureOf(loadTable('/test/io/absent.csv?v=1'));
    expect(error.message).to.match(/^absent\.csv: The server answered 404/);
  });

  it('refuses a file that is too large without reading it', async () => {
    const huge = new Blob(Array(501).fill(new Blob([new Uint8Array(1e6)])));
    expect((await failureOf(loadTable(huge))).message).to.match(/500,000,000 bytes/);
  });

  it('refuses what is no source', async () => {
    expect(await failureOf(loadTable(null))).to.be.instanceOf(TypeError);
  });
});
