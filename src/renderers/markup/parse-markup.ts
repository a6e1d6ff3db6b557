import { quote } from '../../base/errors.js';
import { readSize, styleOfSpan, type OpenStyle } from './span-attributes.js';
import type { StyledText, TextStyle } from './text-style.js';

const TOKEN =
  /<!--[^]*?-->|<\/([^\s<>]+)\s*>|<([^\s<>/]+)((?:\s*[\w-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|([^<]+)|</g;
const ATTRIBUTE = /([\w-]+)\s*=\s*("[^"]*"|'[^']*')/g;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

const TAGS = new Map<string, TextStyle>([
  ['markup', {}],
  ['b', { weight: 700 }],
  ['i', { fontStyle: 'italic' }],
  ['tt', { family: 'Monospace' }],
  ['u', { underline: 'single' }],
  ['s', { strikethrough: true }],
  ['sub', { baselineShift: 'subscript' }],
  ['sup', { baselineShift: 'superscript' }],
]);

/** Reads Pango markup, such as `<b>New</b> mail`. Throws a `SyntaxError` that names the mistake if it is not valid. */
export function parseMarkup(markup: string): StyledText {
  const runs: StyledText['runs'][number][] = [];
  const open: { tag: string; style: OpenStyle }[] = [];
  let text = '';
  for (const token of markup.matchAll(TOKEN)) {
    const [source, closing, tag, attributes = '', selfClosing, characters] = token as (string | undefined)[];
    const around = open.at(-1)?.style ?? {};
    if (source === '<') throw new SyntaxError(`The "<" at ${token.index} begins no valid tag. Write it as "&lt;".`);
    if (closing && open.pop()?.tag !== closing) throw new SyntaxError(`</${closing}> closes no open tag.`);
    if (tag) {
      const style = styleInside(tag, attributes, around);
      if (!selfClosing) open.push({ tag, style });
    }
    if (characters) {
      const start = text.length;
      text += unescape(characters.replace(/\r\n?/g, '\n'));
      const style = finished(around);
      const last = runs.at(-1);
      if (last?.end === start && isSameStyle(last.style, style)) last.end = text.length;
      else if (Object.keys(style).length > 0) runs.push({ start, end: text.length, style });
    }
  }
  if (open.length > 0) throw new SyntaxError(`<${open[0].tag}> is never closed.`);
  return { text, runs };
}

/** Makes text safe to put in markup. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function styleInside(tag: string, source: string, around: OpenStyle): OpenStyle {
  const attributes = [...source.matchAll(ATTRIBUTE)].map(
    ([, name, value]) => [name, unescape(value.slice(1, -1))] as const,
  );
  if (tag === 'span') return styleOfSpan(attributes, around);
  const changes =
    tag === 'big' || tag === 'small' ? readSize(tag === 'big' ? 'larger' : 'smaller', around) : TAGS.get(tag);
  if (!changes) throw new SyntaxError(`The tag <${tag}> is unknown.`);
  if (attributes.length > 0) throw new SyntaxError(`<${tag}> takes no attributes.`);
  const style = { ...around, ...changes };
  if (changes.baselineShift) delete style.fontScale;
  return style;
}

function finished(open: OpenStyle): TextStyle {
  const style = { ...open };
  delete style.base;
  if (style.sizePoints) {
    style.sizePoints *= style.scale ?? 1;
    delete style.scale;
  }
  return style;
}

function isSameStyle(a: TextStyle, b: TextStyle): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof TextStyle)[];
  return keys.every(
    (key) => a[key] === b[key] || (typeof a[key] === 'number' && Math.abs(a[key] - Number(b[key])) < 1e-6),
  );
}

function unescape(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+);|(\w+);)?/g, (source, digits?: string, name?: string) => {
    const code = Number(`0${digits ?? ''}`);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    const character = isCharacter ? String.fromCodePoint(code) : ENTITIES.get(name ?? '');
    if (!character) throw new SyntaxError(`${quote(source)} is not an entity. Write "&" as "&amp;".`);
    return character;
  });
}
