// Holds the database. Requests wait in the port's queue until it is built.
import { parentPort } from 'node:worker_threads';
import { rows } from '../data/cities.mjs';
import { openCities } from './cities-database.mjs';

const { tree, flat } = openCities(rows());

parentPort.on('message', async ({ id, url, ...init }) => {
  const source = new URL(url).pathname.endsWith('/flat') ? flat : tree;
  const response = await source.handle(new Request(url, init));
  parentPort.postMessage({ id, status: response.status, headers: [...response.headers], body: await response.text() });
});
