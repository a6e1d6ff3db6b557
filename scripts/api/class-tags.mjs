// Reads `@tag`, `@slot`, `@fires`, `@csspart` and `@cssprop` from the comment of a class and those of its bases.
import ts from 'typescript';
import { commentOf, lineageOf, oneLine } from './symbols.mjs';

function textsOf(node, tagName) {
  const tags = commentOf(node)?.tags?.filter((tag) => tag.tagName.text === tagName) ?? [];
  return tags.map((tag) => oneLine(ts.getTextOfJSDocComment(tag.comment) ?? ''));
}

export const tagNameOf = (node) => textsOf(node, 'tag')[0];

/** `{Type} name - Description`, where only an event has a type and the default slot has no name. */
function parse(text) {
  const match = /^(?:\{(.*?)\} (?=\S+ - ))?(?:(\S+) )??- (.*)$/.exec(text);
  if (!match) throw new Error(`Cannot read the tag "${text}". Write it as "{Type} name - Description".`);
  const [, type, name = '', description] = match;
  return { name, ...(type && { type: { text: type } }), description };
}

/** The entries of one kind of tag. A class's own come first, and replace those of its bases. */
export function inheritedTags(type, tagName) {
  // A feature documents what it adds to a class on the interface that it merges into it.
  const declarations = lineageOf(type).flatMap((base) => base.symbol.declarations);
  const entries = declarations.flatMap((node) => textsOf(node, tagName).map(parse));
  return entries.filter((entry) => entry === entries.find(({ name }) => name === entry.name));
}
