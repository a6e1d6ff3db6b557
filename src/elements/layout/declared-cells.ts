import { messageOf } from '../../base/errors.js';
import { toKebabCase } from '../../base/property.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellRendererElement } from '../renderer/renderer-element.js';

/** Keeps the cells of an area in step with renderer elements. It touches only what the markup has changed. */
export class DeclaredCells {
  #area: CellArea | null = null;
  /** For each element, what was last applied: its mappings, and its cell properties under their names after a colon. */
  #applied = new Map<CellRendererElement, Map<string, unknown>>();

  sync(area: CellArea, elements: readonly CellRendererElement[]): void {
    const before = [...this.#applied.keys()];
    for (const element of before) {
      if (area === this.#area && elements.includes(element)) continue;
      if (this.#area?.hasRenderer(element.renderer)) this.#area.remove(element.renderer);
      this.#applied.delete(element);
    }
    this.#area = area;
    this.#applied = new Map(elements.map((element) => [element, this.#apply(area, element)]));
    if (elements.every((element, index) => element === before[index])) return;
    const packed = elements.map(({ renderer }) => renderer).filter((renderer) => area.hasRenderer(renderer));
    const places = area.cells.flatMap((cell, index) => (packed.includes(cell) ? [index] : []));
    packed.forEach((renderer, at) => {
      if (area.cells[places[at]] !== renderer) area.reorder(renderer, places[at]);
    });
  }

  #apply(area: CellArea, element: CellRendererElement): Map<string, unknown> {
    const { renderer } = element;
    const { cellProperties } = area.constructor as typeof CellArea;
    const before = this.#applied.get(element);
    const now = new Map<string, unknown>(element.mappings);
    for (const name of Object.keys(cellProperties)) now.set(`:${name}`, cellPropertyOf(element, name));
    element.checkAttributes(cellProperties);
    if (!before && !area.hasRenderer(renderer)) area.add(renderer);
    if (!area.hasRenderer(renderer)) return now;

    for (const name of before?.keys() ?? []) if (!now.has(name)) area.attributeDisconnect(renderer, name);
    for (const [name, value] of now) {
      if (value === before?.get(name)) continue;
      try {
        if (name.startsWith(':')) area.cellSetProperty(renderer, name.slice(1), value);
        else area.attributeConnect(renderer, name, value as string);
      } catch (error) {
        element.complain(messageOf(error), toKebabCase(name.slice(1)));
      }
    }
    return now;
  }
}

function cellPropertyOf(element: CellRendererElement, name: string): unknown {
  if (name === 'packType') return element.slot === 'end' ? 'end' : 'start';
  return name in element ? Reflect.get(element, name) : element.getAttribute(toKebabCase(name));
}
