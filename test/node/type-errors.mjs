import ts from 'typescript';
import { ROOT, inProject } from '../../scripts/lib/project.mjs';

/** What a strict consumer's compiler says about some code, and with `checksPackage` about our declarations too. */
export function typeErrors(code, { checksPackage = false } = {}) {
  // The file is never written. Its place in the checkout lets it import the package by name.
  const path = inProject('consumer.ts').replaceAll('\\', '/');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
    skipLibCheck: !checksPackage,
    skipDefaultLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? code : ts.sys.readFile(name));
  host.getCurrentDirectory = () => ROOT;
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([path], options, host));
  return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
}
