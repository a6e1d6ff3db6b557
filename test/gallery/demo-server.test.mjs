import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { inProject } from '../../scripts/lib/project.mjs';

describe('the demo server', { timeout: 120_000 }, () => {
  let server;
  let address;
  const get = (path) => fetch(address + path);

  before(async () => {
    const env = { ...process.env, PORT: '0' };
    server = spawn(process.execPath, [inProject('demo/serve.mjs')], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const [line] = await once(server.stdout, 'data');
    [address] = /http:\S+\d/.exec(line);
  });

  after(() => server.kill());

  it('serves the demo and the build', async () => {
    assert.match(await (await get('/')).text(), /^<!doctype html>/i);
    assert.match(await (await get('/dist/cell-elements.global.js')).text(), /CellElements/);
  });

  it('serves a range of a file', async () => {
    const getRange = (range) => fetch(`${address}/data/flights-3m.parquet`, { headers: { Range: `bytes=${range}` } });
    const size = Number((await getRange('0-3')).headers.get('Content-Range').split('/')[1]);
    for (const range of ['0-3', '-4', `${size - 4}-`, `${size - 4}-${size + 9}`]) {
      const response = await getRange(range);
      assert.deepEqual([response.status, await response.text()], [206, 'PAR1'], range);
    }
  });

  it('serves nothing else of the project', async () => {
    for (const path of ['/package.json', '/..%2Fpackage.json', '/dist/..%2Fpackage.json', '/%']) {
      assert.equal((await get(path)).status, 404, path);
    }
  });

  it('serves the compatibility tree', async () => {
    const childOf = (rows, name) => rows.find((row) => row.name === name);
    const css = childOf(await (await get('/data/compat.json')).json(), 'css');
    const properties = childOf(css.children, 'properties');
    const { kind, chrome, firefox, safari, support } = childOf(properties.children, 'color');

    assert.deepEqual([css.kind, properties.kind, kind], ['category', 'group', 'feature']);
    assert.deepEqual([chrome, firefox, safari, support], [true, true, true, 100]);
    assert.equal(properties.chrome, false);
  });

  it('serves the cities, largest first', async () => {
    const cities = await (await get('/data/cities.json')).json();
    const paris = cities.find(({ name }) => name === 'Paris');

    assert.ok(cities.every((city, index) => index === 0 || city.population <= cities[index - 1].population));
    assert.deepEqual([paris.country, Math.round(paris.latitude), Math.round(paris.longitude)], ['France', 49, 2]);
  });

  describe('the cities database', () => {
    const ask = async (path, query) => (await get(`${path}?${new URLSearchParams(query)}`)).json();
    const namesOf = ({ rows }) => rows.map(({ name }) => name);

    it('lets pages through while it is built', async () => {
      const building = get('/api/cities').then(() => 'database');
      assert.equal(await Promise.race([building, get('/').then(() => 'page')]), 'page');
      await building;
    });

    it('has countries at the top, and their cities below', async () => {
      const countries = await ask('/api/cities', { limit: 1000 });
      const france = countries.rows.find(({ name }) => name === 'France');
      const [paris] = (await ask('/api/cities', { parent: france.id })).rows;

      assert.equal(countries.total, countries.rows.length);
      assert.deepEqual([france.hasChildren, paris.name, paris.hasChildren], [true, 'Paris', false]);
    });

    it('sorts, and pages without repeats among ties', async () => {
      const page = (offset, limit) =>
        ask('/api/cities/flat', { sort: 'population', order: 'ascending', offset, limit });
      const [first, second, both] = await Promise.all([page(0, 50), page(50, 50), page(0, 100)]);

      assert.deepEqual([...first.rows, ...second.rows], both.rows);
      assert.ok(both.total > 100_000);
      assert.equal(namesOf(await ask('/api/cities', { sort: 'name', order: 'descending' }))[0], 'Zimbabwe');
    });

    it('filters without case or accents, and keeps the countries of matches', async () => {
      assert.deepEqual(namesOf(await ask('/api/cities', { filter: 'REYKJAVIK' })), ['Iceland']);
      assert.deepEqual(namesOf(await ask('/api/cities', { parent: 'Iceland', filter: 'reykjavik' })), ['Reykjavík']);
      assert.equal(namesOf(await ask('/api/cities/flat', { filter: 'sao paulo' }))[0], 'São Paulo');
    });

    it('finds a row by its id, at any depth', async () => {
      const [{ id }] = (await ask('/api/cities/flat', { filter: 'reykjavik' })).rows;
      for (const path of ['/api/cities', '/api/cities/flat']) {
        assert.deepEqual(namesOf(await ask(path, { find: 'id', equals: id })), ['Reykjavík']);
      }
      assert.deepEqual(namesOf(await ask('/api/cities', { find: 'id', equals: 'Iceland' })), ['Iceland']);
    });

    it('takes values as values, and refuses bad parameters', async () => {
      for (const query of [{ filter: '%' }, { parent: "x' OR '1'='1" }]) {
        assert.deepEqual(await ask('/api/cities', query), { rows: [], total: 0 });
      }
      for (const query of ['sort=name;', 'offset=-1', 'limit=many']) {
        assert.equal((await get(`/api/cities?${query}`)).status, 400, query);
      }
    });
  });
});
