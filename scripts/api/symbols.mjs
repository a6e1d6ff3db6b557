// What the TypeScript checker knows about a class: its public members, their types and their comments.
import ts from 'typescript';

const { TypeFormatFlags: Format, ModifierFlags: Modifier } = ts;
const IN_FULL = Format.NoTruncation | Format.UseAliasDefinedOutsideCurrentScope;
const AS_WRITTEN = IN_FULL | Format.UseSingleQuotesForStringLiteralType;

export const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

export const isInternal = (node) => ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

export const isProtected = (symbol) => hasModifier(symbol, Modifier.Protected);

export const isMethod = (symbol) =>
  symbol.declarations.some((d) => ts.isMethodDeclaration(d) || ts.isMethodSignature(d));

export function isReadonly(symbol) {
  const { declarations } = symbol;
  if (declarations.some(ts.isAccessor)) return !declarations.some(ts.isSetAccessor);
  return hasModifier(symbol, Modifier.Readonly);
}

function hasModifier(symbol, flags) {
  return symbol.declarations.some((node) => ts.getCombinedModifierFlags(node) & flags);
}

/** The comment right above a declaration. */
export const commentOf = (node) => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);

/** A subclass that declares a property again comes last, and its words win. A class keeps its own, whatever is merged. */
export function descriptionOf(symbol) {
  const declarations = symbol.flags & ts.SymbolFlags.Class ? [symbol.valueDeclaration] : symbol.declarations;
  const texts = declarations.map((node) => ts.getTextOfJSDocComment(commentOf(node)?.comment));
  return oneLine(texts.findLast(Boolean) ?? '');
}

export const typeText = (checker, type) => checker.typeToString(type, undefined, AS_WRITTEN);

export const signatureText = (checker, signature) => checker.signatureToString(signature, undefined, AS_WRITTEN);

/** The type that a setter takes, where that is not the one that its getter gives. */
export function writeTypeOf(symbol) {
  const read = symbol.declarations.findLast(ts.isGetAccessor)?.type?.getText();
  const written = symbol.declarations.findLast(ts.isSetAccessor)?.parameters[0].type?.getText();
  return written && written !== read ? oneLine(written) : undefined;
}

/** Whether a declaration is ours, and not the browser's or a dependency's. */
export function isOurs(program, node) {
  const file = node.getSourceFile();
  return !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
}

/** The members that we declare for users of a type, by name. Overrides of Lit's and the browser's are left out. */
export function membersOf(program, type) {
  const checker = program.getTypeChecker();
  const foreign = new Set(foreignBasesOf(program, type).flatMap((base) => base.getProperties().map((p) => p.name)));
  return checker
    .getPropertiesOfType(type)
    .filter(({ name, declarations }) => declarations && !foreign.has(name) && !/^(#|__@)/.test(name))
    .filter(({ declarations }) => declarations.every((node) => isOurs(program, node) && !isInternal(node)))
    .filter((symbol) => !hasModifier(symbol, Modifier.Private))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** A class and all that it extends, nearest first. A mixin's base is an intersection. */
export function lineageOf(type) {
  if (type.isIntersection()) return type.types.flatMap(lineageOf);
  const declared = type.target ?? type;
  return declared.isClass() ? [declared, ...declared.getBaseTypes().flatMap(lineageOf)] : [];
}

function foreignBasesOf(program, type) {
  return lineageOf(type).filter((base) => !isOurs(program, base.symbol.valueDeclaration));
}

/** The exports of a module, as pairs of a name and the symbol that it stands for. */
export function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(file);
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return module ? checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolve(symbol)]) : [];
}
