// Serves page/, under /<adapter>/ that adapter's pages and bundle, and under /dist/ the subject's files.
// Listens on loopback only.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join, sep } from 'node:path';

const PAGE = new URL('../page/', import.meta.url);
const FLIGHTS = new URL('../../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url);
const TYPES = {
  '.parquet': 'application/octet-stream',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};
const HEADERS = {
  'content-security-policy': "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:",
  // Cross-origin isolation makes performance.now() fine-grained.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

export async function serve(libraries, subject) {
  const files = new Map(readdirSync(PAGE).map((name) => [`/page/${name}`, readFileSync(new URL(name, PAGE))]));
  files.set('/flights-3m.parquet', readFileSync(FLIGHTS));
  for (const { adapter, js, css } of libraries) {
    for (const page of ['index.html', 'load.html']) files.set(`/${adapter}/${page}`, files.get(`/page/${page}`));
    files.set(`/${adapter}/adapter.js`, js);
    files.set(`/${adapter}/adapter.css`, css);
  }
  for (const name of subject ? readdirSync(dirname(subject), { recursive: true }) : []) {
    if (name.endsWith('.js'))
      files.set(`/dist/${name.replaceAll(sep, '/')}`, readFileSync(join(dirname(subject), name)));
  }
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    response
      .writeHead(200, { ...HEADERS, 'content-type': `${TYPES[extname(url)]}; charset=utf-8` })
      .end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
