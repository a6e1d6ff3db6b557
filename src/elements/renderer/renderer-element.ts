import { oneOf, quote } from '../../base/errors.js';
import { toCamelCase, toKebabCase, type PropertySpecs } from '../../base/property.js';
import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { CellElement, define } from '../shared/cell-element.js';
import { forwardSignals } from './renderer-events.js';

const { expand, align, fixedSize } = CellAreaBox.cellProperties;
const PACKING = { expand, align, fixedSize };
/** Attributes that any element may have, and those that frameworks and tools add. */
const FOREIGN_ATTRIBUTE =
  /^(id|class|style|slot|hidden|title|lang|dir|part|is|key|ref|name)$|^(map-|data-|aria-|ng-|v-|x-|on|[^a-z])/;

export interface RendererClass<Renderer extends CellRenderer, Values> {
  new (properties?: Partial<Values>): Renderer;
  readonly properties: PropertySpecs;
}

/** The element for a kind of renderer, with that renderer's properties. */
export type RendererElementOf<Renderer extends CellRenderer, Values> = CellRendererElement<Renderer> & Values;

/** Declares a renderer in markup. It only wraps the renderer, and forwards its properties and signals. */
export abstract class CellRendererElement<
  Renderer extends CellRenderer = CellRenderer,
> extends CellElement.withProperties(PACKING) {
  /** The one object that draws this cell in every row. */
  readonly renderer: Renderer;

  constructor(renderer: Renderer) {
    super();
    this.renderer = renderer;
    renderer.reportMapping = (name, column, problem) => this.complain(problem, `map-${toKebabCase(name)}="${column}"`);
    forwardSignals(renderer, this);
  }

  /** Whether an editor of this renderer is open. */
  get editing(): boolean {
    return this.renderer.editing;
  }

  /** @internal The column for each property that a `map-*` attribute or a `<cell-attribute>` child names. */
  get mappings(): Map<string, string> {
    const mappings = new Map<string, string>();
    const add = (property: string, column: string, source: string) => {
      try {
        if (column) mappings.set(this.renderer.propertyName(property), column);
      } catch {
        this.complain(`There is no property ${quote(property)}. Use ${this.#choices}.`, source);
      }
    };
    for (const { name, value } of this.attributes) if (name.startsWith('map-')) add(name.slice(4), value, name);
    for (const child of this.querySelectorAll(':scope > cell-attribute')) {
      const name = child.getAttribute('name') ?? '';
      add(name, child.textContent.trim(), `<cell-attribute name="${name}">`);
    }
    return mappings;
  }

  /** @internal Reports attributes that mean nothing. `cellProperties` are those of the area around. */
  checkAttributes(cellProperties: PropertySpecs): void {
    for (const name of this.getAttributeNames()) {
      const isIn = (specs: PropertySpecs) => Object.hasOwn(specs, toCamelCase(name));
      if (FOREIGN_ATTRIBUTE.test(name) || [PACKING, cellProperties, this.renderer.specs].some(isIn)) continue;
      this.complain(`There is no property ${quote(name)}. Use ${this.#choices}.`, name);
    }
  }

  get #choices(): string {
    return oneOf(Object.keys(this.renderer.specs).map(toKebabCase).sort().map(quote));
  }

  protected override readProperty(name: string): unknown {
    return name in PACKING ? super.readProperty(name) : this.renderer.declaredValue(name);
  }

  protected override writeProperty(name: string, given: unknown): void {
    if (name in PACKING) super.writeProperty(name, given);
    else Reflect.set(this.renderer, name, given);
  }

  protected override changed(): void {
    if (this.parentElement instanceof CellElement) this.parentElement.childrenChanged();
  }

  protected override firstUpdated(): void {
    const parent = this.parentElement;
    // A parent that is not defined yet may turn out to be a layout.
    if (!this.isConnected || (parent && ('packStart' in parent || !parent.matches(':defined')))) return;
    this.complain('A renderer must be a child of <cell-column>, <cell-area-box>, <cell-combo-box> or another layout.');
  }
}

/** Makes the element class for a renderer class, without defining it. */
export function rendererElementClass<Renderer extends CellRenderer, Values>(
  Type: RendererClass<Renderer, Values>,
): new () => RendererElementOf<Renderer, Values> {
  class Element extends CellRendererElement<Renderer> {
    constructor() {
      super(new Type());
    }
  }
  return Element.withProperties(Type.properties) as unknown as new () => RendererElementOf<Renderer, Values>;
}

/** Defines an element for a renderer class, with an attribute and a `map-*` attribute for each of its properties. */
export function defineRendererElement<Renderer extends CellRenderer, Values>(
  tag: string,
  Type: RendererClass<Renderer, Values>,
): new () => RendererElementOf<Renderer, Values> {
  const Element = rendererElementClass(Type);
  define(tag, Element);
  return Element;
}
