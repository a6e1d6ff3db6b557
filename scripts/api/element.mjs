// Describes one element in the terms of the Custom Elements Manifest. Types and comments come from the checker, and
// attributes and defaults from the built class, so neither is written down twice.
import ts from 'typescript';
import { inheritedTags, tagNameOf } from './class-tags.mjs';
import { descriptionOf, isMethod, isProtected, isReadonly, membersOf, typeText, writeTypeOf } from './symbols.mjs';

export const toKebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
export const toCamelCase = (name) => name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

const PLAIN_TYPE = /^('.*'|boolean|number|string)$/;

/** Observed attributes that have no property of ours to take their words from. */
const PLAIN_ATTRIBUTES = {
  'aria-label': 'The name that a screen reader gives it.',
  'aria-labelledby': 'The ids of the elements whose text names it.',
  title: 'The text of the header.',
};

/** `Class` is the built class for the checker's `symbol`. */
export function describeElement(program, symbol, Class) {
  const checker = program.getTypeChecker();
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const rendererProperties = rendererPropertiesOf(program, type, Class);
  const members = membersOf(program, type)
    .map((member) => untypedVersionOf(member, type))
    .filter((member) => !isProtected(member) && existsOn(Class, member))
    .map((member) => (isMethod(member) ? describeMethod(checker, member) : describeField(checker, member, Class)));

  return {
    kind: 'class',
    name: symbol.name,
    customElement: true,
    tagName: tagNameOf(symbol.valueDeclaration),
    description: descriptionOf(symbol),
    attributes: [...describeAttributes(Class, members), ...rendererProperties.map(describeMapping)],
    members,
    events: inheritedTags(type, 'fires'),
    slots: inheritedTags(type, 'slot'),
    cssParts: inheritedTags(type, 'csspart'),
    cssProperties: inheritedTags(type, 'cssprop'),
  };
}

const untyped = (text) => text?.replaceAll('<R>', '');

/** A view declares some members again for its type of row. Markup has no such type, so the base's are described. */
function untypedVersionOf(member, type) {
  const isRedeclared = member.declarations.every(
    ({ parent }) => ts.isInterfaceDeclaration(parent) && parent.typeParameters,
  );
  return (isRedeclared && type.getBaseTypes()[0].getProperty(member.name)) || member;
}

/** The type of a renderer's element borrows getters of the renderer that the element does not forward. */
function existsOn(Class, member) {
  return member.name in Class.prototype || member.declarations.some(ts.isPropertyDeclaration);
}

/** The properties that the element forwards to its renderer, which are those that a column can feed. */
function rendererPropertiesOf(program, type, Class) {
  const renderer = type.getProperty('renderer');
  if (!renderer) return [];
  const members = membersOf(program, program.getTypeChecker().getTypeOfSymbol(renderer));
  return members.map(({ name }) => name).filter((name) => name in Class.specs);
}

function describeMethod(checker, member) {
  const [signature] = checker.getTypeOfSymbol(member).getCallSignatures();
  const parameters = signature.parameters.map((parameter) => {
    const node = parameter.valueDeclaration;
    return {
      name: parameter.name.replace(/^_/, ''),
      type: { text: typeText(checker, checker.getTypeOfSymbol(parameter)).replace(/ \| undefined$/, '') },
      ...(checker.isOptionalParameter(node) && { optional: true }),
      ...(node.dotDotDotToken && { rest: true }),
    };
  });
  const returned = { type: { text: typeText(checker, signature.getReturnType()) } };
  return { kind: 'method', name: member.name, description: descriptionOf(member), parameters, return: returned };
}

function describeField(checker, member, Class) {
  const { name } = member;
  const spec = Class.specs[name];
  const writeType = untyped(writeTypeOf(member));
  const hasAttribute = spec ? !spec.isForScripts : Class.extraAttributes.includes(toKebabCase(name));
  return {
    kind: 'field',
    name,
    description: descriptionOf(member) || borrowedDescription(checker, member),
    type: { text: plainTypeOf(spec) ?? untyped(typeText(checker, checker.getTypeOfSymbol(member))) },
    ...(writeType && { writeType: { text: writeType } }),
    ...(spec && { default: literal(spec.default) }),
    ...(hasAttribute && { attribute: toKebabCase(name) }),
    ...(isReadonly(member) && { readonly: true }),
  };
}

/** A spec lists its choices in the order of the source, where the checker gives an alias or an order of its own. */
function plainTypeOf(spec) {
  if (!spec?.type.split(' | ').every((part) => PLAIN_TYPE.test(part))) return undefined;
  return spec.default === null ? `${spec.type} | null` : spec.type;
}

function literal(value) {
  if (typeof value === 'string') return `'${value}'`;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** `{ expand }`, after `const { expand } = specs`, has its comment in those specs. */
function borrowedDescription(checker, { name, declarations: [node] }) {
  const binding = checker.getShorthandAssignmentValueSymbol(node)?.valueDeclaration;
  if (!binding || !ts.isBindingElement(binding)) return '';
  return descriptionOf(checker.getTypeAtLocation(binding.parent).getProperty(name));
}

function describeAttributes(Class, members) {
  const ofFields = members
    .filter((member) => member.attribute)
    .map(({ attribute, name, description, type, default: initial }) => ({
      name: attribute,
      fieldName: name,
      description,
      type: { text: attributeType(Class.specs[name]?.type ?? type.text) },
      default: initial,
    }));
  const others = Class.extraAttributes
    .filter((name) => !ofFields.some((attribute) => attribute.name === name))
    .map((name) => ({ name, description: PLAIN_ATTRIBUTES[name], type: { text: 'string' } }));
  // A form reads the name from the attribute itself, so the element has no need to observe it.
  const formName = members.find(({ name }) => Class.formAssociated && name === 'name');
  if (formName && !formName.attribute) {
    formName.attribute = 'name';
    others.push({ name: 'name', fieldName: 'name', description: formName.description, type: { text: 'string' } });
  }
  return [...ofFields, ...others];
}

/** What markup can say of a type. An object is named there by an id, an address or JSON. */
function attributeType(text) {
  const parts = text.split(' | ').filter((part) => part !== 'null');
  return [...new Set(parts.map((part) => (PLAIN_TYPE.test(part) ? part : 'string')))].join(' | ');
}

function describeMapping(property) {
  return {
    name: `map-${toKebabCase(property)}`,
    description: `The name or index of the model's column that gives each row its \`${toKebabCase(property)}\`.`,
    type: { text: 'string | number' },
  };
}
