// `npm start`: serves demo/ at /, the build at /dist/, the data sets at /data/ and a database at /api/, to this
// machine only. `npm run start:billion` adds a billion rows in ClickHouse.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { buildIfStale } from '../scripts/lib/build.mjs';
import { inProject } from '../scripts/lib/project.mjs';
import { askCities } from './server/cities-api.mjs';
import { askExpenses } from './server/expenses-api.mjs';
import { answerWith } from './server/web-handler.mjs';

const HOST = '127.0.0.1';
const USUAL_PORT = 8000;
const ANY_FREE_PORT = 0;

const DATA_SETS = new Map([
  ['/custom-elements.json', () => readFile(inProject('custom-elements.json'))],
  ['/api/endpoints.json', () => Buffer.from(JSON.stringify([...ENDPOINTS.keys()]))],
  ['/data/compat.json', lazyJson('./data/compat.mjs')],
  ['/data/cities.json', lazyJson('./data/cities.mjs')],
  ['/data/flights-3m.parquet', () => readFile(inProject('node_modules/vega-datasets/data/flights-3m.parquet'))],
]);

const ENDPOINTS = new Map([
  ['/api/cities', askCities],
  ['/api/cities/flat', askCities],
  ['/api/expenses', askExpenses],
]);

/** The folders that are served, by the start of the address. The first that fits counts. */
const FOLDERS = [
  ['/dist/', 'dist'],
  ['/highlight/', 'node_modules/@highlightjs/cdn-assets/es'],
  ['/bootstrap/', 'node_modules/bootstrap/dist/css'],
  ['/themes/', 'themes'],
  ['/data/vega/', 'node_modules/vega-datasets/data'],
  ['/', 'demo'],
];

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ui': 'application/xml',
};

/** A data set takes a second or two to make, so that waits for the first request and is done once. */
function lazyJson(module) {
  let json;
  return () => (json ??= import(module).then(({ rows }) => Buffer.from(JSON.stringify(rows()))));
}

/** The contents of the file at a URL's path, or null if there is none within the folders served. */
async function readStatic(path) {
  try {
    const [prefix, folder] = FOLDERS.find(([start]) => path.startsWith(start));
    const file = join(inProject(folder), decodeURIComponent(path.slice(prefix.length)));
    return file.startsWith(inProject(folder) + sep) ? await readFile(file) : null;
  } catch {
    return null;
  }
}

async function respond(request, response) {
  const [requested] = request.url.split('?');
  if (ENDPOINTS.has(requested)) return answerWith(ENDPOINTS.get(requested), request, response);
  const path = requested.endsWith('/') ? `${requested}index.html` : requested;
  const body = await (DATA_SETS.get(path)?.() ?? readStatic(path));
  if (!body) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');

  const type = TYPES[extname(path)] ?? 'application/octet-stream';
  const headers = { 'Content-Type': type, 'Cache-Control': 'no-cache', 'Accept-Ranges': 'bytes' };
  const range = rangeOf(request, body.length);
  const part = range ? body.subarray(range.first, range.last + 1) : body;
  if (range) headers['Content-Range'] = `bytes ${range.first}-${range.last}/${body.length}`;
  return response.writeHead(range ? 206 : 200, { ...headers, 'Content-Length': part.length }).end(part);
}

/** The one range of bytes that a request asks for. Any other request gets the whole file, as HTTP allows. */
function rangeOf({ headers }, size) {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const first = from ? Number(from) : Math.max(0, size - Number(to));
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return first <= last ? { first, last } : null;
}

async function listen(server) {
  const listenOn = (port) => once(server.listen(port, HOST), 'listening');
  if (process.env.PORT) await listenOn(Number(process.env.PORT));
  else await listenOn(USUAL_PORT).catch(() => listenOn(ANY_FREE_PORT));
}

if (!buildIfStale()) process.exit(1);

const hasBillion = process.argv.includes('--billion');
if (hasBillion) {
  const { openReadings } = await import('./server/readings.mjs');
  ENDPOINTS.set('/api/readings', (await openReadings()).handle);
}

const server = createServer((request, response) => {
  respond(request, response).catch((error) => {
    console.error(error);
    response.writeHead(500).end();
  });
});

try {
  await listen(server);
  console.log(`The demo is at http://${HOST}:${server.address().port}/${hasBillion ? '?billion' : ''}`);
} catch (error) {
  console.error(`Cannot serve the demo: ${error.message}\nChoose another port with PORT.`);
  process.exitCode = 1;
}
