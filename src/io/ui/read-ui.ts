import { invalid } from '../../base/property.js';
import { Decoder } from '../decoder.js';
import { excerpt, ReadError } from '../read-error.js';
import type { UiChild, UiDescription, UiObject, UiProperty, UiRow, UiSignal, UiText } from './description.js';
import { parseXml, type XmlElement } from './xml.js';

export type * from './description.js';

/** The tags of an object that are read, and those that GTK has for widgets which are no concern of ours. */
const OBJECT_TAGS =
  /^(property|child|signal|columns|data|items|style|layout|accessibility|accelerator|accel-groups|action-widgets|attributes|binding|condition|constraints|lookup|marks|mime-types|offsets|patterns|responses|setter|suffixes|ui|widgets)$/;

/** Reads a GTK 2, 3 or 4 GtkBuilder file. Broken XML throws a `ReadError`; lesser faults give warnings. */
export function readUi(xml: string | Uint8Array, charset?: string): UiDescription {
  if (typeof xml !== 'string' && !ArrayBuffer.isView(xml)) throw invalid(xml, 'the text or bytes of a GtkBuilder file');
  const root = parseXml(typeof xml === 'string' ? xml : decode(xml, charset));
  if (root.name === 'glade-interface') {
    throw new ReadError('This is a libglade file. Convert it with gtk-builder-convert.', root.line);
  }
  // GTK's manual shows objects without the <interface> around them.
  const top = root.name === 'interface' ? root.children : [root];
  if (root.name !== 'interface' && !isObject(root)) {
    throw new ReadError(`A GtkBuilder file starts with <interface>, not <${root.name}>.`, root.line);
  }
  const reader = new UiReader();
  for (const element of top) if (!/^(object|template|requires|menu)$/.test(element.name)) reader.skip(element, root);
  return {
    objects: top.filter(isObject).map((element) => reader.object(element)),
    warnings: reader.warnings,
    ...optional(root, { domain: 'domain' }),
    requires: within(root, 'requires').map(({ attributes }) => ({
      lib: attributes.get('lib') ?? '',
      version: attributes.get('version') ?? '',
    })),
  };
}

function decode(bytes: Uint8Array, charset?: string): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 100));
  // A declaration that reads as ASCII is not in UTF-16, whatever it says, and UTF-8 is the default anyway.
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  return new Decoder(bytes, '', declared ?? charset).decode(bytes, true);
}

class UiReader {
  readonly warnings: string[] = [];
  readonly #lineById = new Map<string, number>();

  object(element: XmlElement): UiObject {
    const { attributes, line } = element;
    const isTemplate = element.name === 'template';
    const className = required(element, 'class');
    const id = isTemplate ? className : (attributes.get('id') ?? null);
    if (id !== null) {
      const earlier = this.#lineById.get(id);
      if (earlier) this.#warn(element, `The id ${excerpt(id)} is already used on line ${earlier}.`);
      else this.#lineById.set(id, line);
    }
    for (const inner of element.children) if (!OBJECT_TAGS.test(inner.name)) this.skip(inner, element);
    return {
      class: className,
      id,
      ...(isTemplate && { template: { parent: attributes.get('parent') ?? null } }),
      properties: within(element, 'property').map((property) => this.#property(property)),
      children: within(element, 'child').flatMap((child) => this.#children(child)),
      signals: within(element, 'signal').map(signalOf),
      columns: this.#list(element, 'columns', 'column').map((column) => required(column, 'type')),
      rows: this.#list(element, 'data', 'row').map((row) => this.#row(row)),
      items: this.#list(element, 'items', 'item').map((item) => ({
        id: item.attributes.get('id') ?? null,
        ...textOf(item),
      })),
      line,
    };
  }

  skip(element: XmlElement, parent: XmlElement): void {
    this.#warn(element, `<${element.name}> is not known inside <${parent.name}>, and is passed over.`);
  }

  #property(element: XmlElement): UiProperty {
    const object = within(element, 'object').at(0);
    const source = element.attributes.get('bind-source');
    const name = nameOf(element);
    const property = element.attributes.get('bind-property')?.replaceAll('_', '-') ?? name;
    return {
      name,
      ...textOf(element),
      ...(object && { text: '', object: this.object(object) }),
      ...(source && { bind: { source, property, flags: element.attributes.get('bind-flags') ?? '' } }),
      line: element.line,
    };
  }

  /** None for a `<placeholder>`. */
  #children(element: XmlElement): UiChild[] {
    for (const inner of element.children) {
      if (!/^(object|placeholder|attributes|(cell-)?packing)$/.test(inner.name)) this.skip(inner, element);
    }
    const packing = ['cell-packing', 'packing'].flatMap((tag) => this.#list(element, tag, 'property'));
    return within(element, 'object').map((object) => ({
      object: this.object(object),
      ...optional(element, { type: 'type', internalChild: 'internal-child' }),
      attributes: this.#list(element, 'attributes', 'attribute').flatMap((attribute) => {
        const column = this.#column(attribute, attribute.text);
        return column === null ? [] : { name: nameOf(attribute), column };
      }),
      packing: packing.map((property) => this.#property(property)),
    }));
  }

  #row(element: XmlElement): UiRow {
    for (const inner of element.children) if (inner.name !== 'col' && inner.name !== 'row') this.skip(inner, element);
    return {
      cells: within(element, 'col').flatMap((cell) => {
        const column = this.#column(cell, required(cell, 'id'));
        return column === null ? [] : { column, ...textOf(cell), line: cell.line };
      }),
      children: within(element, 'row').map((row) => this.#row(row)),
    };
  }

  /** The entries of a list such as `<columns>`, which holds one kind of tag. */
  #list(element: XmlElement, list: string, entry: string): XmlElement[] {
    return within(element, list).flatMap((parent) => {
      for (const inner of parent.children) if (inner.name !== entry) this.skip(inner, parent);
      return within(parent, entry);
    });
  }

  #column(element: XmlElement, text: string): number | null {
    if (/^\s*\d+\s*$/.test(text)) return Number(text);
    this.#warn(element, `<${element.name}> needs a column number, not ${excerpt(text)}, and is passed over.`);
    return null;
  }

  #warn({ line }: XmlElement, message: string): void {
    this.warnings.push(`Line ${line}: ${message}`);
  }
}

function signalOf(element: XmlElement): UiSignal {
  return {
    name: nameOf(element),
    handler: required(element, 'handler'),
    ...optional(element, { object: 'object' }),
    after: flag(element, 'after'),
    // As in GTK, naming an object swaps the arguments unless the file says otherwise.
    swapped: element.attributes.has('swapped') ? flag(element, 'swapped') : element.attributes.has('object'),
  };
}

function textOf(element: XmlElement): UiText {
  return {
    text: element.text,
    translatable: flag(element, 'translatable'),
    ...optional(element, { context: 'context' }),
  };
}

function isObject({ name }: XmlElement): boolean {
  return name === 'object' || name === 'template';
}

function within(element: XmlElement, tag: string): XmlElement[] {
  return element.children.filter(({ name }) => name === tag);
}

function nameOf(element: XmlElement): string {
  return required(element, 'name').replaceAll('_', '-');
}

function flag({ attributes }: XmlElement, name: string): boolean {
  return /^(1|t|true|y|yes)$/i.test(attributes.get(name) ?? '');
}

function required(element: XmlElement, name: string): string {
  const value = element.attributes.get(name);
  if (!value) throw new ReadError(`<${element.name}> needs the attribute "${name}".`, element.line);
  return value;
}

/** The attributes that the element has, under the keys that they get in a description. */
function optional<Key extends string>(element: XmlElement, names: Record<Key, string>): Partial<Record<Key, string>> {
  const entries = Object.entries<string>(names).map(([key, name]) => [key, element.attributes.get(name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Record<Key, string>>;
}
