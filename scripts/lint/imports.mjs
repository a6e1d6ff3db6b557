/** ESLint listeners that call `check(node, specifier)` for every kind of import, those of types included. */
export function eachImport(check) {
  const visit = ({ source }) => typeof source?.value === 'string' && check(source, source.value);
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    TSImportType: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
  };
}
