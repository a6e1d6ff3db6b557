import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { DOCUMENTS } from '../../scripts/api/documents.mjs';
import { readElements } from '../../scripts/api/manifest.mjs';
import { inProject } from '../../scripts/lib/project.mjs';

const read = (path) => readFileSync(inProject(path), 'utf8').replaceAll('\r\n', '\n');
const readJson = (path) => JSON.parse(read(path));
const namesOf = (entries) => entries.map(({ name }) => name);

describe('the committed documents', () => {
  for (const [path, create] of DOCUMENTS) {
    it(`${path} is up to date`, () => {
      assert.ok(read(path) === create(), `${path} is stale. Run "npm run docs", read the diff and commit it.`);
    });
  }
});

describe('the manifest', () => {
  const elements = readElements();
  const element = (tag) => elements.find(({ tagName }) => tagName === tag);

  it('follows the schema', () => {
    const validate = new Ajv({ allowUnionTypes: true }).compile(
      readJson('node_modules/custom-elements-manifest/schema.json'),
    );
    validate(readJson('custom-elements.json'));
    assert.equal(validate.errors, null);
  });

  it('has every attribute that an element observes, but for those whose value no text can give', async () => {
    const library = await import('cell-elements');
    for (const { name, attributes } of elements) {
      const missing = library[name].observedAttributes.filter((attribute) => !namesOf(attributes).includes(attribute));
      const forScripts = Object.values(library[name].specs).filter(({ isForScripts }) => isForScripts);
      assert.equal(missing.length, forScripts.length, `${name} lacks ${missing.join(', ')}`);
    }
  });

  it('has mappings for the properties of a renderer, and not for its packing', () => {
    const attributes = namesOf(element('cell-renderer-toggle').attributes);
    assert.ok(['map-active', 'map-visible', 'expand'].every((name) => attributes.includes(name)));
    assert.ok(!attributes.includes('map-expand'));
  });

  it('has what base classes declare, and nothing internal or of Lit', () => {
    const { members, events, cssParts } = element('cell-tree-view');
    assert.ok(namesOf(events).includes('selection-changed') && namesOf(cssParts).includes('scroller'));
    assert.equal(members.find(({ name }) => name === 'selectionMode').default, "'single'");
    for (const name of ['flush', 'root', 'render', 'requestUpdate']) assert.ok(!namesOf(members).includes(name), name);
  });

  it('gives editors the choices of an attribute', () => {
    const { attributes } = readJson('dist/html-custom-data.json').tags.find(({ name }) => name === 'cell-tree-view');
    assert.ok(namesOf(attributes.find(({ name }) => name === 'selection-mode').values).includes('multiple'));
    const tags = namesOf(readJson('dist/web-types.json').contributions.html.elements);
    assert.ok(elements.every(({ tagName }) => tags.includes(tagName)));
  });
});
