// docs/api-report.md: the published types, one line for each member, so that a break shows in a diff.
import ts from 'typescript';
import { declaredTypesOf, readPublished } from './published.mjs';
import { isMethod, isOurs, isProtected, isReadonly, lineageOf, membersOf, oneLine } from './symbols.mjs';
import { signatureText, typeText, writeTypeOf } from './symbols.mjs';

const INTRODUCTION = `<!-- Generated from the built package by \`npm run docs\`. -->

# API report

All that the package promises. A line that goes or changes here may break a user's code.
[The reference](reference.md) says what the members of the elements do.
`;

const printer = ts.createPrinter({ removeComments: true });
const fenced = (title, language, lines) => `## ${title}\n\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n`;
const indented = (lines) => lines.map((line) => `  ${line}`);

export function apiReport(elements) {
  const { program, entries } = readPublished();
  const exported = new Map(entries.flatMap(([, symbols]) => symbols).sort(([a], [b]) => a.localeCompare(b, 'en')));

  const namesOf = (symbols) => symbols.map(([name]) => name).sort();
  const entryLines = entries.flatMap(([name, symbols]) => [name, ...indented(namesOf(symbols))]);
  const declarations = [...exported].flatMap(([name, symbol]) => declare(program, name, symbol, exported));
  return [
    INTRODUCTION,
    fenced('Entries', 'text', entryLines),
    fenced('Elements', 'text', elements.flatMap(elementLines)),
    fenced('Exports', 'ts', declarations),
    fenced('Used but not exported', 'text', unexportedLines(program, declarations, elements, exported)),
  ].join('\n');
}

/** Our types that the API names but a user cannot import, each with the file that declares it. */
function unexportedLines(program, declarations, elements, exported) {
  const events = elements.flatMap((element) => element.events.map(({ type }) => type.text));
  const used = new Set([...declarations, ...events].join('\n').match(/\b[A-Z]\w+/g));
  return [...declaredTypesOf(program)]
    .filter(([name]) => used.has(name) && !exported.has(name))
    .map(([name, path]) => `${name} (${path.replace(/^.*\/dist\/|\.d\.ts$/g, '')})`)
    .sort();
}

/** What the types do not show. The members are listed with the class. */
export function elementLines({ tagName, name, attributes, events, slots, cssParts, cssProperties }) {
  const isMapping = ({ name }) => name.startsWith('map-');
  const names = (kind, entries) => entries.map(({ name }) => `${kind} ${name || '(default)'}`).sort();
  const attributeLine = ({ name, type, default: initial }) => {
    const mapped = attributes.some((other) => other.name === `map-${name}`) ? ', mappable' : '';
    return `attribute ${name}: ${type.text}${initial ? ` = ${initial}` : ''}${mapped}`;
  };
  return [
    `<${tagName}> ${name}`,
    ...indented([
      ...attributes.filter((attribute) => !isMapping(attribute)).map(attributeLine),
      ...events.map(({ name, type }) => `event ${name}: ${type.text}`).sort(),
      ...names('slot', slots),
      ...names('part', cssParts),
      ...names('style', cssProperties),
    ]),
  ];
}

function declare(program, name, symbol, exported) {
  if (symbol.flags & ts.SymbolFlags.Class) return declareClass(program, name, symbol, exported);
  return symbol.declarations.flatMap((node) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    const plain = text.replace(/^(export )?(declare )?/, '').replace(/import\("[^"]*"\)\./g, '');
    return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${plain.replaceAll('    ', '  ')}`.split('\n');
  });
}

/** Members that come unchanged from an exported base are listed there. Those of a hidden base are listed here. */
function declareClass(program, name, symbol, exported) {
  const checker = program.getTypeChecker();
  const linesOf = (owner) => {
    const statics = membersOf(program, checker.getTypeOfSymbol(owner));
    const members = membersOf(program, checker.getDeclaredTypeOfSymbol(owner));
    return [
      ...statics.flatMap((member) => memberLines(checker, member).map((line) => `static ${line}`)),
      ...members.flatMap((member) => memberLines(checker, member)),
    ];
  };
  const [, ...bases] = lineageOf(checker.getDeclaredTypeOfSymbol(symbol)).map((type) => type.symbol);
  const base = bases.find((b) => exported.get(b.name) === b || !isOurs(program, b.valueDeclaration));
  const inherited = base ? linesOf(base) : [];
  const constructors = checker
    .getTypeOfSymbol(symbol)
    .getConstructSignatures()
    .filter(({ declaration }) => !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private))
    .map(
      ({ parameters }) => `constructor(${parameters.map((p) => oneLine(p.valueDeclaration.getText())).join(', ')});`,
    );
  const own = linesOf(symbol).filter((line) => !inherited.includes(line));
  const parameters = symbol.valueDeclaration.typeParameters?.map((node) => node.getText()).join(', ');
  return [
    `class ${name}${parameters ? `<${parameters}>` : ''}${base ? ` extends ${base.name}` : ''} {`,
    ...indented([...constructors, ...own]),
    '}',
  ];
}

function memberLines(checker, member) {
  const type = checker.getTypeOfSymbol(member);
  const access = isProtected(member) ? 'protected ' : '';
  const name = member.name + (member.flags & ts.SymbolFlags.Optional ? '?' : '');
  if (isMethod(member)) {
    const signatures = checker.getNonNullableType(type).getCallSignatures();
    return signatures.map((signature) => `${access}${name}${signatureText(checker, signature)};`);
  }
  const written = writeTypeOf(member);
  const line = `${access}${isReadonly(member) ? 'readonly ' : ''}${name}: ${typeText(checker, type)};`;
  return [written ? `${line} // takes ${written}` : line];
}
