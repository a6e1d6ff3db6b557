import { fixture } from '@open-wc/testing';
import { PagedModel } from '../../src/index.js';
import { boxOf, parts, settled } from '../editing/helpers.js';
import { errorsDuring, until } from '../support/tree-view.js';

export * from '../editing/helpers.js';

export const CITIES = ['Amsterdam', 'Berlin', 'Bern', 'São Paulo', 'Zürich'].map((name, id) => ({ id, name }));

/** The texts of the rows in the open popups, from the top. */
export const offered = (host) =>
  parts(host, 'item')
    .filter((item) => item.checkVisibility())
    .sort((a, b) => boxOf(a).top - boxOf(b).top)
    .map((item) => item.textContent);

export const controlOf = (combo) => combo.shadowRoot.querySelector('[role=combobox]');
export const faceOf = (combo) => combo.child.shadowRoot.querySelector('div').textContent;

/** The text of the row that a screen reader is on. */
export async function highlighted(combo) {
  await settled(combo);
  return combo.shadowRoot.getElementById(controlOf(combo).getAttribute('aria-activedescendant'))?.textContent;
}

/** A focused combo box in a form. */
export async function comboBox(attributes = '', rows = CITIES, children = '') {
  const form = await fixture(
    `<form><cell-combo-box name="city" id-column="id" ${attributes}>${children}</cell-combo-box><button>Send</button></form>`,
  );
  const combo = form.firstElementChild;
  form.onsubmit = (event) => event.preventDefault();
  combo[Array.isArray(rows) ? 'rows' : 'model'] = rows;
  await combo.updateComplete;
  combo.focus();
  return combo;
}

/** 5,000 rows on a pretend server, which notes its requests. */
export function pagedTowns(requests = [], { finds = true, ...options } = {}) {
  const towns = Array.from({ length: 5000 }, (_, id) => ({ id, name: `Town ${id}` }));
  return new PagedModel(async (request) => {
    requests.push(request);
    await new Promise((resolve) => setTimeout(resolve));
    const find = finds && request.find;
    const rows = towns.filter((town) =>
      find ? String(town[find.column]) === find.value : town.name.toLowerCase().includes(request.filter.toLowerCase()),
    );
    return { rows: rows.slice(request.offset, request.offset + request.limit), total: rows.length };
  }, options);
}

export async function loaded(element) {
  for (let round = 0; round < 2; round++) {
    await settled(element);
    await element.model.loadComplete;
  }
  await settled(element);
}

/** A store element whose file of cities comes, or fails with an error, when `answer` is called. */
export async function heldStore() {
  const { fetch } = window;
  const requests = [];
  window.fetch = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
  const store = await fixture('<cell-list-store src="cities.json"></cell-list-store>');
  async function answer(error) {
    await until(() => requests.length > 0);
    const { resolve, reject } = requests.shift();
    if (!error) window.fetch = fetch;
    if (error) await errorsDuring(() => (reject(error), until(() => store.loadState === 'failed')));
    else resolve(new Response(JSON.stringify(CITIES)));
    await until(() => store.loadState !== 'loading');
  }
  return { store, answer };
}
