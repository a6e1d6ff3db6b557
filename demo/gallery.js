// Shows one example at a time, beside the files that make it.
import './dist/cell-elements.min.js';

const EXAMPLES = [
  { name: 'compat', title: 'Browser compatibility', hasScript: true },
  { name: 'cities', title: 'All the cities' },
  { name: 'editing', title: 'Editing', hasScript: true },
  { name: 'pickers', title: 'Pickers in a form', hasScript: true },
  { name: 'files', title: 'File manager', hasScript: true },
  { name: 'server', title: 'Rows from SQLite' },
  { name: 'billion', title: 'A billion rows', needsOwnServer: true },
  { name: 'drop', title: 'Your own file', hasScript: true },
];

const $ = (selector) => document.querySelector(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const current = EXAMPLES.find(({ name }) => `?${name}` === location.search) ?? EXAMPLES[0];

for (const example of EXAMPLES) {
  if (example.needsOwnServer && example !== current) continue;
  const ariaCurrent = example === current ? 'page' : null;
  $('nav').append(create('a', { href: `?${example.name}`, textContent: example.title, ariaCurrent }));
}

$('#theme').value = localStorage.getItem('theme') ?? 'light dark';
const applyTheme = () => (document.documentElement.style.colorScheme = $('#theme').value);
applyTheme();
$('#theme').addEventListener('change', () => {
  localStorage.setItem('theme', applyTheme());
});

async function showSource(file) {
  const text = await (await fetch(`examples/${file}`)).text();
  $('#source').append(create('h3', { textContent: file }), create('pre', { textContent: text }));
  return text;
}

// The examples are the demo's own files, so they may become markup.
const policy = globalThis.trustedTypes?.createPolicy('gallery', { createHTML: (text) => text });
const markup = await showSource(`${current.name}.html`);
$('#title').textContent = current.title;
$('#stage').innerHTML = policy?.createHTML(markup) ?? markup;
if (current.hasScript) await Promise.all([import(`./examples/${current.name}.js`), showSource(`${current.name}.js`)]);
