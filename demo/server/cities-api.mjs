// The database is built at the first request, and in a thread of its own, so that pages are served meanwhile.
import { Worker } from 'node:worker_threads';

/** The requests under way, oldest first, which is the order of the answers. */
const waiting = [];
let worker;

function start() {
  return new Worker(new URL('./cities-worker.mjs', import.meta.url))
    .on('message', (reply) => waiting.shift().resolve(reply))
    .on('error', (error) => {
      worker = undefined;
      for (const { reject } of waiting.splice(0)) reject(error);
    });
}

/** Answers a query string with `{ status, body }`: the cities by country or, with `isFlat`, all in one list. */
export function askCities(search, isFlat) {
  return new Promise((resolve, reject) => {
    waiting.push({ resolve, reject });
    (worker ??= start()).postMessage({ search, isFlat });
  });
}
