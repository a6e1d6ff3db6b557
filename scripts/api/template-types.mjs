// What a template may write on each element, as TypeScript. The types of each framework build on this one file.
import { relative } from 'node:path';
import { inProject } from '../lib/project.mjs';
import { exportsOf, isOurs } from './symbols.mjs';

/** Text that stands for a value, since a template passes what is written in quotes as a string. */
const AS_TEXT = { boolean: "'' | 'true' | 'false'", number: '`${number}`' };

const textType = ({ type }) => type.text.replace(/\b(boolean|number)\b(?!')/g, (name) => AS_TEXT[name]);

const comment = (text) => (text ? `  /** ${text.replaceAll('*/', '*\\/')} */\n` : '');

const block = (name, lines, bases = '') => `export interface ${name}${bases} {\n${lines.join('')}}\n`;

/** Named as properties. These take any value, and `null` for the default. */
function properties({ name: className, members, attributes }) {
  return members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .map(({ name, description, writeType }) => {
      const attribute = attributes.find(({ fieldName }) => fieldName === name);
      const types = [writeType?.text ?? `${className}['${name}']`, ...(attribute ? [textType(attribute), 'null'] : [])];
      const union = [...new Set(types.join(' | ').split(' | '))].join(' | ');
      return `${comment(description)}  ${name}?: ${union} | undefined;\n`;
    });
}

/** Attributes that have no property of the same spelling. Frameworks write these as text. */
function attributes(element) {
  return element.attributes
    .filter(({ name, fieldName }) => name !== fieldName && !name.startsWith('aria-'))
    .map((attribute) => {
      const { name, description, type } = attribute;
      return `${comment(description)}  '${name}'?: ${type.text} | ${textType(attribute)} | null | undefined;\n`;
    });
}

const eventLine = ({ name, description, type }) => `${comment(description)}  '${name}': ${type.text};\n`;

/** The events of renderers bubble, so one listener on a column or a view can take them for all. */
function events(element, elements) {
  const holdsCells = element.tagName === 'cell-tree-view' || element.members.some(({ name }) => name === 'packStart');
  const renderers = holdsCells ? elements.filter(({ tagName }) => tagName.startsWith('cell-renderer-')) : [];
  const all = [element, ...renderers].flatMap(({ events }) => events);
  return all.filter((event) => event === all.find(({ name }) => name === event.name)).map(eventLine);
}

export function templateTypes(program, elements) {
  const interfaces = elements.flatMap((element) => [
    block(`${element.name}Properties`, properties(element)),
    block(`${element.name}Attributes`, attributes(element)),
    block(`${element.name}Events`, events(element, elements)),
  ]);
  const tags = elements.map(({ name, tagName, description }) => {
    const parts = `properties: ${name}Properties; attributes: ${name}Attributes; events: ${name}Events`;
    return `${comment(description)}  '${tagName}': { element: ${name}; ${parts} };\n`;
  });
  const body = [...interfaces, block('CellTags', tags)].join('\n');
  return `${importsFor(program, body)}\n${body}`;
}

/** Imports each of our types that the code names. A name that two modules export means the public one. */
function importsFor(program, code) {
  const used = new Set(code.replace(/\/\*\*.*?\*\//g, '').match(/\b[A-Z]\w+/g));
  const files = program.getSourceFiles().filter((file) => isOurs(program, file) && !file.isDeclarationFile);
  const homes = new Map();
  for (const file of [...files, program.getSourceFile(inProject('src/index.ts'))]) {
    const path = relative(inProject('src'), file.fileName).replaceAll('\\', '/').replace(/\.ts$/, '.js');
    for (const [name] of exportsOf(program, file)) if (used.has(name)) homes.set(name, path);
  }
  return [...homes].map(([name, path]) => `import type { ${name} } from '../${path}';\n`).join('');
}
