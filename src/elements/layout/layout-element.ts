import { CellAreaBox } from '../../layout/cell-area-box.js';
import { CellArea, type CellAttributes, type CellDataFunc, type CellLayout } from '../../layout/cell-area.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import type { ColumnRef } from '../../model/columns.js';
import { CellRendererElement } from '../renderer/renderer-element.js';
import { CellElement, type ElementClass, type WithProperties } from '../shared/cell-element.js';
import { Reference } from '../shared/reference.js';
import { DeclaredCells } from './declared-cells.js';

/** A renderer, or its element. */
export type RendererLike = CellRenderer | { readonly renderer: CellRenderer };

export function rendererOf(cell: RendererLike): CellRenderer {
  return 'renderer' in cell ? cell.renderer : cell;
}

/** An element that holds renderers: as children, in an area element that is its child or has an id, or by calls. */
export interface ElementLayout extends CellLayout {
  /** The area that holds and lays out the renderers. It takes an area, an area element or the id of one. */
  get cellArea(): CellArea;
  set cellArea(area: CellArea | Element | string | null);
  /** The same as `cellArea`. */
  readonly area: CellArea;
  /** The renderers in packing order. */
  readonly cells: readonly CellRenderer[];
  /** Adds a renderer after those packed at the start. */
  packStart(renderer: RendererLike, expand?: boolean): void;
  /** Adds a renderer before those packed at the end. */
  packEnd(renderer: RendererLike, expand?: boolean): void;
  /** Moves a renderer in the packing order. */
  reorder(renderer: RendererLike, position: number): void;
  /** Removes all renderers. Their elements stay where they are. */
  clear(): void;
  /** Makes a property of a renderer follow a column of the model. */
  addAttribute(renderer: RendererLike, attribute: string, column: ColumnRef): void;
  /** Replaces all the mappings of a renderer. */
  setAttributes(renderer: RendererLike, attributes: CellAttributes): void;
  /** Removes all the mappings of a renderer. */
  clearAttributes(renderer: RendererLike): void;
  /** Gives a function that sets a renderer's properties for each row, after its mappings. */
  setCellDataFunc(renderer: RendererLike, func: CellDataFunc | null): void;
  /** @internal False while the area is one that the page gave. */
  readonly ownsArea: boolean;
  /** @internal */
  createArea(): CellArea;
  /** @internal `cellArea` is another object. */
  areaChanged(): void;
}

/** Makes a subclass that holds renderers. The icon view needs this on top of being a view. */
export function withLayout<Base extends ElementClass>(base: Base): WithProperties<Base, ElementLayout> {
  const Parent = base as unknown as typeof CellElement;

  class Layout extends Parent implements ElementLayout {
    static override extraAttributes = [...Parent.extraAttributes, 'cell-area'];

    #ownArea: CellArea | undefined;
    readonly #declared = new DeclaredCells();
    readonly #otherArea: Reference<CellArea> = new Reference(this, {
      attribute: 'cell-area',
      expected: 'a CellArea or an area element',
      read: (target) => (target instanceof CellArea ? target : (target as Partial<CellLayout>).area),
      fallback: () => [...this.children].find((child) => 'isAreaElement' in child) ?? null,
      changed: () => {
        this.childrenChanged();
        this.areaChanged();
      },
    });

    constructor() {
      super();
      this.observeChildren({ childList: true, subtree: true, attributes: true, characterData: true });
    }

    get cellArea(): CellArea {
      this.syncChildren();
      return this.#area;
    }

    set cellArea(area: CellArea | Element | string | null) {
      this.#otherArea.set(area);
    }

    get area(): CellArea {
      return this.cellArea;
    }

    get cells(): readonly CellRenderer[] {
      return this.area.cells;
    }

    get ownsArea(): boolean {
      return this.#otherArea.value === null;
    }

    packStart(renderer: RendererLike, expand = false): void {
      this.area.packStart(rendererOf(renderer), expand);
    }

    packEnd(renderer: RendererLike, expand = false): void {
      this.area.packEnd(rendererOf(renderer), expand);
    }

    reorder(renderer: RendererLike, position: number): void {
      this.area.reorder(rendererOf(renderer), position);
    }

    clear(): void {
      this.area.clear();
    }

    addAttribute(renderer: RendererLike, attribute: string, column: ColumnRef): void {
      this.area.addAttribute(rendererOf(renderer), attribute, column);
    }

    setAttributes(renderer: RendererLike, attributes: CellAttributes): void {
      this.area.setAttributes(rendererOf(renderer), attributes);
    }

    clearAttributes(renderer: RendererLike): void {
      this.area.clearAttributes(rendererOf(renderer));
    }

    setCellDataFunc(renderer: RendererLike, func: CellDataFunc | null): void {
      this.area.setCellDataFunc(rendererOf(renderer), func, this);
    }

    createArea(): CellArea {
      return new CellAreaBox();
    }

    areaChanged(): void {
      this.changed('cellArea');
    }

    override syncChildren(): void {
      super.syncChildren();
      if (this.#otherArea.target instanceof CellElement) this.#otherArea.target.syncChildren();
    }

    protected override readChildren(): void {
      super.readChildren();
      this.#otherArea.refresh();
      const elements = [...this.children].filter(
        (child): child is CellRendererElement => child instanceof CellRendererElement,
      );
      this.#declared.sync(this.#area, elements);
    }

    get #area(): CellArea {
      return this.#otherArea.value ?? (this.#ownArea ??= this.createArea());
    }
  }
  return Layout as unknown as WithProperties<Base, ElementLayout>;
}

export class LayoutElement extends withLayout(CellElement) {}
