// Holds the database. Requests wait in the port's queue until it is built.
import { parentPort } from 'node:worker_threads';
import { rows } from '../data/cities.mjs';
import { openCities } from './cities-database.mjs';

const answer = await openCities(rows());

parentPort.on('message', ({ search, isFlat }) => {
  try {
    parentPort.postMessage({ status: 200, body: answer(new URLSearchParams(search), isFlat) });
  } catch (error) {
    parentPort.postMessage({ status: error instanceof RangeError ? 400 : 500, body: { error: error.message } });
  }
});
