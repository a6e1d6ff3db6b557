import { fixtureSync } from '@open-wc/testing';
import '../../src/index.js';

/** Puts markup in the page, and returns its top-level elements. */
export const mount = (markup) => [...fixtureSync(`<div>${markup}</div>`).children];

export const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export const columnOf = (model, name) => [...model].map((row) => row[name]);

export const typesOf = (model) => model.columnNames.map((name) => `${name}:${model.getColumnType(name)}`).join(' ');

/** The text of each row that a view has drawn, from the top down. */
export async function shownRows(view) {
  await Promise.resolve();
  await view.updateComplete;
  return [...view.shadowRoot.querySelectorAll('[part~=row]')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    .map((row) => [...row.querySelectorAll('[part~=cell]')].map((cell) => cell.textContent.trim()).join('|'));
}

/** Collects what each test of a suite logs as an error. */
export function watchErrors() {
  const errors = [];
  const original = console.error;
  beforeEach(() => {
    errors.length = 0;
    console.error = (message) => errors.push(String(message));
  });
  afterEach(() => (console.error = original));
  return errors;
}

/** Holds each `fetch` of a suite's tests until the test answers it, whether or not it was aborted. */
export function holdRequests() {
  const requests = [];
  const original = window.fetch;
  beforeEach(() => {
    requests.length = 0;
    window.fetch = (url, init) =>
      new Promise((resolve) => {
        const answer = (body, status = 200) => resolve(new Response(body, { status }));
        requests.push({ url: String(url), init, answer });
      });
  });
  afterEach(() => (window.fetch = original));
  return requests;
}
