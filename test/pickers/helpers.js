import { boxOf, parts } from '../combo-box/helpers.js';

export * from '../combo-box/helpers.js';

const city = (name) => ({ name, id: name });

export const PLACES = [
  { name: 'Europe', id: 'eu', children: ['Berlin', 'Bern', 'Oslo'].map(city) },
  { name: 'Asia', id: 'as', children: [{ name: 'Japan', id: 'jp', children: [city('Kyoto')] }] },
];

export const chipsOf = (host) =>
  parts(host, 'chip')
    .filter((chip) => chip.checkVisibility())
    .map((chip) => chip.textContent);

export const rowOf = (combo, text) =>
  parts(combo, 'item').find((item) => item.checkVisibility() && item.textContent === text);

export const partOf = (element, name) => element.querySelector(`[part~=${name}]`);

/** The texts of the rows in the popup that have a part, from the top. */
export const rowsWith = (combo, name) =>
  parts(combo, name)
    .sort((a, b) => boxOf(a).top - boxOf(b).top)
    .map((item) => item.textContent);

export const sent = (combo, name = 'city') => new FormData(combo.form).getAll(name);
export const said = (combo) => combo.shadowRoot.querySelector('[aria-live]').textContent.trim();
