import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { ROOT, inProject } from '../../scripts/lib/project.mjs';
import { allPlaces, featureOf, importsOf, reachedFrom } from '../../scripts/lib/sources.mjs';
import { findCircles } from '../../scripts/lint/circles.mjs';

const places = allPlaces();

describe('circles of imports', () => {
  it('are found', () => {
    const graph = { a: ['b', 'd'], b: ['c'], c: ['b', 'd'], d: [] };
    assert.deepEqual(
      findCircles(Object.keys(graph), (place) => graph[place]),
      [['b', 'c', 'b']],
    );
  });

  it('do not exist among elements and features, types included', () => {
    const upper = places.filter((place) => /^(elements|features|entries)\//.test(place));
    assert.deepEqual(
      findCircles(upper, importsOf).map((circle) => circle.join(' > ')),
      [],
    );
  });
});

// If each feature compiles with no other, then any one of them can be deleted. Imports alone would not show this: a
// feature also merges members, words and events into types that all can see.
describe('with the other features deleted', () => {
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, declaration: false };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  const parsed = new Map();
  host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, parse(name, ...rest)).get(name);

  const isEntry = (place) => /^(entries\/|\w+\.ts)/.test(place);
  const core = places.filter(
    (place) => !featureOf(place) && !(isEntry(place) && [...reachedFrom(place)].some(featureOf)),
  );
  let program;

  function errorsIn(checked) {
    const pathOf = (place) => inProject('src', place);
    program = ts.createProgram([...new Set([...core, ...checked])].map(pathOf), options, host, program);
    const errors = checked.flatMap((place) => program.getSemanticDiagnostics(program.getSourceFile(pathOf(place))));
    return errors.map((error) => ts.formatDiagnostic(error, host).trim());
  }

  it('the core compiles', () => assert.deepEqual(errorsIn(core), []));

  for (const feature of new Set(places.map(featureOf).filter(Boolean))) {
    it(`${feature} compiles`, () => {
      assert.deepEqual(errorsIn(places.filter((place) => featureOf(place) === feature)), []);
    });
  }
});
