// For tests in Node that look at built pages in a browser.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { puppeteerCore } from '@web/test-runner-chrome';
import { launchOptions } from '../test-runner/chromium.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a folder to a new browser. `open` takes a path in the folder or a whole URL. */
export async function browse(folder) {
  const shown = new Map();
  const server = createServer(async (request, response) => {
    // Parsing the URL resolves `..`, so the path stays in the folder.
    const { pathname } = new URL(request.url, 'http://localhost');
    const body = shown.get(pathname) ?? (await readFile(join(folder, pathname)).catch(() => null));
    const status = body ? 200 : pathname === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' }).end(body);
  });
  const browser = await puppeteerCore.launch(await launchOptions());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    /** Returns the page, and the list that gathers its errors and warnings. */
    async open(address) {
      const page = await browser.newPage();
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
      await page.goto(new URL(address, `http://127.0.0.1:${server.address().port}`).href);
      return { page, problems };
    },
    /** As `open`, for a page at the top of the folder that has this markup and is never written. */
    show(markup) {
      const path = `/shown-${shown.size}.html`;
      shown.set(path, `<!doctype html><meta charset="utf-8">${markup}`);
      return this.open(path);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
