// A strict reader of the XML that GtkBuilder files use. `DOMParser` is absent in Node and throws under Trusted Types.
import { overLimit } from '../limits.js';
import { countLineEnds, excerpt, ReadError } from '../read-error.js';

export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  /** The text directly inside, joined. */
  text: string;
  line: number;
}

const MAX_CHARACTERS = 20_000_000;
/** Low enough that code which walks the result by recursion cannot overflow the stack. */
const MAX_DEPTH = 500;

const TEXT = /[^<]+/y;
const CDATA = /<!\[CDATA\[(.*?)\]\]>/sy;
/** A comment, a processing instruction, or a document type that declares nothing. */
const IGNORED = /<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^[>]*>/sy;
const START_TAG = /<([\p{L}_:][-.:\w\p{L}]*)/uy;
const ATTRIBUTE = /\s+([\p{L}_:][-.:\w\p{L}]*)\s*=\s*("[^"<]*"|'[^'<]*')/uy;
const TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const ENTITIES = new Map(Object.entries({ '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&apos;': "'" }));

/** Returns the root element. Entities cannot be declared, so a file can neither expand nor refer to another. */
export function parseXml(source: string): XmlElement {
  if (source.length > MAX_CHARACTERS) throw overLimit(MAX_CHARACTERS, 'characters');
  const scanner = new Scanner(source.replace(/\r\n?/g, '\n'));
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;

  while (scanner.rest(1)) {
    const parent = open.at(-1);
    if (!parent && scanner.take(/\s+/y)) continue; // A byte-order mark counts as space.
    const { line } = scanner;
    let match;
    if ((match = scanner.take(TEXT))) {
      if (!parent) throw new ReadError(`${excerpt(match[0].trim())} is outside the root element.`, line);
      parent.text += unescape(match[0], line);
    } else if ((match = scanner.take(START_TAG))) {
      const element = { name: match[1], attributes: readAttributes(scanner), children: [], text: '', line };
      const end = scanner.take(TAG_END);
      if (!end) throw scanner.error(`The tag <${element.name}> needs name="value" or ">" here`);
      if (parent) parent.children.push(element);
      else if (root) throw new ReadError(`<${element.name}> is a second root element.`, line);
      else root = element;
      if (!end[1] && open.push(element) > MAX_DEPTH) throw overLimit(MAX_DEPTH, 'levels of nesting', line);
    } else if ((match = scanner.take(END_TAG))) {
      if (open.pop()?.name === match[1]) continue;
      const due = parent ? `does not close <${parent.name}> of line ${parent.line}` : 'closes nothing';
      throw new ReadError(`</${match[1]}> ${due}.`, line);
    } else if (parent && (match = scanner.take(CDATA))) parent.text += match[1];
    else if (!scanner.take(IGNORED)) {
      if (scanner.rest(9) === '<!DOCTYPE') throw new ReadError('A DOCTYPE with declarations is not supported.', line);
      throw scanner.error('XML needs a tag or a closed comment here');
    }
  }

  const unclosed = open.pop();
  if (unclosed) throw new ReadError(`<${unclosed.name}> is never closed.`, unclosed.line);
  if (!root) throw new ReadError('The file has no XML element.');
  return root;
}

class Scanner {
  line = 1;
  #at = 0;

  constructor(private readonly text: string) {}

  /** Moves past the pattern, if it matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text);
    if (match) {
      this.#at = pattern.lastIndex;
      this.line += countLineEnds(match[0]);
    }
    return match;
  }

  rest(length: number): string {
    return this.text.slice(this.#at, this.#at + length);
  }

  error(need: string): ReadError {
    this.take(/\s*/y);
    const [found] = this.rest(50).split('\n');
    return new ReadError(`${need}, not ${found ? excerpt(found) : 'the end of the file'}.`, this.line);
  }
}

function readAttributes(scanner: Scanner): Map<string, string> {
  const attributes = new Map<string, string>();
  for (let match; (match = scanner.take(ATTRIBUTE));) {
    const [, name, quoted] = match;
    if (attributes.has(name)) throw new ReadError(`The attribute "${name}" is given twice.`, scanner.line);
    attributes.set(name, unescape(quoted.slice(1, -1).replace(/[\t\n]/g, ' '), scanner.line));
  }
  return attributes;
}

function unescape(text: string, line: number): string {
  return text.replace(/&#?\w*;?/g, (entity, at: number) => {
    const code = /^&#(\d+|x[\da-fA-F]+);$/.test(entity) ? Number(`0${entity.slice(2, -1)}`) : 0;
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    const character = isCharacter ? String.fromCodePoint(code) : ENTITIES.get(entity);
    if (character) return character;
    const reason = `${excerpt(entity)} is no XML entity. Write "&" as "&amp;".`;
    throw new ReadError(reason, line + countLineEnds(text.slice(0, at)));
  });
}
