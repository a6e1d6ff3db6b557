// Every row of the table from GTK's names to ours is in the published types. test/gtk/api.test.js tries real objects.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { readElements } from '../../scripts/api/manifest.mjs';
import { inProject } from '../../scripts/lib/project.mjs';
import { typeErrors } from './type-errors.mjs';

const [, ...rows] = readFileSync(inProject('test/gtk/api.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t').slice(3));

const isElement = (owner) => owner.startsWith('<');

it("publishes the type of each of GTK's methods, properties and signals of objects", () => {
  const lines = rows.map(([owner, name, kind], index) => {
    const type = isElement(owner) ? `HTMLElementTagNameMap['${owner.slice(1, -1)}']` : `library.${owner}`;
    if (kind !== 'signal') return `type Row${index} = ${type}['${name}'];`;
    return isElement(owner) ? '' : `(object: ${type}) => object.on('${name}', () => {});`;
  });
  assert.deepEqual(typeErrors(["import * as library from 'cell-elements';", ...lines].join('\n')), []);
});

it("has an event in the manifest for each of GTK's signals of widgets", () => {
  const events = readElements().flatMap(({ tagName, events }) => events.map(({ name }) => `<${tagName}> ${name}`));
  const signals = rows.filter(([owner, , kind]) => isElement(owner) && kind === 'signal');
  const missing = signals.map(([owner, name]) => `${owner} ${name}`).filter((event) => !events.includes(event));
  assert.deepEqual(missing, []);
});
