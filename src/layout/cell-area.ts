import { Emitter } from '../base/emitter.js';
import { oneOf, quote, reportOnce } from '../base/errors.js';
import { coerce, invalid, toCamelCase, type PropertySpecs } from '../base/property.js';
import type { ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { storedValueOf } from '../model/values/stored-value.js';
import { CellActivation } from './cell-activation.js';
import { CellBinding } from './cell-binding.js';
import type { CellEditable } from './cell-editable.js';
import type { CellHost } from './cell-host.js';
import { CellRenderer, type CellFlags } from './cell-renderer.js';
import type { CellSurface } from './cell-surface.js';
import { CellTarget, type CellWrite, type WriteRequest, type WriteValue } from './cell-target.js';
import { FocusSiblings } from './focus-siblings.js';
import {
  contains,
  inset,
  type FocusDirection,
  type Orientation,
  type Rectangle,
  type RequestMode,
  type SizeRequest,
} from './geometry.js';
import { SharedSizes } from './shared-sizes.js';

export interface CellAreaSignals {
  'apply-attributes': [model: TreeModel, iter: TreeIter, isExpander: boolean, isExpanded: boolean];
  'focus-changed': [renderer: CellRenderer | null, path: string | null];
  /** An editor must be put over a cell. */
  'add-editable': [renderer: CellRenderer, editable: CellEditable, cellArea: Rectangle, path: TreePath];
  'remove-editable': [renderer: CellRenderer, editable: CellEditable];
  /** What the editor holds was refused, so it stays open. */
  'edit-rejected': [renderer: CellRenderer, editable: CellEditable, message: string];
  /** @internal One action of the user is about to change values. */
  writing: [request: WriteRequest];
  /** One action of the user changed these values. */
  written: [writes: readonly CellWrite[]];
  /** @internal A renderer has learnt that rows it has drawn need another height. */
  'rows-resized': [];
  /** The cells, their packing, their attributes or a declared property changed, so every row may look different. */
  changed: [affectsSize: boolean];
}

/** Returning true stops the walk. The rectangles may be reused after the call: copy them to keep them. */
export type CellAllocCallback = (renderer: CellRenderer, cellArea: Rectangle, backgroundArea: Rectangle) => unknown;

/** Sets properties of a renderer for one row, after its attributes have been applied. */
export type CellDataFunc = (layout: CellLayout, renderer: CellRenderer, model: TreeModel, iter: TreeIter) => void;

/** For each property of a renderer, the column that it follows. */
export type CellAttributes = Readonly<Record<string, ColumnRef>>;

/** Anything that renderers can be packed into: an area, a column, a combo box. */
export interface CellLayout {
  readonly area: CellArea;
  readonly cells: readonly CellRenderer[];
  packStart(renderer: CellRenderer, expand?: boolean): void;
  packEnd(renderer: CellRenderer, expand?: boolean): void;
  reorder(renderer: CellRenderer, position: number): void;
  clear(): void;
  addAttribute(renderer: CellRenderer, attribute: string, column: ColumnRef): void;
  /** Replaces all the attributes of a renderer. */
  setAttributes(renderer: CellRenderer, attributes: CellAttributes): void;
  clearAttributes(renderer: CellRenderer): void;
  setCellDataFunc(renderer: CellRenderer, func: CellDataFunc | null): void;
}

/** Gathers the sizes of many rows of one area, so that their cells line up. Sizes only grow, until `reset()`. */
export class CellAreaContext extends SharedSizes {
  constructor(readonly area: CellArea) {
    super();
  }
}

interface Member {
  readonly binding: CellBinding;
  readonly cellProperties: Record<string, unknown>;
  readonly disconnect: () => void;
}

/**
 * Holds the renderers of one column or item, feeds them a row's values, and lays them out. A layout of your own
 * overrides `getPreferredWidth`, `getPreferredHeight` and `foreachAlloc`, and may declare `cellProperties`.
 */
export abstract class CellArea extends Emitter<CellAreaSignals> implements CellLayout {
  /** What the area knows about each of its cells, such as `expand`. */
  static readonly cellProperties: PropertySpecs = {};

  readonly #members = new Map<CellRenderer, Member>();
  readonly #siblings = new FocusSiblings();
  readonly #activation = new CellActivation({
    opened: (...args) => this.emit('add-editable', ...args),
    refused: (...args) => this.emit('edit-rejected', ...args),
    closed: (...args) => this.emit('remove-editable', ...args),
  });
  #cells: readonly CellRenderer[] = [];
  #focusCell: CellRenderer | null = null;
  #model: TreeModel | null = null;
  #iter: TreeIter | null = null;

  /** Measures the current row, and raises the width that `context` holds for all rows. */
  abstract getPreferredWidth(context: CellAreaContext, host: CellHost): SizeRequest;

  /** Measures the current row, and raises the height that `context` holds for all rows. */
  abstract getPreferredHeight(context: CellAreaContext, host: CellHost): SizeRequest;

  /** Places the visible cells of the current row within `cellArea`, and tells `callback` about each. */
  abstract foreachAlloc(
    context: CellAreaContext,
    host: CellHost,
    cellArea: Rectangle,
    backgroundArea: Rectangle,
    callback: CellAllocCallback,
  ): void;

  // Cells

  get area(): this {
    return this;
  }

  /** The renderers in packing order. */
  get cells(): readonly CellRenderer[] {
    return this.#cells;
  }

  add(renderer: CellRenderer, cellProperties: Readonly<Record<string, unknown>> = {}): void {
    if (!(renderer instanceof CellRenderer)) throw new TypeError(`${quote(renderer)} is not a CellRenderer.`);
    if (this.hasRenderer(renderer)) throw new Error('The renderer is already in this area.');
    const specs = this.#cellSpecs;
    const values = Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, spec.default]));
    for (const [spelling, value] of Object.entries(cellProperties)) {
      const name = this.#cellPropertyName(spelling);
      values[name] = coerce(specs[name], value);
    }
    const connections = [
      renderer.on('notify', (name) => this.emit('changed', renderer.specs[name].affectsSize ?? true)),
      renderer.on('rows-resized', () => this.emit('rows-resized')),
    ];
    const disconnect = () => connections.forEach((stop) => stop());
    this.#members.set(renderer, { binding: new CellBinding(renderer), cellProperties: values, disconnect });
    this.#cells = [...this.#cells, renderer];
    this.layoutChanged();
  }

  remove(renderer: CellRenderer): void {
    const { binding, disconnect } = this.#member(renderer);
    if (this.editedCell === renderer) this.stopEditing(true);
    if (this.#focusCell === renderer) this.focusCell = null;
    disconnect();
    binding.clear();
    this.#siblings.forget(renderer);
    this.#members.delete(renderer);
    this.#cells = this.#cells.filter((cell) => cell !== renderer);
    this.layoutChanged();
  }

  /** Adds a renderer. `expand` counts in an area that has a cell property of that name. */
  packStart(renderer: CellRenderer, expand = false): void {
    this.add(renderer, 'expand' in this.#cellSpecs ? { expand } : {});
  }

  packEnd(renderer: CellRenderer, expand = false): void {
    this.packStart(renderer, expand);
  }

  /** Moves a renderer in the packing order. A position that is negative or past the end means last. */
  reorder(renderer: CellRenderer, position: number): void {
    this.#member(renderer);
    const others = this.#cells.filter((cell) => cell !== renderer);
    this.#cells = others.toSpliced(position < 0 ? others.length : position, 0, renderer);
    this.layoutChanged();
  }

  clear(): void {
    for (const renderer of this.#cells) this.remove(renderer);
  }

  hasRenderer(renderer: CellRenderer): boolean {
    return this.#members.has(renderer);
  }

  /** Calls `callback` for each renderer, until it returns true. */
  foreach(callback: (renderer: CellRenderer) => unknown): void {
    this.#cells.some((renderer) => callback(renderer) === true);
  }

  cellGetProperty(renderer: CellRenderer, name: string): unknown {
    return this.#member(renderer).cellProperties[this.#cellPropertyName(name)];
  }

  cellSetProperty(renderer: CellRenderer, spelling: string, given: unknown): void {
    const { cellProperties } = this.#member(renderer);
    const name = this.#cellPropertyName(spelling);
    const value = coerce(this.#cellSpecs[name], given);
    if (cellProperties[name] === value) return;
    cellProperties[name] = value;
    this.layoutChanged();
  }

  /** Call this when something that the layout depends on has changed. An override must call it too. */
  protected layoutChanged(): void {
    this.emit('changed', true);
  }

  // Attributes

  /** Makes a property of a renderer follow a column of the model. */
  attributeConnect(renderer: CellRenderer, attribute: string, column: ColumnRef): void {
    this.#member(renderer).binding.connect(attribute, column);
    this.emit('changed', true);
  }

  attributeDisconnect(renderer: CellRenderer, attribute: string): void {
    this.#member(renderer).binding.disconnect(attribute);
    this.emit('changed', true);
  }

  /** The column as it was given, or -1 if the property follows none. */
  attributeGetColumn(renderer: CellRenderer, attribute: string): ColumnRef {
    return this.#member(renderer).binding.columnOf(attribute) ?? -1;
  }

  addAttribute(renderer: CellRenderer, attribute: string, column: ColumnRef): void {
    this.attributeConnect(renderer, attribute, column);
  }

  setAttributes(renderer: CellRenderer, attributes: CellAttributes): void {
    for (const attribute of Object.keys(attributes)) renderer.propertyName(attribute);
    this.clearAttributes(renderer);
    for (const [attribute, column] of Object.entries(attributes)) this.attributeConnect(renderer, attribute, column);
  }

  clearAttributes(renderer: CellRenderer): void {
    this.#member(renderer).binding.clear();
    this.emit('changed', true);
  }

  /** `layout` is what the function gets as its first argument. */
  setCellDataFunc(renderer: CellRenderer, func: CellDataFunc | null, layout: CellLayout = this): void {
    if (func && typeof func !== 'function') throw invalid(func, 'a function or null');
    this.#member(renderer).binding.setDataFunc(func && ((model, iter) => func(layout, renderer, model, iter)));
    this.emit('changed', true);
  }

  /** Makes a row the current one: gives each renderer its mapped values, then runs its data func. */
  applyAttributes(model: TreeModel, iter: TreeIter, isExpander = false, isExpanded = false): void {
    this.#model = model;
    this.#iter = iter;
    this.#members.forEach(({ binding }) => binding.apply(model, iter, isExpander, isExpanded));
    if (!this.hasHandlers('apply-attributes')) return;
    for (const renderer of this.#cells) renderer.applyingRow = true;
    this.emit('apply-attributes', model, iter, isExpander, isExpanded);
    for (const renderer of this.#cells) renderer.applyingRow = false;
  }

  /** @internal The one column of a model whose value decides what the area shows, if there is such a column. */
  get soleColumn(): ColumnRef | undefined {
    const columns = new Set([...this.#members.values()].flatMap(({ binding }) => binding.columns));
    const isSole = columns.size === 1 && !this.hasHandlers('apply-attributes');
    return isSole ? ([...columns][0] ?? undefined) : undefined;
  }

  /** @internal Lets the renderers put right what depends on a level that has gained the row `arrived`, or lost one. */
  levelChanged(model: TreeModel, parent: TreeIter | null, arrived: TreeIter | null, write: WriteValue): void {
    for (const [renderer, { binding }] of this.#members)
      renderer.levelChanged?.({ model, parent, arrived }, binding.columnOf, write);
  }

  /** The path of the current row, or `null` if there is none or it has been removed. */
  get currentPathString(): string | null {
    return this.#iter && this.#model?.iterIsValid(this.#iter) ? this.#model.getPath(this.#iter).toString() : null;
  }

  // Measuring and placing

  get requestMode(): RequestMode {
    return 'height-for-width';
  }

  createContext(): CellAreaContext {
    return new CellAreaContext(this);
  }

  /** A context with the same measurements and no allocation, independent from then on. */
  copyContext(context: CellAreaContext): CellAreaContext {
    const copy = this.createContext();
    copy.copyFrom(context);
    return copy;
  }

  getPreferredHeightForWidth(context: CellAreaContext, host: CellHost, _width: number): SizeRequest {
    return this.getPreferredHeight(context, host);
  }

  getPreferredWidthForHeight(context: CellAreaContext, host: CellHost, _height: number): SizeRequest {
    return this.getPreferredWidth(context, host);
  }

  /** A renderer's size along `orientation`, with the host's padding. `forSize` is its size across, or -1. */
  requestRenderer(renderer: CellRenderer, orientation: Orientation, host: CellHost, forSize = -1): SizeRequest {
    const padding = 2 * host.padding;
    const inner = Math.max(0, forSize - padding);
    let size: SizeRequest;
    try {
      if (orientation === 'horizontal') {
        size = forSize < 0 ? renderer.getPreferredWidth(host) : renderer.getPreferredWidthForHeight(host, inner);
      } else {
        size = forSize < 0 ? renderer.getPreferredHeight(host) : renderer.getPreferredHeightForWidth(host, inner);
      }
    } catch (error) {
      // One renderer's failure must not cost the other cells their frame.
      reportOnce(renderer, error);
      size = { minimum: 0, natural: 0 };
    }
    return { minimum: size.minimum + padding, natural: size.natural + padding };
  }

  /** What is left of a cell's allocation for its renderer. */
  innerCellArea(host: CellHost, cellArea: Rectangle): Rectangle {
    return inset(cellArea, host.padding);
  }

  getCellAllocation(
    context: CellAreaContext,
    host: CellHost,
    renderer: CellRenderer,
    cellArea: Rectangle,
  ): Rectangle | null {
    this.#member(renderer);
    return this.#findCell(context, host, cellArea, (cell) => cell === renderer)?.allocation ?? null;
  }

  getCellAtPosition(
    context: CellAreaContext,
    host: CellHost,
    cellArea: Rectangle,
    x: number,
    y: number,
  ): { renderer: CellRenderer; allocation: Rectangle } | null {
    return this.#findCell(context, host, cellArea, (_, allocation) => contains(allocation, x, y));
  }

  /** Draws the current row. With the `focused` flag, only the focus cell and its siblings get that flag. */
  render(
    context: CellAreaContext,
    host: CellHost,
    surface: CellSurface,
    backgroundArea: Rectangle,
    cellArea: Rectangle,
    flags: CellFlags = [],
  ): void {
    const focus = this.#focusCell;
    const unfocused = flags.includes('focused') ? flags.filter((flag) => flag !== 'focused') : flags;
    this.foreachAlloc(context, host, cellArea, backgroundArea, (renderer, allocation, background) => {
      const hasFocus = focus !== null && (renderer === focus || this.#siblings.has(focus, renderer));
      surface.draw(renderer, host, background, this.innerCellArea(host, allocation), hasFocus ? flags : unfocused);
    });
    surface.finish();
  }

  // Focus

  get focusCell(): CellRenderer | null {
    return this.#focusCell;
  }

  set focusCell(renderer: CellRenderer | null) {
    if (renderer) this.#member(renderer);
    // The same cell is announced again, as it may be in another row now.
    if (!renderer && !this.#focusCell) return;
    this.#focusCell = renderer;
    if (this.hasHandlers('focus-changed')) this.emit('focus-changed', renderer, this.currentPathString);
  }

  /** Moves the focus into the area, within it or out of it. Returns whether a cell has the focus afterwards. */
  focus(direction: FocusDirection): boolean {
    return this.stepFocus(this.#cells, ['tab-forward', 'right', 'down'].includes(direction));
  }

  /** Gives the focus to the next of `order` that is visible and nobody's sibling, or else to none. */
  protected stepFocus(order: readonly CellRenderer[], forward: boolean): boolean {
    const cells = forward ? order : order.toReversed();
    const from = this.#focusCell;
    const ahead = from ? cells.slice(cells.indexOf(from) + 1) : cells;
    const next = ahead.find((cell) => cell.visible && !this.#siblings.ownerOf(cell));
    this.focusCell = next && (!from || this.isActivatable()) ? next : null;
    return this.#focusCell !== null;
  }

  /** Makes `sibling` share the focus of `renderer`, so that a click on it activates `renderer`. */
  addFocusSibling(renderer: CellRenderer, sibling: CellRenderer): void {
    this.#member(renderer);
    this.#member(sibling);
    this.#siblings.add(renderer, sibling);
  }

  removeFocusSibling(renderer: CellRenderer, sibling: CellRenderer): void {
    this.#siblings.remove(renderer, sibling);
  }

  isFocusSibling(renderer: CellRenderer, sibling: CellRenderer): boolean {
    return this.#siblings.has(renderer, sibling);
  }

  getFocusSiblings(renderer: CellRenderer): CellRenderer[] {
    return this.#siblings.of(renderer);
  }

  getFocusFromSibling(sibling: CellRenderer): CellRenderer | null {
    return this.#siblings.ownerOf(sibling);
  }

  // Activation

  isActivatable(): boolean {
    return this.#cells.some((renderer) => renderer.isActivatable());
  }

  /** The renderer whose editor is open. */
  get editedCell(): CellRenderer | null {
    return this.#activation.open?.renderer ?? null;
  }

  get editWidget(): CellEditable | null {
    return this.#activation.open?.editor ?? null;
  }

  /** Activates the focus cell or, without one, the first cell that can be. Returns whether anything happened. */
  activate(
    context: CellAreaContext,
    host: CellHost,
    cellArea: Rectangle,
    flags: CellFlags = [],
    editOnly = false,
  ): boolean {
    const isFit = (cell: CellRenderer) => cell.isActivatable() && (!editOnly || cell.mode === 'editable');
    const found = this.#findCell(context, host, cellArea, (cell) => cell === (this.#focusCell ?? cell) && isFit(cell));
    return found !== null && this.activateCell(host, found.renderer, null, found.allocation, flags);
  }

  /** Toggles one cell of the current row, or opens its editor. `cellArea` is the cell's own allocation. */
  activateCell(
    host: CellHost,
    renderer: CellRenderer,
    event: Event | null,
    cellArea: Rectangle,
    flags: CellFlags = [],
  ): boolean {
    const { binding } = this.#member(renderer);
    const owner = {
      locale: host.locale,
      columnOf: (property: string) => binding.columnOf(property),
      offer: (request: WriteRequest) => this.emit('writing', request),
      written: (writes: readonly CellWrite[]) => this.emit('written', writes),
    };
    const target = this.#model && this.#iter ? new CellTarget(this.#model, this.#iter, owner) : null;
    return this.#activation.activate(renderer, target, event, host, this.innerCellArea(host, cellArea), flags);
  }

  /**
   * Handles input for the current row, and returns whether it was used. Escape cancels editing. The primary button
   * focuses and activates the cell at the event's `x` and `y`, which are in the coordinates of `cellArea`.
   */
  event(context: CellAreaContext, host: CellHost, event: Event, cellArea: Rectangle, flags: CellFlags = []): boolean {
    const { key, button = 0, x, y } = event as Partial<KeyboardEvent & MouseEvent>;
    if (this.editedCell) {
      const isOver = key === 'Escape' || x !== undefined;
      if (isOver) this.stopEditing(key === 'Escape');
      return isOver;
    }
    if (button !== 0 || x === undefined || y === undefined) return false;
    const hit = this.getCellAtPosition(context, host, cellArea, x, y);
    if (!hit) return false;
    const renderer = this.getFocusFromSibling(hit.renderer) ?? hit.renderer;
    const allocation = this.getCellAllocation(context, host, renderer, cellArea);
    this.focusCell = renderer;
    return allocation !== null && this.activateCell(host, renderer, event, allocation, flags);
  }

  /**
   * What to store, and in which column of the model, if a text is pasted into a cell of the current row. It writes nothing.
   * Returns `null` if the user cannot change that cell, and throws a message for the user if the text is refused.
   */
  valueFromText(host: CellHost, renderer: CellRenderer, text: string): { column: string; value: unknown } | null {
    const { binding } = this.#member(renderer);
    const [model, iter] = [this.#model, this.#iter];
    if (!model || !iter || !renderer.isActivatable() || !renderer.sensitive || host.sensitive === false) return null;
    for (const property of renderer.typedProperties) {
      const column = model.columns.find(binding.columnOf(property) ?? -1)?.name;
      if (column === undefined) continue;
      return { column, value: renderer.valueFromText(text, host, storedValueOf(model, iter, column), property) };
    }
    return null;
  }

  /** Commits or cancels the open editor. One whose text is refused stays open. */
  stopEditing(canceled = false): void {
    this.#activation.stop(canceled);
  }

  #findCell(
    context: CellAreaContext,
    host: CellHost,
    cellArea: Rectangle,
    matches: (renderer: CellRenderer, allocation: Rectangle) => boolean,
  ): { renderer: CellRenderer; allocation: Rectangle } | null {
    let found = null;
    this.foreachAlloc(context, host, cellArea, cellArea, (renderer, allocation) => {
      if (!matches(renderer, allocation)) return false;
      found = { renderer, allocation: { ...allocation } };
      return true;
    });
    return found;
  }

  #member(renderer: CellRenderer): Member {
    const member = this.#members.get(renderer);
    if (!member) throw new Error('The renderer is not in this area. Pack it first.');
    return member;
  }

  get #cellSpecs(): PropertySpecs {
    return (this.constructor as typeof CellArea).cellProperties;
  }

  #cellPropertyName(spelling: string): string {
    const name = toCamelCase(spelling);
    if (Object.hasOwn(this.#cellSpecs, name)) return name;
    const choices = oneOf(Object.keys(this.#cellSpecs).map(quote));
    throw new RangeError(`The area has no cell property ${quote(spelling)}.${choices && ` Use ${choices}.`}`);
  }
}
