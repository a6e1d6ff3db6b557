// Finds the lines of an earlier API report that the present build no longer honours. Lines are compared by meaning:
// the earlier declarations are compiled beside the present ones, so a member may move to a base class or gain an option.
import ts from 'typescript';
import { Coverage } from './coverage.mjs';
import { declaredTypesOf, readPublished } from './published.mjs';
import { elementLines } from './report.mjs';
import { exportsOf, isProtected, isReadonly, lineageOf } from './symbols.mjs';

/** Marks the names of the earlier declarations. The names within them are left, and so mean the present types. */
const EARLIER = 'Earlier_';
/** Marks an alias of a present type, which gives its type parameters their defaults. */
const PRESENT = 'Present_';

const sectionOf = (report, title) => new RegExp(`## ${title}\\n\\n\`\`\`\\w+\\n(.*?)\\n\`\`\``, 's').exec(report)[1];

/** The indented lines of a section, by the line above them. */
function groupsOf(section) {
  const groups = section.split(/\n(?! )/).map((group) => group.split('\n  '));
  return groups.map(([heading, ...lines]) => [heading, lines]);
}

/** A description of each loss. `elements` are those of the present manifest. */
export function lossesSince(report, elements) {
  const markup = groupsOf(sectionOf(report, 'Elements')).flatMap(([heading, lines]) => {
    const element = elements.find(({ tagName, name }) => heading === `<${tagName}> ${name}`);
    const present = element ? elementLines(element).map((line) => parseLine(line.trim())) : [];
    return lines.map((line) => {
      const earlier = parseLine(line);
      return { label: `${heading}: ${line}`, earlier, now: present.find(({ name }) => name === earlier.name) };
    });
  });
  const pairs = markup.map(({ earlier, now }) => `[${earlier.type}, ${now?.type ?? 'never'}]`);

  const declarations = asDeclarations(sectionOf(report, 'Exports'));
  const code = [importsOfPresentTypes(), declarations, `type Pairs = [${pairs.join(', ')}];`].join('\n');
  const { program, entries, extraFile } = readPublished(code);
  const coverage = new Coverage(program);
  const types = extraFile.statements.at(-1).type.elements.map((pair) => pair.elements.map(coverage.typeAt));

  const isKept = ({ earlier, now }, index) =>
    now &&
    now.initial === earlier.initial &&
    (now.isMappable || !earlier.isMappable) &&
    coverage.covers(...types[index]);
  return [
    ...lostExports(groupsOf(sectionOf(report, 'Entries')), new Map(entries)),
    ...markup.filter((line, index) => !isKept(line, index)).map(({ label }) => label),
    ...lostDeclarations(extraFile, new Map(entries.flatMap(([, symbols]) => symbols)), coverage),
  ];
}

function parseLine(line) {
  const [, name, type = 'unknown', initial, mappable] = /^(.*?)(?:: (.*?))?(?: = (.*?))?(, mappable)?$/.exec(line);
  return { name, type, initial, isMappable: Boolean(mappable) };
}

function lostExports(earlier, entries) {
  return earlier.flatMap(([entry, names]) => {
    const present = new Map(entries.get(entry));
    return names.filter((name) => !present.has(name)).map((name) => `${entry}: ${name}`);
  });
}

function asDeclarations(section) {
  return section
    .replace(/^(?:class|interface|type) (\w+)/gm, `type ${PRESENT}$1 = $1;\n$&`)
    .replace(/^(class|interface|type|function|const) (?!Present_)/gm, `declare $1 ${EARLIER}`)
    .replace(/^ {2}(\w+): (.*); \/\/ takes (.*)$/gm, '  get $1(): $2; set $1(value: $3);');
}

/** Also those that are not exported. Where two files declare a name, it means the exported one. */
function importsOfPresentTypes() {
  const { program, entries } = readPublished();
  const homes = new Map([...declaredTypesOf(program)].map(([name, path]) => [name, path.replace(/\.d\.ts$/, '.js')]));
  for (const [entry, symbols] of entries) for (const [name] of symbols) homes.set(name, entry);
  const imports = [...homes].map(([name, home]) => `import { ${name} } from '${home}';`);
  return ["import { LitElement } from 'lit';", ...imports].join('\n');
}

function lostDeclarations(file, exported, coverage) {
  const { checker } = coverage;
  const declared = new Map(exportsOf(coverage.program, file));
  return [...declared].flatMap(([marked, earlier]) => {
    if (!marked.startsWith(EARLIER)) return [];
    const name = marked.slice(EARLIER.length);
    const symbol = exported.get(name);
    if (!symbol) return name;
    const alias = declared.get(PRESENT + name);
    const isGeneric = earlier.declarations[0].typeParameters;
    const now = {
      value: checker.getTypeOfSymbol(symbol),
      type: alias && checker.getDeclaredTypeOfSymbol(isGeneric ? symbol : alias),
    };
    return lostParts(earlier, now, coverage).map((part) => `${name}: ${part}`);
  });
}

function lostParts(earlier, now, coverage) {
  const { checker } = coverage;
  if (earlier.flags & ts.SymbolFlags.Class) return lostOfClass(earlier, now, coverage);
  const type = now.type ? checker.getDeclaredTypeOfSymbol(earlier) : checker.getTypeOfSymbol(earlier);
  if (earlier.flags & ts.SymbolFlags.Interface) {
    // What it takes from a base that it still has is compared where that base is declared.
    const present = new Set(now.type.getProperties().map((member) => member.declarations[0]));
    const members = type.getProperties().filter((member) => !present.has(member.declarations[0]));
    return lostMembers(members, now.type, coverage);
  }
  return coverage.coversInFull(type, now.type ?? now.value) ? [] : ['its type'];
}

function lostOfClass(earlier, { type: instance, value: statics }, coverage) {
  const { checker } = coverage;
  const isOwn = ({ declarations }) => declarations?.[0].parent === earlier.valueDeclaration;
  const ownOf = (type) => checker.getPropertiesOfType(type).filter(isOwn);

  const [, base] = lineageOf(checker.getDeclaredTypeOfSymbol(earlier));
  const keepsBase = !base || lineageOf(instance).some(({ symbol }) => symbol === base.symbol);
  const constructors = earlier.valueDeclaration.members.filter(ts.isConstructorDeclaration);
  const isLost = (node) =>
    !statics.getConstructSignatures().some((each) => coverage.takes(checker.getSignatureFromDeclaration(node), each));
  return [
    ...(keepsBase ? [] : [`extends ${base.symbol.name}`]),
    ...constructors.filter(isLost).map(() => 'constructor'),
    ...lostMembers(ownOf(checker.getTypeOfSymbol(earlier)), statics, coverage).map((name) => `static ${name}`),
    ...lostMembers(ownOf(checker.getDeclaredTypeOfSymbol(earlier)), instance, coverage),
  ];
}

function lostMembers(members, type, coverage) {
  const isKept = (earlier, now) =>
    now &&
    !(ts.getCombinedModifierFlags(now.declarations[0]) & ts.ModifierFlags.Private) &&
    (isProtected(earlier) || !isProtected(now)) &&
    (isReadonly(earlier) || !isReadonly(now)) &&
    coverage.coversMember(earlier, now);
  return members.filter((member) => !isKept(member, type.getProperty(member.name))).map(({ name }) => name);
}
