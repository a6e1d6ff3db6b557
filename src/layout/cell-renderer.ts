import { messageOf, quote, report } from '../base/errors.js';
import { prop, switchesOn } from '../base/property.js';
import type { ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { TreePath, type PathLike } from '../model/tree-path.js';
import { toEditableText } from '../model/value-text.js';
import type { StoredValue } from '../model/values/stored-value.js';
import { readValue } from '../model/values/typed-value.js';
import { CellChange } from './cell-change.js';
import type { CellEditable } from './cell-editable.js';
import type { CellHost } from './cell-host.js';
import type { CellNode } from './cell-node.js';
import type { CellTarget, WriteValue } from './cell-target.js';
import { Flyweight, type FlyweightClass, type FlyweightSignals } from './flyweight.js';
import { inset, type Rectangle, type RequestMode, type Size, type SizeRequest } from './geometry.js';

export type CellFlag = 'selected' | 'prelit' | 'insensitive' | 'sorted' | 'focused' | 'expandable' | 'expanded';
/** What a view knows about a cell beyond its properties. */
export type CellFlags = readonly CellFlag[];
export type CellState = 'insensitive' | 'selected' | 'prelight' | 'focused';

/** The signals of all renderers. A renderer with a signal of its own adds it to this interface. */
export interface CellRendererSignals extends FlyweightSignals {
  'editing-started': [editable: CellEditable, path: TreePath];
  'editing-canceled': [];
  /** @internal Rows that it has drawn need another height. */
  'rows-resized': [];
  edited: [path: TreePath, text: string, change: CellChange];
  toggled: [path: TreePath, change: CellChange];
}

/** @internal */
export interface ChangedLevel {
  readonly model: TreeModel;
  readonly parent: TreeIter | null;
  readonly arrived: TreeIter | null;
}

/**
 * @internal Writes pasted texts to some rows, with every other value that depends on them. `model` is the one that
 * holds the rows.
 */
export type TextWriter = (
  model: TreeModel,
  texts: ReadonlyMap<TreeIter, string>,
  columnOf: (property: string) => ColumnRef | undefined,
  write: WriteValue,
) => void;

/** How `commit` departs from its defaults. */
export interface CommitOptions {
  /** Gives what to take in place of the value. What it throws is shown to the user. */
  normalize?(): unknown;
  /** Gives the value to store, in place of the usual conversion to the column's type. What it throws is shown too. */
  convert?(given: unknown): unknown;
  /** Emits the renderer's signal. The default emits `edited`. */
  announce?(change: CellChange): void;
  /** Makes further writes that belong to the same change. */
  alsoWrite?(write: WriteValue): void;
}

const Base = Flyweight as unknown as FlyweightClass<Flyweight<CellRendererSignals>, object>;

/**
 * Measures and draws one kind of cell, for every row in turn. A subclass declares its properties with
 * `CellRenderer.withProperties()`, and overrides `measureWidth`, `measureHeight` and `render`.
 */
export class CellRenderer extends Base.withProperties({
  /** Whether the cell shows and takes up room. */
  visible: prop.boolean(true),
  /** An insensitive cell is dimmed, and cannot be activated or edited. */
  sensitive: prop.boolean(true, { affectsSize: false }),
  /** What a click or a key does to the cell. */
  mode: prop.choice('inert', ['inert', 'activatable', 'editable'], { affectsSize: false }),
  /** Where the content sits in a wider cell, from 0 (start) to 1 (end). */
  xalign: prop.number(0.5, { min: 0, max: 1, affectsSize: false }),
  /** Where the content sits in a taller cell, from 0 (top) to 1 (bottom). */
  yalign: prop.number(0.5, { min: 0, max: 1, affectsSize: false }),
  /** Pixels left and right of the content. */
  xpad: prop.integer(0, { min: 0 }),
  /** Pixels above and below the content. */
  ypad: prop.integer(0, { min: 0 }),
  /** A fixed width with the padding, or -1 to measure the content. */
  width: prop.integer(-1, { min: -1 }),
  /** A fixed height with the padding, or -1 to measure the content. */
  height: prop.integer(-1, { min: -1 }),
  /** Whether the row has children. */
  isExpander: prop.boolean(false),
  /** Whether the row shows its children. */
  isExpanded: prop.boolean(false),
  /** A CSS colour behind the whole cell. */
  cellBackground: prop.string(null, { affectsSize: false, implies: switchesOn('cellBackgroundSet') }),
  /** Whether `cellBackground` applies. */
  cellBackgroundSet: prop.boolean(false, { affectsSize: false }),
}) {
  /** CSS for this renderer's nodes. A view adopts it when it first shows one. */
  static override readonly styles?: string;

  /** @internal Says that a mapping cannot be applied. An element replaces this in order to name itself. */
  reportMapping = (name: string, column: ColumnRef, problem: string): void =>
    console.error(`${this.constructor.name}, ${name} from column ${quote(column)}: ${problem}`);

  /** @internal The cell that was activated last. */
  target: CellTarget | null = null;

  #editor: CellEditable | null = null;
  #path = TreePath.root;
  #rejection: string | null = null;

  get requestMode(): RequestMode {
    return 'height-for-width';
  }

  /** @internal Whether the content breaks into lines at the width of its cell. */
  get breaksIntoLines(): boolean {
    return false;
  }

  getPreferredWidth(host: CellHost): SizeRequest {
    return this.getPreferredWidthForHeight(host, -1);
  }

  getPreferredHeight(host: CellHost): SizeRequest {
    return this.getPreferredHeightForWidth(host, -1);
  }

  getPreferredWidthForHeight(host: CellHost, height: number): SizeRequest {
    if (this.width >= 0) return padded(this.width, 0);
    return padded(this.measureWidth(host, withoutPadding(height, this.ypad)), this.xpad);
  }

  getPreferredHeightForWidth(host: CellHost, width: number): SizeRequest {
    if (this.height >= 0) return padded(this.height, 0);
    return padded(this.measureHeight(host, withoutPadding(width, this.xpad)), this.ypad);
  }

  getPreferredSize(host: CellHost): { minimum: Size; natural: Size } {
    const sizeAt = (which: keyof SizeRequest): Size => {
      if (this.requestMode === 'width-for-height') {
        const height = this.getPreferredHeight(host)[which];
        return { width: this.getPreferredWidthForHeight(host, height)[which], height };
      }
      const width = this.getPreferredWidth(host)[which];
      return { width, height: this.getPreferredHeightForWidth(host, width)[which] };
    };
    return { minimum: sizeAt('minimum'), natural: sizeAt('natural') };
  }

  /** The part of `cellArea` that the content and its padding take up. */
  getAlignedArea(host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    let { width, height } = cellArea;
    if (this.requestMode === 'width-for-height') {
      height = Math.min(height, this.getPreferredHeight(host).natural);
      width = Math.min(width, this.getPreferredWidthForHeight(host, height).natural);
    } else {
      width = Math.min(width, this.getPreferredWidth(host).natural);
      height = Math.min(height, this.getPreferredHeightForWidth(host, width).natural);
    }
    const xalign = host.direction === 'rtl' ? 1 - this.xalign : this.xalign;
    const x = cellArea.x + Math.floor(xalign * (cellArea.width - width));
    const y = cellArea.y + Math.floor(this.yalign * (cellArea.height - height));
    return { x, y, width, height };
  }

  /** Where the node goes. Override it to fill the cell, or to place the node without measuring. */
  getNodeArea(host: CellHost, flags: CellFlags, cellArea: Rectangle): Rectangle {
    return inset(this.getAlignedArea(host, flags, cellArea), this.xpad, this.ypad);
  }

  /** @internal Where content of this size goes in a cell. A fixed `width` or `height` gives it room, and no more. */
  protected alignContent(host: CellHost, cellArea: Rectangle, width: number, height: number): Rectangle {
    const area = inset(cellArea, this.xpad, this.ypad);
    const spareWidth = Math.max(0, area.width - width);
    const spareHeight = Math.max(0, area.height - height);
    area.x += Math.floor((host.direction === 'rtl' ? 1 - this.xalign : this.xalign) * spareWidth);
    area.y += Math.floor(this.yalign * spareHeight);
    area.width -= spareWidth;
    area.height -= spareHeight;
    return area;
  }

  /** The state to draw, from the view's flags and the sensitivity of the renderer and its host. */
  getState(host: CellHost | null, flags: CellFlags = []): CellState[] {
    const state: CellState[] = [];
    if (!this.sensitive || host?.sensitive === false || flags.includes('insensitive')) {
      state.push('insensitive');
    } else {
      if (flags.includes('focused')) state.push('focused');
      if (flags.includes('prelit')) state.push('prelight');
    }
    if (flags.includes('selected')) state.push('selected');
    return state;
  }

  isActivatable(): boolean {
    return this.visible && this.mode !== 'inert';
  }

  // Activating and editing

  /** The properties that typed or pasted text can go to. It goes to the first that follows a column. */
  get typedProperties(): readonly string[] {
    return [];
  }

  /**
   * The value to store in the current row for a text, with no editor open. It throws a message for the user if the text
   * cannot be read or breaks a rule. `stored` is what the column of `property` holds.
   */
  valueFromText(text: string, host: CellHost, stored: StoredValue, _property: string): unknown {
    return readValue(text, stored, { locale: host.locale });
  }

  /** @internal For a cell whose text changes several values. Rows that give the same function are written in one call. */
  get textWriter(): TextWriter | undefined {
    return undefined;
  }

  /** The text that `valueFromText` reads as this value in the current row, with no digit rounded away. */
  textFromValue(value: unknown, _host: CellHost): string {
    return toEditableText(value);
  }

  /** Whether Enter activates the cell, as it does a link, in a row that has nothing to edit. */
  get isLink(): boolean {
    return false;
  }

  /** Whether an editor of this renderer is open. */
  get editing(): boolean {
    return this.#editor !== null;
  }

  /** Whether Tab from another editor opens this one. If not, the cell only gets the focus. */
  get editsOnTab(): boolean {
    return true;
  }

  /**
   * Reacts to a click or a key on an `activatable` cell, and returns whether it did. A pointer event's `x` and `y` are
   * in the coordinates of `cellArea`.
   */
  activate(
    event: Event | null,
    host: CellHost,
    path: PathLike,
    _backgroundArea?: Rectangle,
    cellArea?: Rectangle,
    _flags?: CellFlags,
  ): boolean {
    if (this.mode !== 'activatable') return false;
    this.#path = TreePath.from(path);
    return this.activated(event, host, cellArea ?? { x: 0, y: 0, width: 0, height: 0 });
  }

  /** Makes the editor for an `editable` cell; `null` if there is none. */
  startEditing(
    event: Event | null,
    host: CellHost,
    path: PathLike,
    _backgroundArea?: Rectangle,
    _cellArea?: Rectangle,
    _flags?: CellFlags,
  ): CellEditable | null {
    const editor = this.mode === 'editable' ? this.createEditor(event, host) : null;
    if (editor) this.adoptEditor(editor, TreePath.from(path));
    return editor;
  }

  /** Notes that the editor has closed. To close one, call `stopEditing` on the area. */
  stopEditing(canceled = false): void {
    if (!this.#editor) return;
    this.#editor = null;
    if (canceled) this.emit('editing-canceled');
  }

  /** @internal */
  adoptEditor(editor: CellEditable, path: TreePath): void {
    if (this.#editor === editor) return;
    this.#editor = editor;
    this.#path = path;
    this.#rejection = null;
    this.emit('editing-started', editor, path);
  }

  /** @internal Why the latest commit was refused, if it was. */
  takeRejection(): string | null {
    const rejection = this.#rejection;
    this.#rejection = null;
    return rejection;
  }

  /** What `activate` does. An override usually calls `commit`, and returns true. */
  protected activated(_event: Event | null, _host: CellHost, _cellArea: Rectangle): boolean {
    return false;
  }

  /** Makes an editor for the current row. Its `editing-done` listener usually calls `commit`. */
  protected createEditor(_event: Event | null, _host: CellHost): CellEditable | null {
    return null;
  }

  /**
   * Gives a property of the activated cell a new value from the user: converts it to the type of the mapped column,
   * emits `edited`, and writes it unless a handler objects. Returns whether it was accepted.
   */
  protected commit(property: string, entered: unknown, options: CommitOptions = {}): boolean {
    const { target } = this;
    try {
      const path = target ? target.reference.path : this.#path;
      if (!path) return false;
      const given = options.normalize ? options.normalize() : entered;
      const iter = target?.iter ?? null;
      const row = target && iter ? target.model.getRow(iter) : {};
      const column = target?.columnOf(property)?.name;
      const value = options.convert ? options.convert(given) : target ? target.convert(property, given) : given;
      const change = new CellChange(path, iter, row, value, column, target?.valueOf(property));
      // A handler may move or hide the row, so its place in the data is noted first.
      const source = target && iter ? target.model.sourceOf(iter) : null;
      if (options.announce) options.announce(change);
      else this.emit('edited', path, toEditableText(given), change);
      change.close();
      this.#rejection = change.rejection;
      if (change.defaultPrevented) return false;

      if (!target || !source?.model.iterIsValid(source.iter)) return true;
      const { isMade, rejection } = target.write(change, (write) => {
        // A handler may have put the new value into the model already.
        if (column !== undefined) write(source.model, source.iter, column, value, change.oldValue);
        options.alsoWrite?.(write);
      });
      this.#rejection = rejection;
      return isMade;
    } catch (error) {
      if (this.editing) this.#rejection = messageOf(error);
      else report(error);
      return false;
    }
  }

  // Drawing

  /** The cell as text, for searching, filtering, copying and tooltips. */
  getDisplayText(_host: CellHost): string {
    return '';
  }

  /** The cell as it is copied and exported. A number should be written so that a spreadsheet reads it as one. */
  getExportText(host: CellHost): string {
    return this.getDisplayText(host);
  }

  /** Whether the cell draws nothing in this row. If it is packed with `align`, it then lends its room to a neighbour. */
  isEmpty(_host: CellHost): boolean {
    return false;
  }

  /** Whether `area` is too small to show all of the text. A view then offers it as a tooltip. */
  isTextCut(_host: CellHost, _cellArea: Rectangle): boolean {
    return false;
  }

  /** Runs for each row after its mapped values are applied, for a renderer that reads the model itself. */
  readRow?(model: TreeModel, iter: TreeIter, columnOf: (property: string) => ColumnRef | undefined): void;

  /** @internal The user has added a row to a level or taken one from it. Values that depend on that are written here. */
  levelChanged?(level: ChangedLevel, columnOf: (property: string) => ColumnRef | undefined, write: WriteValue): void;

  /** Whether the cell shows anything of its row. A column of nothing but buttons is left out of exports. */
  get holdsData(): boolean {
    return true;
  }

  /** Whether a filter looks at the display text. That of a check box, say, is not on screen. */
  get isSearched(): boolean {
    return true;
  }

  /** The colour behind the cell, or `null`. */
  get fillColour(): string | null {
    return this.cellBackgroundSet ? this.cellBackground : null;
  }

  /** Prepares a new node. It runs once for each pooled node: the place to add a class, a role or children. */
  setUpNode(_node: CellNode): void {
    // A plain node suits most renderers.
  }

  /** Fills a node for the current row. The node already has the place and size of `area`. */
  render(_node: CellNode, _host: CellHost, _area: Rectangle, _flags: CellFlags): void {
    // The base class draws nothing but its background.
  }

  /** The content's width without padding, as one length or as a range. `forHeight` is -1 if any height will do. */
  protected measureWidth(_host: CellHost, _forHeight: number): number | SizeRequest {
    return 0;
  }

  /** The content's height without padding. `forWidth` is -1 if any width will do. */
  protected measureHeight(_host: CellHost, _forWidth: number): number | SizeRequest {
    return 0;
  }
}

function withoutPadding(length: number, padding: number): number {
  return length < 0 ? -1 : Math.max(0, length - 2 * padding);
}

function padded(content: number | SizeRequest, padding: number): SizeRequest {
  const minimum = typeof content === 'number' ? content : content.minimum;
  const natural = typeof content === 'number' ? content : content.natural;
  return { minimum: Math.ceil(minimum) + 2 * padding, natural: Math.ceil(natural) + 2 * padding };
}
