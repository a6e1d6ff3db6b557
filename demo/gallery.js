// Shows one example at a time, beside the files that make it.
import './dist/cell-elements.min.js';
import { create, trusted } from './dom.js';
import { sourceOf } from './source-pane.js';

const EXAMPLES = [
  { name: 'admin', title: 'Admin screen', hasScript: true },
  { name: 'compat', title: 'Browser compatibility', hasScript: true },
  { name: 'cities', title: 'All the cities', hasScript: true },
  { name: 'editing', title: 'Editing', hasScript: true, alsoShows: 'editing-sheet.js' },
  { name: 'pickers', title: 'Pickers in a form', hasScript: true },
  { name: 'files', title: 'File manager', hasScript: true },
  { name: 'docs', title: 'Documentation', hasScript: true },
  { name: 'bootstrap', title: 'Bootstrap', hasScript: true },
  { name: 'flights', title: 'Three million flights', hasScript: true },
  { name: 'server', title: 'Rows from SQLite' },
  { name: 'billion', title: 'A billion rows', endpoint: '/api/readings', command: 'npm run start:billion' },
  { name: 'drop', title: 'Your own file', hasScript: true },
];

const $ = (selector) => document.querySelector(selector);
const query = new URLSearchParams(location.search);
const current = EXAMPLES.find(({ name }) => query.has(name)) ?? EXAMPLES[0];
document.title = `${current.title} · cell-elements`;

for (const example of EXAMPLES) {
  const ariaCurrent = example === current ? 'page' : null;
  $('nav').append(create('a', { href: `?${example.name}`, textContent: example.title, ariaCurrent }));
}
// On a phone the links are one line that scrolls.
$('nav [aria-current]').scrollIntoView({ inline: 'center', block: 'nearest' });

$('#theme').value = localStorage.getItem('theme') ?? 'light dark';
const applyTheme = () => (document.documentElement.style.colorScheme = $('#theme').value);
applyTheme();
$('#theme').addEventListener('change', () => {
  localStorage.setItem('theme', applyTheme());
});

/** Shows a file, and then the example's own modules that it imports. */
async function showSource(file) {
  const text = await (await fetch(`examples/${file}`)).text();
  $('#source').append(sourceOf(file, text));
  for (const [, imported] of text.matchAll(/^import .*'\.\/([\w-]+\.js)';$/gm)) await showSource(imported);
  return text;
}

/** For an example that `npm start` does not serve: the words to show in its place, unless its server is running. */
async function howToStart({ endpoint, command }) {
  const response = await fetch('api/endpoints.json');
  if (response.ok && (await response.json()).includes(endpoint)) return null;
  return [
    create('p', { textContent: 'These rows come from ClickHouse, which is not running. Stop this server, and run:' }),
    create('pre', { textContent: command }),
    create('p', { textContent: 'The first run installs ClickHouse, which takes 540 MB, and writes the rows.' }),
  ];
}

const instructions = current.endpoint && (await howToStart(current));
const markup = await showSource(`${current.name}.html`);
$('#title').textContent = current.title;
if (instructions) $('#stage').append(...instructions);
else $('#stage').innerHTML = trusted(markup);
if (current.hasScript) await Promise.all([import(`./examples/${current.name}.js`), showSource(`${current.name}.js`)]);
if (current.alsoShows) await showSource(current.alsoShows);
$('#example').ariaBusy = null;
