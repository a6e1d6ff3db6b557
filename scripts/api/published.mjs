// The types in dist/, as a user's compiler sees them.
import ts from 'typescript';
import { inProject } from '../lib/project.mjs';
import { entryNames } from '../lib/sources.mjs';
import { exportsOf, isOurs } from './symbols.mjs';

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: [],
  // Without this, a change anywhere can reorder the parts of a union.
  stableTypeOrdering: true,
};

/**
 * The `program`, and the exports of each entry as `entries`. With `code`, the program also has that as `extraFile`,
 * which is never written.
 */
export function readPublished(code = '') {
  const files = new Map([
    ['cell-elements', inProject('dist/index.d.ts')],
    ['cell-elements/core', inProject('dist/core.d.ts')],
    ...entryNames().map((name) => [`cell-elements/${name}`, inProject(`dist/entries/${name}.d.ts`)]),
  ]);
  const extraPath = inProject('extra.d.ts').replaceAll('\\', '/');
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => (path === extraPath ? code : ts.sys.readFile(path));
  const program = ts.createProgram([...files.values(), extraPath], OPTIONS, host);
  const entries = [...files].map(([name, path]) => [name, exportsOf(program, program.getSourceFile(path))]);
  return { program, entries, extraFile: program.getSourceFile(extraPath) };
}

/** For the name of each of our classes, interfaces and type aliases, the file that declares it. */
export function declaredTypesOf(program) {
  const isType = (node) =>
    ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const files = program.getSourceFiles().filter((file) => isOurs(program, file));
  return new Map(files.flatMap((file) => file.statements.filter(isType).map(({ name }) => [name.text, file.fileName])));
}
