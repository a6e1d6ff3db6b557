import { prop } from '../../base/property.js';
import { CellAreaBox } from '../../layout/cell-area-box.js';
import type { CellArea } from '../../layout/cell-area.js';
import { define } from '../shared/cell-element.js';
import { announceTarget } from '../shared/reference.js';
import { LayoutElement } from './layout-element.js';

/** Declares an area in markup, with its renderers as children. */
export class CellAreaElement extends LayoutElement {
  /** @internal */
  readonly isAreaElement = true;

  protected override connected(): void {
    announceTarget();
  }
}

/**
 * A box of renderers, for a vertical box or for one that several layouts share by its id.
 *
 * @tag cell-area-box
 * @slot - Renderers packed at the start.
 * @slot end - Renderers packed at the end.
 */
export class CellAreaBoxElement extends CellAreaElement.withProperties({
  /** Whether the cells are side by side or one above another. */
  orientation: prop.choice('horizontal', ['horizontal', 'vertical']),
  /** The pixels between cells. */
  spacing: prop.integer(0, { min: 0 }),
}) {
  readonly #box = new CellAreaBox();

  /** @internal */
  override createArea(): CellArea {
    return this.#box;
  }

  protected override changed(name: string): void {
    if (name === 'orientation' || name === 'spacing') Reflect.set(this.#box, name, this[name]);
  }
}

/** Defines an element for an area class. Its renderers take the area's cell properties as attributes. */
export function defineAreaElement(tag: string, Area: new () => CellArea): typeof CellAreaElement {
  class Element extends CellAreaElement {
    /** @internal */
    override createArea(): CellArea {
      return new Area();
    }
  }
  define(tag, Element);
  return Element;
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-area-box': CellAreaBoxElement;
  }
}
