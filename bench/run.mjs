#!/usr/bin/env node
// Runs the scenarios against the libraries and prints a Markdown table. See README.md.
import { writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { scenarios } from './page/scenarios.js';
import { launch, sample } from './runner/browser.mjs';
import { bundle } from './runner/bundle.mjs';
import { isSubject } from './runner/libraries.mjs';
import { readOptions } from './runner/options.mjs';
import { summarize, toMarkdown } from './runner/report.mjs';
import { serve } from './runner/server.mjs';

const options = readOptions();
const libraries = await Promise.all(options.only.map((id) => bundle(id, options.subject)));
// A scenario may have an adapter of its own for the subject, which then runs in place of all the subject's others.
const ownAdapters = options.only.includes('cell-elements')
  ? options.scenarios.map((name) => scenarios[name].subject).filter(Boolean)
  : [];
const standIns = await Promise.all(ownAdapters.map((adapter) => bundle('cell-elements', options.subject, adapter)));
const server = await serve([...libraries, ...standIns], options.subject);
const browser = await launch();

const report = {
  browser: browser.version(),
  cpu: `${cpus().length} x ${cpus()[0]?.model}`,
  runs: options.runs,
  scale: options.scale,
  versions: Object.fromEntries(libraries.map(({ id, version }) => [id, version])),
  results: {},
};

function librariesFor({ needs, subject }) {
  const able = libraries.filter((library) => [needs].flat().every((name) => library.exports.includes(name)));
  if (!subject) return able;
  return [...able.filter(({ id }) => !isSubject(id)), ...standIns.filter(({ adapter }) => adapter === subject)];
}

/** Takes the libraries in turn, starting one later each round, so that drift in load hits them all alike. */
async function collect(name) {
  const scenario = scenarios[name];
  const able = librariesFor(scenario);
  const samples = Object.fromEntries(able.map(({ id }) => [id, []]));
  for (let round = 0; round < (scenario.once ? 1 : options.runs); round++) {
    for (let turn = 0; turn < able.length; turn++) {
      const library = able[(round + turn) % able.length];
      if (samples[library.id].some(({ status }) => status !== 'ok')) continue;
      const url = `${server.origin}/${library.adapter}/${scenario.page ?? 'index.html'}`;
      const result = scenario.fromBundle
        ? { status: 'ok', ...scenario.fromBundle(library) }
        : await sample(browser, url, library.id, name, options);
      samples[library.id].push(result);
      console.error(name, library.id, JSON.stringify(result));
    }
  }
  return samples;
}

try {
  for (const name of options.scenarios) {
    report.results[name] = summarize(scenarios[name], options.only, await collect(name));
    if (options.json) await writeFile(options.json, `${JSON.stringify(report, null, 2)}\n`);
  }
  console.log(toMarkdown(report));
} finally {
  await browser.close();
  server.close();
}
