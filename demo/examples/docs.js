// The library's own reference, from its manifest. Each row of the sidebar is a link to a part of this page.
const KINDS = { attributes: 'Attributes', members: 'Members', events: 'Events', cssParts: 'Parts' };
const $ = (selector) => document.querySelector(selector);
const plain = (text = '') => text.replaceAll('`', '').replace(/\s+/g, ' ');

const { modules } = await (await fetch('custom-elements.json')).json();
const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
elements.sort((a, b) => a.tagName.localeCompare(b.tagName));

$('#contents').rows = elements.map((element) => ({
  title: element.tagName,
  children: Object.entries(KINDS)
    .filter(([kind]) => element[kind]?.length)
    .map(([kind, title]) => ({ title, href: `#${element.tagName}/${kind}` })),
}));

function show() {
  const [tag, kind] = location.hash.slice(1).split('/');
  const element = elements.find(({ tagName }) => tagName === tag);
  if (!element?.[kind]) return location.replace('#cell-tree-view/attributes');
  $('#heading').textContent = `${KINDS[kind]} of <${tag}>`;
  $('#summary').textContent = plain(element.description);
  $('#members').rows = element[kind].map(({ name, description }) => ({ name, description: plain(description) }));
}
addEventListener('hashchange', show);
show();
