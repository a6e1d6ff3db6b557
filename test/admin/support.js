// The orders that the tests of admin screens share, and ways to work their menus.
import { click } from '../support/input.js';
import { column, frames, header, mount, part } from '../support/tree-view.js';

export const orders = () => [
  { id: 1, name: 'Ada', status: 'paid', amount: 120, due: '2024-03-01' },
  { id: 2, name: 'Émile', status: 'late', amount: 80.5, due: '2024-01-15' },
  { id: 3, name: 'Cleo', status: 'paid', amount: 1500, due: '2024-03-20' },
  { id: 4, name: 'Dev', status: null, amount: null, due: null },
  { id: 5, name: 'Emma', status: 'open', amount: 300, due: '2024-02-10' },
];

export const sortable = (name, attributes = '') => column(name, `sort-column-id="${name}" ${attributes}`);

export async function mountOrders(columns, attributes = '', data = orders()) {
  const view = await mount(data, {
    columns,
    attributes: `lang="en" row-key="id" ${attributes}`,
    style: 'width: 700px',
  });
  await frames();
  return view;
}

export const toolOf = (view, title, name) => header(view, title).querySelector(`[part~="${name}"]`);

export const itemsOf = (host) => [...part(host, 'popup').querySelectorAll('button, label')];

export async function chooseItem(host, label) {
  await click(itemsOf(host).find((item) => item.textContent === label));
  await frames();
}

export async function chooseFromMenu(view, title, label) {
  await click(toolOf(view, title, 'menu-button'));
  await chooseItem(view, label);
}

export async function violationsIn(element) {
  await import('axe-core/axe.min.js');
  const { violations } = await window.axe.run(element);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Runs `action`, and takes the file that it would have had the browser save. */
export async function downloadedBy(action) {
  const { prototype } = HTMLAnchorElement;
  const link = new Promise((resolve) => {
    prototype.click = function () {
      resolve(this);
    };
  });
  try {
    await action();
    const { download, href } = await link;
    return { name: download, file: await (await fetch(href)).blob() };
  } finally {
    delete prototype.click;
  }
}
