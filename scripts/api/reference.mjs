// docs/reference.md, from the manifest.

/** What all the elements of a family have alike is listed once. A wider family comes before one inside it. */
const FAMILIES = [
  ['All renderers', (tag) => tag.startsWith('cell-renderer-')],
  ['Renderers of text', (tag) => /^cell-renderer-(text|spin|combo|accel)$/.test(tag)],
  ['Elements that hold renderers', (_, { members }) => members.some(({ name }) => name === 'packStart')],
  ['Tree view and icon view', (tag) => /^cell-(tree|icon)-view$/.test(tag)],
  ['Both combo boxes', (tag) => tag.startsWith('cell-combo-box')],
  ['All stores', (tag) => tag.endsWith('-store')],
];

const INTRODUCTION = `<!-- Generated from the comments in src/ by \`npm run docs\`. -->

# Reference

Every element, with its properties, methods, events, slots and styles. [The API report](api-report.md) has the
signatures of the models, renderers and other exports.

- A property marked ● has an attribute, which is its name in kebab case: \`headersVisible\` is \`headers-visible\`.
- A boolean attribute is false if it says \`false\`, \`no\` or \`0\`.
- A renderer also has a \`map-*\` attribute for each property but \`expand\`, \`align\` and \`fixedSize\`. It names the
  model's column that gives each row its value: \`map-text="name"\`.
- Events bubble unless their row says otherwise. The table gives the type of \`event.detail\`.
`;

const code = (text) => (text ? (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``) : '');
const row = (...cells) => `| ${cells.map((cell) => (cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
const link = (title) => `[${title}](#${title.toLowerCase().replace(/[`<>]/g, '').replaceAll(' ', '-')})`;
const titleOf = ({ tagName }) => code(`<${tagName}>`);

function propertyRow({ name, attribute, type, readonly, default: initial, description }) {
  return row(
    code(name) + (attribute ? ' ●' : ''),
    code(type.text),
    readonly ? 'Read-only' : code(initial),
    description,
  );
}

function methodRow({ name, parameters, return: returned, description }) {
  const names = parameters.map(({ name, optional, rest }) => `${rest ? '...' : ''}${name}${optional ? '?' : ''}`);
  const type = returned.type.text;
  return row(code(`${name}(${names.join(', ')})`), type === 'void' ? '' : code(type), description);
}

function eventRow({ name, type, description }) {
  const detail = /^CustomEvent<(.*)>$/.exec(type.text)?.[1];
  return row(code(name), detail === 'null' ? '' : code(detail), description);
}

/** The rows of an element, by the heading of their table. */
function tablesOf({ members, attributes, events, slots, cssParts, cssProperties }) {
  const ofKind = (kind) => members.filter((member) => member.kind === kind);
  const plain = attributes.filter(({ name, fieldName }) => !fieldName && !name.startsWith('map-'));
  const named = (entries, spell) => entries.map(({ name, description }) => row(spell(name), description));
  return new Map([
    [row('Property', 'Type', 'Default', 'Meaning'), ofKind('field').map(propertyRow)],
    [row('Attribute', 'Meaning'), named(plain, code)],
    [row('Method', 'Returns', 'Meaning'), ofKind('method').map(methodRow)],
    [row('Event', 'Detail', 'Meaning'), events.map(eventRow)],
    [row('Slot', 'Meaning'), named(slots, (name) => code(name) || 'Default')],
    [row('Style', 'Meaning'), [...named(cssParts, (name) => code(`::part(${name})`)), ...named(cssProperties, code)]],
  ]);
}

/** Moves the rows that all the pages have into tables of their own. */
function takeShared(pages) {
  const shared = new Map();
  for (const [heading, rows] of pages[0].tables) {
    const common = rows.filter((line) => pages.every(({ tables }) => tables.get(heading).includes(line)));
    const isOwn = (line) => !common.includes(line);
    for (const { tables } of pages) tables.set(heading, tables.get(heading).filter(isOwn));
    shared.set(heading, common);
  }
  return shared;
}

function section(title, text, tables) {
  const filled = [...tables].filter(([, rows]) => rows.length > 0);
  const written = filled.map(([heading, rows]) => [heading, heading.replace(/[^| ]+/g, '-'), ...rows].join('\n'));
  return [`## ${title}`, text, ...written].join('\n\n') + '\n';
}

export function reference(elements) {
  const pages = elements.map((element) => ({ element, tables: tablesOf(element), families: [] }));
  const families = FAMILIES.map(([title, has]) => {
    const kin = pages.filter(({ element }) => has(element.tagName, element));
    for (const page of kin) page.families.push(link(title));
    return section(title, `${kin.map(({ element }) => link(titleOf(element))).join(', ')}.`, takeShared(kin));
  });
  const index = elements.map((e) => row(link(titleOf(e)), code(`cell-elements/${e.entry}`), code(e.name)));
  const sections = pages.map(({ element, tables, families }) => {
    const more = families.length > 0 ? `\n\nIt also has what is listed under ${families.join(' and ')}.` : '';
    return section(titleOf(element), element.description + more, tables);
  });
  const contents = [row('Element', 'Entry', 'Class'), row('-', '-', '-'), ...index, ''].join('\n');
  return [INTRODUCTION, contents, ...sections, ...families].join('\n');
}
