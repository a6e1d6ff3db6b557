// The database is built at the first request, and in a thread of its own, so that pages are served meanwhile.
import { Worker } from 'node:worker_threads';

/** The requests under way, by their numbers. */
const waiting = new Map();
let requests = 0;
let worker;

function start() {
  return new Worker(new URL('./cities-worker.mjs', import.meta.url))
    .on('message', ({ id, body, ...init }) => {
      waiting.get(id).resolve(new Response(body, init));
      waiting.delete(id);
    })
    .on('error', (error) => {
      worker = undefined;
      for (const { reject } of waiting.values()) reject(error);
      waiting.clear();
    });
}

/** Answers a `Request` for the cities by country or, at an address that ends in /flat, all in one list. */
export function askCities({ url, method, headers, body }) {
  return new Promise((resolve, reject) => {
    waiting.set(++requests, { resolve, reject });
    const message = { id: requests, url, method, headers: [...headers], body, duplex: 'half' };
    (worker ??= start()).postMessage(message, body ? [body] : []);
  });
}
