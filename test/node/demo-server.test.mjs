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
});
