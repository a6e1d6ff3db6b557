import { toKebabCase } from '../../base/property.js';
import { Registry } from '../../base/registry.js';
import type { DomHost } from '../../dom/dom-host.js';
import { create } from '../../dom/dom.js';
import type { ColumnRef } from '../../model/columns.js';
import { NONE } from '../../model/slots/slots.js';
import type { Where } from '../../model/conditions/condition.js';
import type { TreeModel } from '../../model/tree-model.js';
import { Expansion } from '../../state/expansion.js';
import { QuickFilter } from '../../state/quick-filter.js';
import type { StageColumn, ViewColumn } from '../../state/view-column.js';
import type { PartFunc, ViewState } from '../../state/view-state.js';
import { TableStage } from '../../viewport/table/table-stage.js';
import type { CellColumn, ColumnOwner } from '../column/column.js';
import type { HostElement } from '../shared/cell-element.js';
import type { ModelSource } from '../shared/model-source.js';
import { COLUMN_PROPERTY_FEATURES } from '../view/feature-apis.js';
import type { Input } from '../view/input.js';
import { ColumnList, groupsOf, type ColumnListOwner } from './column-list.js';
import type { Exporter } from './export-options.js';
import { Header, type HeaderSettings } from './header.js';
import { LongWork } from './long-work.js';
import { Sorter } from './sorter.js';

/** The properties of a column that only its header shows. */
const HEADER_ONLY = [
  'alignment',
  'clickable',
  'hideable',
  'reorderable',
  'resizable',
  'sortColumnId',
  'sortIndicator',
  'sortOrder',
  'widget',
];

/** The properties of a tree view that the table and its features go by. */
export interface TableSettings extends HeaderSettings {
  readonly expanderColumn: CellColumn | null;
  readonly rubberBanding: boolean;
  readonly hoverSelection: boolean;
  readonly hoverExpand: boolean;
  readonly navigation: boolean;
  readonly linkColumn: string;
  readonly currentHref: string | null;
  readonly stickyAncestors: boolean;
  readonly printAll: boolean;
  readonly rowPartColumn: ColumnRef;
  readonly rowPartFunc: PartFunc | null;
  filterText: string;
  where: Where;
}

/** A filter or a grouping as a toolbar shows it, with the way to remove it. */
export interface Chip {
  readonly label: string;
  remove(): void;
}

/** What the table asks of the tree view. */
export interface TableOwner extends HostElement, TableSettings {
  readonly state: ViewState;
  readonly host: DomHost;
  readonly scroller: HTMLElement;
  readonly sheet: HTMLElement;
  readonly source: ModelSource;
  readonly input: Input;
  /** Asks `columnDragFunction`. Either neighbour is `null` at an end. */
  mayDropColumn(column: CellColumn, previous: CellColumn | null, next: CellColumn | null): boolean;
  expectFeature(name: string, user: string): void;
  flush(): void;
}

/** What a tree view has beyond an icon view: columns under a header that sorts, rows that open, and filters. */
export class Table implements ColumnOwner, ColumnListOwner {
  readonly stage: TableStage<CellColumn>;
  readonly columns: ColumnList = new ColumnList(this);
  readonly header: Header;
  readonly sorter: Sorter;
  readonly expansion: Expansion;
  readonly filter: QuickFilter;
  readonly longWork: LongWork;
  /** Columns that features put before the page's own. They hold no data, and are not among `columns`. */
  readonly controlColumns = new Registry<CellColumn>(() => this.outdateColumns());
  /** Each gives the chips of one feature, for a toolbar. They are asked in every frame that is more than a scroll. */
  readonly chips = new Registry<() => Chip[]>(() => this.stage.viewport.requestFrame());
  /** The kinds of file that a toolbar offers. */
  readonly exporters = new Registry<Exporter>();
  /** Whether the stage has yet to hear of a change to the columns. Many changes in a row then cost one pass. */
  #isOutdated = false;

  constructor(readonly view: TableOwner) {
    const { state, host, scroller, sheet, root } = view;
    const header = create('div', { class: 'head', role: 'rowgroup' });
    this.stage = new TableStage(state, host, { scroller, sheet, header }, root);
    this.sorter = new Sorter(state.rows, this.columns, () => this.header.outdate());
    this.header = new Header(header, this.stage, this.sorter, view);
    this.expansion = new Expansion(state.rows, (type, slot) => {
      view.source.rowsMarked();
      return state.rows.isGroup(slot) || view.fire(type, state.rows.describe(slot), type.startsWith('test'));
    });
    this.filter = new QuickFilter(state.rows, this.expansion, state.selection);
    this.longWork = new LongWork(state.rows, view);
    const { cursorHolds } = view.input;
    this.filter.heldRow = () => (cursorHolds.isEmpty ? NONE : state.cursor.slot);
    this.expansion.mayClose = (slot) => !state.rows.isAncestor(slot, this.filter.heldRow()) || !cursorHolds.ask();
    sheet.role = 'rowgroup';
    scroller.prepend(header);
    this.stage.on('resized', () => {
      this.filter.outdate();
      this.header.outdate();
    });
  }

  get settings(): TableSettings {
    return this.view;
  }

  get model(): TreeModel {
    return this.stage.state.rows.model;
  }

  /** The visible columns from the start of the row, with the frozen ones at their edges. */
  get shownColumns(): CellColumn[] {
    this.updateStage();
    return this.stage.layout.visible.map(({ settings }) => settings);
  }

  /** The same without the control columns. */
  get dataColumns(): CellColumn[] {
    return this.shownColumns.filter(({ isControl }) => !isControl);
  }

  /** The element of one of the stage's columns, unless that has left the view. */
  columnOf(column: StageColumn | null): CellColumn | null {
    const element = (column as ViewColumn<CellColumn> | null)?.settings;
    return element?.treeView ? element : null;
  }

  /** Catches up with the columns and with all their renderers. */
  syncColumns(): void {
    this.columns.refresh();
    for (const column of this.columns.all) column.syncChildren();
    this.updateStage();
  }

  /** Tells the stage of the changes to the columns since the last call. */
  updateStage(): void {
    const { stage } = this;
    if (!this.#isOutdated) return;
    const [controls, { all }] = [this.controlColumns.items, this.columns];
    const isAnyFrozen = all.some(({ visible, frozen }) => visible && frozen === 'start');
    for (const control of controls) control.frozen = isAnyFrozen ? 'start' : 'none';
    this.#isOutdated = false;
    stage.layout.all = [...controls, ...all].map(({ viewColumn }) => viewColumn);
    const expander = this.view.expanderColumn?.viewColumn;
    if (expander !== stage.expanderColumn) for (const each of [expander, stage.expanderColumn]) each?.reset();
    stage.expanderColumn = expander;
    stage.columnsChanged();
  }

  /** Makes a column as wide as its header and its cells need. */
  fitColumn(column: CellColumn): void {
    const { viewColumn } = column;
    viewColumn.resize(Math.max(this.stage.measurer.naturalWidthOf(viewColumn), viewColumn.measureHeader()));
    this.stage.viewport.requestFrame();
  }

  outdateColumns(): void {
    this.#isOutdated = true;
    this.header.outdate();
  }

  // For the columns and their list

  refreshColumns(): void {
    this.columns.refresh();
  }

  columnChanged(column: CellColumn, property: string): void {
    if (property === 'sortColumnId') this.sorter.showSortIn(column);
    this.#expectFeature(column, property);
    if (HEADER_ONLY.includes(property)) this.header.outdate();
    else this.outdateColumns();
  }

  clickHeader(column: CellColumn, isAdded: boolean): void {
    if (this.header.isClickable(column) && column.fire('clicked', null, true)) this.sorter.cycle(column, isAdded);
  }

  orderChanged(left: readonly CellColumn[]): void {
    for (const column of left) if (column.owner === this) column.owner = column.treeView = null;
    for (const column of this.columns.all) if (column.owner !== this) this.#adopt(column);
    this.outdateColumns();
    this.view.fire('columns-changed');
  }

  #adopt(column: CellColumn): void {
    column.owner = this;
    column.treeView = this.view.root.host as CellColumn['treeView'];
    this.sorter.showSortIn(column);
    if (groupsOf(column).length > 0) this.view.expectFeature('column-group', '<cell-column-group>');
    // Automatic columns ask for what is there, and do without the rest.
    if (column.parentElement) for (const property in COLUMN_PROPERTY_FEATURES) this.#expectFeature(column, property);
  }

  #expectFeature(column: CellColumn, property: string): void {
    const feature = COLUMN_PROPERTY_FEATURES[property];
    const value: unknown = Reflect.get(column, property);
    if (feature && value && value !== -1) this.view.expectFeature(feature, `<cell-column ${toKebabCase(property)}>`);
  }
}
