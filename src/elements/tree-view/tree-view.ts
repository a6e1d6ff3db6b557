import { attempt } from '../../base/errors.js';
import { prop } from '../../base/property.js';
import type { CellAttributes } from '../../layout/cell-area.js';
import type { ColumnOf, GivenRow, NameOf, ValuesOf } from '../../model/row-types.js';
import { checkWhere, isSameWhere, type Where } from '../../model/conditions/condition.js';
import { NONE } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { RowDetail, TreeModel } from '../../model/tree-model.js';
import { TreePath, type PathLike } from '../../model/tree-path.js';
import type { PartFunc, RowSeparatorFunc } from '../../state/view-state.js';
import type { CellColumn } from '../column/column.js';
import { rendererOf, type RendererLike } from '../layout/layout-element.js';
import { columnProperty } from '../shared/properties.js';
import type { ModelLike } from '../shared/model-source.js';
import { quietly } from '../shared/quiet.js';
import type { DropPlace, TreeViewState } from '../view/feature-apis.js';
import type { ViewListener } from '../view/row-events.js';
import { createColumn } from './automatic-columns.js';
import type { CsvOptions, SlowExportOptions } from './export-options.js';
import { handleHeaderInput } from './header-input.js';
import { TableElement } from './table-element.js';
import { Table } from './table.js';
import { TreeInput } from './tree-input.js';
import { treeViewStyles } from './tree-view.styles.js';

export interface CellDetail<R = unknown> extends RowDetail<R> {
  readonly column: CellColumn | null;
}

export interface FilterDetail {
  readonly where: Where;
  readonly filterText: string;
}

export interface ExpansionOptions {
  /** Fires one `expansion-changed` in place of two events for each row, which is much quicker. No row can object. */
  readonly quiet?: boolean;
}

/** Says whether a column may be dropped between two others, either of which is `null` at an end. */
export type ColumnDragFunction = (
  view: CellTreeView,
  column: CellColumn,
  previous: CellColumn | null,
  next: CellColumn | null,
) => unknown;

/**
 * Shows a list or tree model in columns. Only the rows in view and the cursor row are in the DOM.
 *
 * @tag cell-tree-view
 * @slot - The `<cell-column>` elements. With none, there is one for each column of the model.
 * @slot model - A store element to show.
 * @slot empty - Shown while the model has no rows.
 * @slot loading - Shown while the rows are loading.
 * @slot error - Shown if they could not be loaded.
 * @fires {CustomEvent<CellDetail>} row-activated - A row was double-clicked, or Enter or Space was pressed on it.
 * @fires {CustomEvent<RowDetail>} test-expand-row - A row is about to open. Cancel it to keep the row closed.
 * @fires {CustomEvent<RowDetail>} test-collapse-row - A row is about to close. Cancel it to keep the row open.
 * @fires {CustomEvent<RowDetail>} row-expanded - A row has opened.
 * @fires {CustomEvent<RowDetail>} row-collapsed - A row has closed.
 * @fires {CustomEvent<{ expanded: boolean }>} expansion-changed - A quiet `expandAll` or `collapseAll` has opened or closed rows.
 * @fires {CustomEvent<null>} columns-changed - Columns were added, removed or moved, or the user hid or showed one.
 * @fires {CustomEvent<FilterDetail>} filter-changed - The user has changed `where` or `filter-text`.
 * @fires {CustomEvent<{ expand: boolean, openAll: boolean }>} expand-collapse-cursor-row - A key is about to open or close the cursor row. Cancelable.
 * @fires {CustomEvent<null>} select-cursor-parent - Backspace is about to go to the parent. Cancelable.
 * @fires {CustomEvent<null>} select-cursor-row - Enter or Space is about to act on the cursor row. Cancelable.
 * @fires {CustomEvent<null>} toggle-cursor-row - Ctrl+Space is about to select or unselect the cursor row. Cancelable.
 * @fires {CustomEvent<LinkClickDetail>} link-click - A row of a navigation tree is about to be followed. Cancel it to go there yourself.
 * @csspart busy - The bar that shows while the user's sort, filter or grouping of very many rows is worked out.
 * @csspart header - The row of headers.
 * @csspart column-group - The header of a `<cell-column-group>`.
 * @csspart button - The header of one column. While it is dragged it is also `dragging`.
 * @csspart sort-indicator - The arrow in the header of a sorted column.
 * @csspart resizer - The edge of a header that resizes its column.
 * @csspart row - A row. It may also be `selected`, `cursor`, `odd`, `separator`, `placeholder`, `group`, `pinned` or `current`.
 * @csspart group-label - The value that a group stands for.
 * @csspart group-count - The number of a group's rows.
 * @csspart total - A total, in a group, a parent or the footer.
 * @csspart footer - The row of grand totals.
 * @csspart cell - One column of one row.
 * @csspart select-all - The check box in the header of a `<cell-select-column>`.
 * @csspart detail - The panel of a `<cell-row-detail>`.
 * @csspart detail-button - The arrow that opens it.
 * @csspart expander - The arrow of a row that has children.
 * @csspart tree-lines - The lines of `enable-tree-lines`.
 * @csspart menu-button - The button in a header that opens its menu.
 * @csspart filter-button - The button in a header that opens its filter. While that is set, it is also `active`.
 * @csspart filter-row - The row of `inline` filters.
 * @csspart filter-field - A field in that row.
 * @csspart popup - The menu of a header. The form of a filter is also `filter`.
 * @cssprop --cell-header-height - The least height of the header, which grows to fit its content.
 * @cssprop --cell-header-background - The colour behind the header.
 * @cssprop --cell-group-background - The colour behind groups and the footer.
 * @cssprop --cell-row-padding - The room above and below a row's cells.
 * @cssprop --cell-row-height - The least height of a row, and its exact height in `fixed-height-mode`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- The interface below only narrows what the class has.
export class CellTreeView<R = unknown> extends TableElement.withProperties({
  /** Whether the headers show. */
  headersVisible: prop.boolean(true),
  /** Whether headers that are clickable, or that have a sort column, react to a click. */
  headersClickable: prop.boolean(true),
  /** Gives all rows the height of the first, and measures none that is out of view. */
  fixedHeightMode: prop.boolean(false),
  /** Whether rows with children have an arrow. */
  showExpanders: prop.boolean(true),
  /** Further pixels of indentation for each level. */
  levelIndentation: prop.integer(0, { min: 0 }),
  /** The column that has the expanders, or its id. Without one it is the first that is visible. */
  expanderColumn: prop.reference<CellColumn>(),
  /** Whether lines join each row to its parent. */
  enableTreeLines: prop.boolean(false),
  /** Which lines are drawn between the cells. */
  enableGridLines: prop.choice('none', ['none', 'horizontal', 'vertical', 'both']),
  /** Whether dragging selects rows, in the selection mode `multiple`. */
  rubberBanding: prop.boolean(false),
  /** Whether the selection follows the pointer, in the modes `single` and `browse`. */
  hoverSelection: prop.boolean(false),
  /** Whether a row opens when the pointer rests on it. */
  hoverExpand: prop.boolean(false),
  /** Shows only the rows with this text in a cell, whatever its case and accents, and their ancestors. */
  filterText: prop.string(''),
  /** Makes a view of one column a navigation tree: it has no header or frame, and its rows are links. */
  navigation: prop.boolean(false),
  /** The model's column that holds each row's address, in a navigation tree. */
  linkColumn: prop.string('href'),
  /** The address of the row that a navigation tree marks as the current page. Without it, that is the window's. */
  currentHref: prop.string(null),
  /** Whether the ancestors of the top row stay in view above it. */
  stickyAncestors: prop.boolean(false),
  /** Whether printing shows every row, with the header on each page, and not only those in view. */
  printAll: prop.boolean(false),
  /** The model's column that holds further parts for each row, separated by spaces. */
  rowPartColumn: columnProperty(),
  /** Gives further parts for a row, separated by spaces. */
  rowPartFunc: prop.callback<PartFunc>(),
  /** Says which rows are drawn as a line between the others. */
  rowSeparatorFunc: prop.callback<RowSeparatorFunc>(),
  /** Says where the user may drop a column. */
  columnDragFunction: prop.callback<ColumnDragFunction>(),
}) {
  static override sheets = [...TableElement.sheets, treeViewStyles];
  static override extraAttributes: readonly string[] = [...TableElement.extraAttributes, 'where'];

  #where = checkWhere(null);

  /** @internal */
  readonly table: Table = new Table(this);
  /** @internal */
  readonly stage = this.table.stage;
  /** @internal */
  readonly eventNames = {
    activated: 'row-activated',
    activateCursor: 'select-cursor-row',
    selectCursor: 'select-cursor-row',
    toggleCursor: 'toggle-cursor-row',
  };

  constructor() {
    super();
    const context = this.setUp(this.table);
    // Columns may be inside groups.
    this.observeChildren({ childList: true, subtree: true });
    new TreeInput(context, this.table);
    handleHeaderInput(context, this.table);
    context.on('drawn', () => this.#drawn());
  }

  /** Conditions that the rows must all meet, besides `filter-text`. The attribute takes them as JSON. */
  get where(): Where<R> {
    return this.#where as Where<R>;
  }

  set where(given: Where<R> | string | null | undefined) {
    const { model } = this;
    const parsed: unknown = typeof given === 'string' ? JSON.parse(given || '[]') : given;
    // A model without columns may still get any.
    const where = checkWhere(parsed, (column) => model?.nColumns && model.columns.get(column));
    if (isSameWhere(where, this.#where)) return;
    this.#where = where;
    this.changed('where');
  }

  // Columns

  /** All columns, hidden ones too, in the order in which they show. */
  get columns(): CellColumn[] {
    quietly(() => this.table.columns.refresh());
    return [...this.table.columns.all];
  }

  /** The number of columns. */
  get nColumns(): number {
    return this.columns.length;
  }

  /** The column at a position, or `null`. */
  getColumn(position: number): CellColumn | null {
    return this.columns[position] ?? null;
  }

  /** Adds a column as the last child. Returns the number of columns. */
  appendColumn(column: CellColumn): number {
    return this.insertColumn(column, -1);
  }

  /** Adds a column at a position, or last for -1. Returns the number of columns. */
  insertColumn(column: CellColumn, position: number): number {
    this.table.columns.insert(column, position);
    return this.nColumns;
  }

  /** Makes a column of one renderer, with mappings such as `{ text: 'name' }`, and inserts it. */
  insertColumnWithAttributes(
    position: number,
    title: string,
    renderer: RendererLike,
    attributes: CellAttributes = {},
  ): number {
    return this.insertColumn(createColumn(title, renderer, attributes), position);
  }

  /** Removes a column. Returns the number that are left. */
  removeColumn(column: CellColumn): number {
    this.table.columns.remove(column);
    return this.nColumns;
  }

  /** Shows a column after another, or first for `null`. The children keep their order. */
  moveColumnAfter(column: CellColumn, baseColumn: CellColumn | null): void {
    this.table.columns.moveAfter(column, baseColumn);
  }

  /** Measures all columns again, and forgets the widths that the user gave them. */
  columnsAutosize(): void {
    for (const { viewColumn } of this.columns) viewColumn.userWidth = null;
    this.stage.invalidate(true);
  }

  // Expansion

  /** Opens a row and, with `openAll`, its descendants. Returns whether any opened. */
  expandRow(path: PathLike, openAll = false): boolean {
    const slot = this.slotAt(path);
    return slot !== NONE && this.table.expansion.expand(slot, openAll);
  }

  /** Opens a row's ancestors, and the row itself. */
  expandToPath(path: PathLike): void {
    this.catchUp();
    this.table.expansion.expandTo(path);
    this.state.rows.outline?.uncover(this.state.rows.find(path));
  }

  /** Opens every row and group. */
  expandAll(options?: ExpansionOptions): void {
    this.#setAllOpen(true, options);
  }

  /** Closes a row and its descendants. Returns whether it closed. */
  collapseRow(path: PathLike): boolean {
    return this.table.expansion.collapse(this.slotAt(path));
  }

  /** Closes every row and group. */
  collapseAll(options?: ExpansionOptions): void {
    this.#setAllOpen(false, options);
  }

  #setAllOpen(expanded: boolean, options?: ExpansionOptions): void {
    this.catchUp();
    const { expansion } = this.table;
    const isQuiet = Boolean(options?.quiet);
    const setGroups = () => this.state.rows.setGroupsOpen(expanded);
    // Groups open before the rows in them, and close after.
    const changes = expanded
      ? [setGroups(), expansion.expandAll(isQuiet)]
      : [expansion.collapseAll(isQuiet), setGroups()];
    if (!isQuiet || !changes.includes(true)) return;
    this.source.rowsMarked();
    this.fire('expansion-changed', { expanded });
  }

  /** Whether a row shows its children. */
  isRowExpanded(path: PathLike): boolean {
    const slot = this.slotAt(path);
    return slot !== NONE && this.state.rows.isExpanded(slot);
  }

  /** Calls `func` for each open row, from the top. */
  mapExpandedRows(func: (view: this, path: TreePath) => void): void {
    this.catchUp();
    for (const path of this.table.expansion.expandedSlots.map((slot) => this.state.rows.pathOf(slot))) func(this, path);
  }

  // Cursor

  /** The row that the keyboard acts on, and the column within it. Either may be `null`, as on a group. */
  getCursor(): { path: TreePath | null; column: CellColumn | null } {
    this.catchUp();
    const { rows, cursor } = this.state;
    return cursor.slot === NONE || rows.isGroup(cursor.slot)
      ? { path: null, column: null }
      : { path: rows.pathOf(cursor.slot), column: this.table.columnOf(cursor.column) };
  }

  /** Puts the cursor on a row, selects it and scrolls to it. With a column, it can also begin to edit. */
  setCursor(path: PathLike, column: CellColumn | null = null, startEditing = false): void {
    this.setCursorOnCell(path, column, null, startEditing);
  }

  /** As `setCursor`, for one of the column's renderers. */
  setCursorOnCell(
    path: PathLike,
    column: CellColumn | null = null,
    cell: RendererLike | null = null,
    startEditing = false,
  ): void {
    const slot = this.slotAt(path);
    if (column) this.table.columns.check(column);
    this.placeCursor(slot, column?.visible ? column.viewColumn : null, cell && rendererOf(cell), startEditing);
  }

  /** Fires `row-activated` for a row. */
  activateRow(path: PathLike, column: CellColumn | null = null): void {
    this.catchUp();
    const { model } = this.state.rows;
    const iter = model.getIter(path);
    if (iter) this.fire('row-activated', { path: TreePath.from(path), iter, row: model.getRow(iter), column });
  }

  /** Whether the user is dragging a rubber band. */
  isRubberBandingActive(): boolean {
    return this.features.has('rubber-band') && this.features.get('rubber-band', 'isRubberBandingActive()').isActive;
  }

  // Dragging

  /** Undoes `enableModelDragSource`, and `reorderable`. */
  unsetRowsDragSource(): void {
    this.features.get('drag', 'unsetRowsDragSource()').disable('source');
  }

  /** Undoes `enableModelDragDest`, and `reorderable`. */
  unsetRowsDragDest(): void {
    this.features.get('drag', 'unsetRowsDragDest()').disable('dest');
  }

  /** The place that is marked for a drop, or `null`. */
  getDragDestRow(): DropPlace | null {
    return this.features.get('drag', 'getDragDestRow()').marked;
  }

  /** Marks a place for a drop, or none for `null`. */
  setDragDestRow(path: PathLike | null, position: DropPosition = 'before'): void {
    this.features.get('drag', 'setDragDestRow()').marked =
      path === null ? null : { path: TreePath.from(path), position };
  }

  /** An element that stands for a row while it is dragged; `null` if the row is not shown. */
  createRowDragIcon(path: PathLike): HTMLElement | null {
    this.table.syncColumns();
    const slot = this.slotAt(path);
    return slot === NONE ? null : this.features.get('drag', 'createRowDragIcon()').createIcon([slot]);
  }

  // Taking things out

  /** The shown rows and columns as CSV, below their titles. Text that a spreadsheet would run as a formula stays text. */
  toCSV(options?: CsvOptions): string {
    return this.features.get('csv-export', 'toCSV()').toCSV(options);
  }

  /** As `toCSV`, but it keeps the page alive, and fetches the rows that a server has not sent or else rejects. */
  fetchCSV(options?: CsvOptions & SlowExportOptions): Promise<string> {
    return this.features.get('csv-export', 'fetchCSV()').fetchCSV(options);
  }

  /** The columns' order, widths, visibility and freezing, and the sort, filters, groups, expansion, selection and scroll position, as JSON. */
  saveState(): TreeViewState {
    return this.features.get('saved-state', 'saveState()').save();
  }

  /** Takes what `saveState` gave, or its JSON text. It passes over columns and rows that have gone, and waits for rows. */
  restoreState(state: TreeViewState | string): void {
    this.features.get('saved-state', 'restoreState()').restore(state);
  }

  // For the table and the base class

  /** @internal */
  mayDropColumn(column: CellColumn, previous: CellColumn | null, next: CellColumn | null): boolean {
    return !this.columnDragFunction || Boolean(attempt(this.columnDragFunction, false, this, column, previous, next));
  }

  /** @internal */
  expectFeature(name: string, user: string): void {
    this.features.expect(name, user);
  }

  /** @internal */
  protected override modelChanged(model: TreeModel | null): void {
    super.modelChanged(model);
    this.table.expansion.keepByKey();
    this.table.sorter.followModel(this.isConnected);
  }

  /** @internal */
  protected override updateRows(): void {
    const { table } = this;
    super.updateRows();
    // Only a filter makes the rows depend on the renderers, which are too many to visit in every call.
    if (table.filter.isActive) table.syncColumns();
    else table.updateStage();
    table.filter.update();
  }

  /** @internal */
  protected override prepare(): void {
    super.prepare();
    const { stage, table } = this;
    table.syncColumns();
    table.header.update();
    this.#checkExpanderColumn();
    // A length in any unit comes back in pixels, without a layout.
    const { minHeight, marginBottom } = getComputedStyle(this.probe);
    const [rowHeight, rowPadding] = [minHeight, marginBottom].map((length) => Math.round(parseFloat(length)) || 0);
    if (rowHeight === stage.rowHeight && rowPadding === stage.rowPadding) return;
    Object.assign(stage, { rowHeight, rowPadding });
    stage.rowHeightsChanged();
  }

  protected override connected(signal: AbortSignal): void {
    super.connected(signal);
    this.table.sorter.followModel(true);
    signal.addEventListener('abort', () => this.table.sorter.followModel(false));
  }

  protected override readChildren(): void {
    super.readChildren();
    this.table.columns.readChildren();
  }

  protected override readProperty(name: string): unknown {
    const value = super.readProperty(name);
    if (name !== 'expanderColumn') return value;
    const visible = this.table.columns.all.filter((column) => column.visible);
    // The names of groups are in this column, and should not scroll away behind a frozen one.
    const frozen = this.state.rows.groupLevels > 0 ? visible.find((column) => column.frozen === 'start') : undefined;
    return visible.find((column) => column === value || column.id === value) ?? frozen ?? visible.at(0) ?? null;
  }

  protected override changed(name: string): void {
    super.changed(name);
    switch (name) {
      case 'expanderColumn':
        this.table.outdateColumns();
        break;
      case 'enableGridLines':
        this.container.setAttribute('data-grid', this.enableGridLines);
        break;
      case 'headersClickable':
        this.table.header.outdate();
        break;
      case 'rowSeparatorFunc':
        this.state.separatorFunc = this.rowSeparatorFunc;
        this.selectionRulesChanged();
        this.stage.rowHeightsChanged();
        break;
      case 'headersVisible':
      case 'fixedHeightMode':
      case 'showExpanders':
      case 'levelIndentation':
      case 'enableTreeLines':
        this.#configureStage();
    }
  }

  #checkExpanderColumn(): void {
    const given = super.readProperty('expanderColumn');
    const { all } = this.table.columns;
    if (typeof given !== 'string' || !given || this.state.rows.count === 0 || all.some(({ id }) => id === given))
      return;
    this.complain('No column has this id.', `expander-column="${given}"`);
  }

  #configureStage(): void {
    const { stage } = this;
    stage.isFixedHeight = this.fixedHeightMode;
    stage.indent.showsExpanders = this.showExpanders;
    stage.indent.levelIndentation = this.levelIndentation;
    stage.indent.showsLines = this.enableTreeLines;
    stage.rowHeightsChanged();
  }

  #drawn(): void {
    const { stage, container } = this;
    this.table.header.place();
    const { isGrid } = stage;
    container.setAttribute('role', isGrid ? (stage.indent.isTree ? 'treegrid' : 'grid') : 'tree');
    const isUncounted = stage.count > 0 && this.state.rows.model.server?.total === null;
    const rowCount = isUncounted ? -1 : stage.count + stage.headerRows + (stage.viewport.footer ? 1 : 0);
    container.setAttribute('aria-rowcount', isGrid ? String(rowCount) : null);
    container.setAttribute('aria-colcount', isGrid ? String(stage.layout.visible.length) : null);
  }
}

/** What the type of a row, as in `CellTreeView<Order>`, makes more exact. */
export interface CellTreeView<R = unknown> {
  get model(): TreeModel<R> | null;
  set model(model: ModelLike<R>);
  get rows(): readonly GivenRow<R>[] | null;
  set rows(rows: readonly GivenRow<R>[] | null);
  rowKey: NameOf<R> | null;
  searchColumn: ColumnOf<R>;
  insertRow(path?: PathLike | null, values?: ValuesOf<R>): TreePath | null;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: ViewListener<this, R, Name>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: ViewListener<this, R, Name>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-tree-view': CellTreeView;
  }
  interface HTMLElementEventMap {
    'row-activated': CustomEvent<CellDetail>;
    'row-expanded': CustomEvent<RowDetail>;
    'row-collapsed': CustomEvent<RowDetail>;
    'test-expand-row': CustomEvent<RowDetail>;
    'test-collapse-row': CustomEvent<RowDetail>;
    'expansion-changed': CustomEvent<{ expanded: boolean }>;
    'columns-changed': CustomEvent<null>;
    'filter-changed': CustomEvent<FilterDetail>;
    'expand-collapse-cursor-row': CustomEvent<{ logical: boolean; expand: boolean; openAll: boolean }>;
    'select-cursor-parent': CustomEvent<null>;
    'select-cursor-row': CustomEvent<{ startEditing: boolean }>;
    'toggle-cursor-row': CustomEvent<{ startEditing: boolean }>;
  }
}
