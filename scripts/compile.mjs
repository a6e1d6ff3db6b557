// Compiles src/ to dist/, and writes all that derives from the types. One program serves both, which halves the time.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { angularDirectives } from './api/angular.mjs';
import { customData, webTypes } from './api/editor-data.mjs';
import { createManifest, elementsOf } from './api/manifest.mjs';
import { stripInternal } from './api/strip-internal.mjs';
import { templateTypes } from './api/template-types.mjs';
import { ROOT, inProject } from './lib/project.mjs';

function compile() {
  const { config } = ts.readConfigFile(inProject('tsconfig.json'), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checked = [...program.getOptionsDiagnostics(), ...program.getSyntacticDiagnostics()];
  checked.push(...program.getGlobalDiagnostics(), ...program.getSemanticDiagnostics());
  const emitted = program.emit(undefined, undefined, undefined, false, { afterDeclarations: [stripInternal] });
  const problems = [...errors, ...checked, ...emitted.diagnostics];
  if (problems.length === 0) return program;
  const host = { getCurrentDirectory: () => ROOT, getCanonicalFileName: (name) => name, getNewLine: () => '\n' };
  console.error(ts.formatDiagnostics(problems, host));
  process.exit(1);
}

const write = (path, text) => writeFileSync(inProject(path), text);
const writeJson = (path, value) => write(path, `${JSON.stringify(value)}\n`);

const program = compile();
const manifest = await createManifest(program);
const elements = elementsOf(manifest);

const frameworks = inProject('scripts/api/frameworks');
cpSync(frameworks, inProject('dist/types'), { recursive: true });
// An empty module for each, so that `import 'cell-elements/react'` also gets through a bundler.
for (const file of readdirSync(frameworks)) write(`dist/types/${file.replace('.d.ts', '.js')}`, 'export {};\n');
write('dist/types/tags.d.ts', templateTypes(program, elements));
const angular = angularDirectives(elements);
write('dist/types/angular.js', angular.module);
write('dist/types/angular.d.ts', angular.types);

writeJson('dist/html-custom-data.json', customData(elements));
writeJson('dist/web-types.json', webTypes(elements, JSON.parse(readFileSync(inProject('package.json'), 'utf8'))));
writeJson('custom-elements.json', manifest);
