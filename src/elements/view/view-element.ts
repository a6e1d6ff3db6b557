import { attempt } from '../../base/errors.js';
import { prop, toKebabCase } from '../../base/property.js';
import { DomHost, localeOf } from '../../dom/dom-host.js';
import { create, px } from '../../dom/dom.js';
import { nodeStyles } from '../../dom/node-surface.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { bringAlong } from '../../dom/window-of.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { isChanging } from '../../model/change-queue.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { RowDetail, TreeModel } from '../../model/tree-model.js';
import type { PathLike, TreePath } from '../../model/tree-path.js';
import type { ChangeCause } from '../../state/changes/change-details.js';
import type { ChangePlan } from '../../state/changes/change-plan.js';
import type { ChangeResult } from '../../state/changes/user-changes.js';
import { SELECTION_MODES, type SelectionMode } from '../../state/row-selection.js';
import { TreeSelection } from '../../state/tree-selection.js';
import type { StageColumn } from '../../state/view-column.js';
import { ViewState } from '../../state/view-state.js';
import type { Stage } from '../../viewport/stage.js';
import { describeInner, NAMING_ATTRIBUTES } from '../shared/accessible-name.js';
import { CellElement } from '../shared/cell-element.js';
import { checkColumns } from '../shared/check-columns.js';
import { ModelSource, type ModelLike } from '../shared/model-source.js';
import { probeStyles } from '../shared/probe.js';
import { columnProperty } from '../shared/properties.js';
import { quietly } from '../shared/quiet.js';
import { themeStyles } from '../shared/theme.js';
import type { Table } from '../tree-view/table.js';
import { ViewContext, type ViewFeature } from './context.js';
import { CursorKeys } from './cursor-keys.js';
import { VIEW_PROPERTY_FEATURES, type DragOptions, type SearchEqualFunc } from './feature-apis.js';
import { FeatureSet } from './features.js';
import { keepFrame } from './frame.js';
import { holdCursorInView } from './hold-cursor.js';
import { CORE_ORDER, Input } from './input.js';
import { watchLongPresses } from './long-press.js';
import { Pointer } from './pointer.js';
import { followPrinting } from './printing.js';
import { ViewCore, type CoreOwner } from './view-core.js';
import { viewStyles } from './view.styles.js';

/**
 * What the tree view and the icon view share: a model, a selection, a cursor, and the behaviours that act on those.
 *
 * @fires {CustomEvent<null>} selection-changed - Other rows are selected.
 * @fires {CustomEvent<Partial<RowDetail>>} cursor-changed - The cursor is on another row, or on none.
 * @fires {CustomEvent<MoveCursorDetail>} move-cursor - A key is about to move the cursor. Cancelable.
 * @fires {CustomEvent<null>} select-all - Ctrl+A was pressed. Cancelable.
 * @fires {CustomEvent<null>} unselect-all - Ctrl+Shift+A was pressed. Cancelable.
 * @fires {CustomEvent<null>} start-interactive-search - A search is about to begin. Cancelable.
 * @fires {CustomEvent<ContextMenuDetail>} row-context-menu - The user asked for a menu. Cancel it to keep the browser's own away.
 * @fires {CustomEvent<TooltipDetail>} query-tooltip - A tooltip may show. Set `detail.text` or `detail.markup`, or cancel it.
 * @fires {CustomEvent<RowsDragStartDetail>} rows-drag-start - Rows are about to be dragged. Cancelable.
 * @fires {CustomEvent<RowsDropDetail>} rows-drop - Something was dropped. Cancel it to leave the models as they are.
 * @fires {CustomEvent<CellsChangingDetail>} cells-changing - The user is about to change values or rows. Cancelable.
 * @fires {CustomEvent<RowsChangedDetail>} rows-changed - The user has changed values or rows.
 * @fires {CustomEvent<SlotsChangedDetail>} slots-changed - Other rows need the page's own content, or their values have changed.
 * @fires {CustomEvent<null>} history-changed - `canUndo` or `canRedo` may be different.
 * @fires {CustomEvent<{ changes: RevertedValue[] }>} edit-undone - The user took an edit back.
 * @fires {CustomEvent<{ changes: RevertedValue[] }>} edit-redone - The user made an edit again.
 * @csspart scroller - The element that scrolls, and has the focus.
 * @csspart editor - The editor of a cell.
 * @csspart editor-hint - The renderer's `hint`, or a spin cell's range, under the editor.
 * @csspart editor-error - Why an edit was refused, or could not be saved.
 * @csspart pending - A cell whose value is still being saved.
 * @csspart failed - A cell whose value could not be saved.
 * @csspart search - The entry of a search.
 * @csspart tooltip - A tooltip.
 * @csspart rubberband - The rectangle that selects.
 * @csspart dndtarget - The mark of where a drop will go.
 * @csspart drag-icon - What stands for dragged rows.
 * @csspart status - The message of a view without rows. It is also `empty`, `loading` or `error`.
 * @csspart notice - A passing message, such as why a move was refused.
 * @cssprop --cell-background - The colour behind rows and in popups.
 * @cssprop --cell-color - The colour of text.
 * @cssprop --cell-accent - The colour of selections, check boxes and bars.
 * @cssprop --cell-on-accent - The colour of what is drawn on the accent.
 * @cssprop --cell-dim-color - The colour of headers, placeholders and messages.
 * @cssprop --cell-border-color - The colour of borders, grid lines and separators.
 * @cssprop --cell-hover-background - The colour behind the row under the pointer.
 * @cssprop --cell-focus-color - The colour of focus rings, drop marks and the rubber band.
 * @cssprop --cell-sticky-top - With `fit-content`, how far from the top of the window the header stays.
 * @cssprop --cell-radius - The radius of corners.
 */
export abstract class ViewElement extends CellElement.withProperties({
  /** The field that identifies a row of `rows`. With it, a new array keeps selection, expansion, cursor and editor. */
  rowKey: prop.string(null),
  /** How many rows can be selected. In `browse` the user cannot unselect the one. */
  selectionMode: prop.choice('single', SELECTION_MODES),
  /** Whether one click activates a row, and not two. */
  activateOnSingleClick: prop.boolean(false),
  /** Whether the user can move rows by dragging, and with Alt and the arrow keys. */
  reorderable: prop.boolean(false),
  /** Whether the view is as high as its rows, up to its CSS `max-height`. Without one, the page scrolls it. */
  fitContent: prop.boolean(false),
  /** Whether the page's style sheets apply to the copies of templates, which are then children of the view. */
  pageStyles: prop.boolean(false),
  /** Whether the user can add rows: with Insert, by duplicating with Ctrl+Shift+D, and by pasting past the last. */
  allowInsert: prop.boolean(false),
  /** Whether the user can delete the selected rows, with Delete or Ctrl+Delete. */
  allowDelete: prop.boolean(false),
  /** The model's column that holds each row's tooltip, as Pango markup. */
  tooltipColumn: columnProperty(),
  /** Whether typing searches the rows. */
  enableSearch: prop.boolean(true),
  /** The model's column that typing searches. Without one, a tree view takes the first that holds text, and an icon view what its items show. */
  searchColumn: columnProperty(),
  /** Replaces the test of a search. As in GTK, it returns false for a row that matches. */
  searchEqualFunc: prop.callback<SearchEqualFunc>(),
  /** An input of the page to search with, in place of the view's own. */
  searchEntry: prop.object<HTMLInputElement>(),
}) {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true, slotAssignment: 'manual' };
  static override extraAttributes: readonly string[] = ['model', ...NAMING_ATTRIBUTES];
  static override sheets: readonly string[] = [themeStyles, nodeStyles, probeStyles, viewStyles];

  /** @internal */
  readonly state = new ViewState();
  /** @internal */
  readonly sheet = create('div', { class: 'sheet' });
  /** @internal */
  readonly scroller = create('div', { part: 'scroller', class: 'scroller cells', tabindex: '0' }, this.sheet);
  /** @internal */
  readonly probe = create('div', { class: 'probe' });
  /** @internal */
  readonly host = new DomHost(this.scroller);
  /** @internal */
  readonly input = new Input();
  /** @internal */
  readonly source: ModelSource = new ModelSource(this, (model) => this.modelChanged(model));
  /** @internal */
  abstract readonly stage: Stage;
  /** @internal */
  abstract readonly eventNames: CoreOwner['eventNames'];
  /** @internal */
  declare protected core: ViewCore;
  /** @internal */
  declare protected features: FeatureSet;

  /** The selected rows. */
  readonly selection: TreeSelection<this> = new TreeSelection(this, this.state, {
    catchUp: () => this.catchUp(),
    settingsChanged: () => this.selectionRulesChanged(),
    rowKey: () => this.rowKey,
  });

  /** @internal */
  protected readonly container = new PooledNode(this.scroller);

  /** The model that is shown. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return quietly(() => this.source.refresh());
  }

  set model(model: ModelLike) {
    this.source.model = model;
  }

  /** Rows to show in place of a model, nested by `children`. The view reads them in place and never changes them. */
  get rows(): readonly object[] | null {
    return this.source.rows;
  }

  set rows(rows: readonly object[] | null) {
    this.source.rows = rows;
  }

  /** The first and last rows that show, if only in part; `null` if none does. */
  getVisibleRange(): { start: TreePath; end: TreePath } | null {
    this.flush();
    const { viewport } = this.stage;
    const { rows } = this.state;
    if (rows.count === 0 || viewport.width === 0) return null;
    const [start, end] = this.stage.itemsIn(viewport.anchor.index, viewport.end);
    const [first, last] = [rows.rowFrom(start, 1), rows.rowFrom(end - 1, -1)];
    return first === NONE || rows.indexOf(first) >= end ? null : { start: rows.pathOf(first), end: rows.pathOf(last) };
  }

  /** Lets the user drag rows out of the view, to another view or to the page. */
  enableModelDragSource(options: DragOptions = {}): void {
    this.features.get('drag', 'enableModelDragSource()').enable('source', options);
  }

  /** Lets the user drop rows into the view, from another view or from the page. */
  enableModelDragDest(options: DragOptions = {}): void {
    this.features.get('drag', 'enableModelDragDest()').enable('dest', options);
  }

  /** Adds a row as the user would, so that it gets this path; for `null`, at the end. Returns where it is, if it shows. */
  insertRow(path: PathLike | null = null, values?: object): TreePath | null {
    return this.features.get('row-commands', 'insertRow()').insert(path, values);
  }

  /** Adds a copy after each of these rows, or of the selected ones, as the user would. Returns the copies' paths. */
  duplicateRows(paths?: readonly PathLike[]): TreePath[] {
    return this.features.get('row-commands', 'duplicateRows()').duplicate(paths);
  }

  /** Deletes these rows, or the selected ones, as the user would. Returns whether any went. */
  deleteRows(paths?: readonly PathLike[]): boolean {
    return this.features.get('row-commands', 'deleteRows()').delete(paths);
  }

  /**
   * Changes the model as the user would, such as for a button that acts on the selected rows. What `plan` asks for is done
   * wholly or not at all, between `cells-changing` and `rows-changed` with this `cause`, as one step that can be undone.
   */
  applyChange(cause: ChangeCause, plan: (change: ChangePlan) => void): ChangeResult {
    return new ViewContext(this.core).change(cause, plan);
  }

  /** Whether the user has made a change that `undo` would take back. */
  get canUndo(): boolean {
    return this.features.get('editing', 'canUndo').history.canUndo;
  }

  /** Whether `redo` would make a change again. */
  get canRedo(): boolean {
    return this.features.get('editing', 'canRedo').history.canRedo;
  }

  /** Takes the user's last change back. Returns whether it did. */
  undo(): boolean {
    return this.features.get('editing', 'undo()').history.undo();
  }

  /** Makes the change that was last taken back again. Returns whether it did. */
  redo(): boolean {
    return this.features.get('editing', 'redo()').history.redo();
  }

  /** Plugs a behaviour into this view alone. Returns the function that takes it out again. */
  addFeature(feature: ViewFeature): () => void {
    return this.features.add(feature);
  }

  // For the subclasses and the core

  /** @internal A subclass calls this once it has a stage. Returns the context of the view's own behaviours. */
  protected setUp(table: Table | null = null): ViewContext {
    const { stage, state } = this;
    const core = (this.core = new ViewCore(this, stage, table));
    const context = new ViewContext(core);
    this.features = new FeatureSet(core);
    new CursorKeys(context, core);
    new Pointer(context, core);
    watchLongPresses(context);
    holdCursorInView(state, stage);
    followPrinting(context, core);
    // Without the feature, a cell that looks as if it could be changed would do nothing.
    context.onClick(({ cell }) => this.#expectEditing(cell), CORE_ORDER);
    this.input.activations.add(() => this.#expectEditing(state.cursor), CORE_ORDER);
    this.scroller.addEventListener('focus', () => describeInner(this, this.scroller));
    stage.on('scrolling', () => this.source.checkRows());
    stage.on('preparing', () => this.prepare());
    stage.on('drawn', () => this.container.setAttribute('aria-activedescendant', stage.identifyCursor()));
    state.selection.on('changed', () => {
      this.source.rowsMarked();
      this.fire('selection-changed');
    });
    state.cursor.on('changed', () => {
      const { slot, column } = state.cursor;
      this.source.rowsMarked();
      this.fire('cursor-changed', slot === NONE || state.rows.isGroup(slot) ? {} : core.describe(slot, column));
    });
    return context;
  }

  #expectEditing(cell: { readonly slot: Slot } | null): false {
    const { stage, features } = this;
    if (!cell || features.has('editing')) return false;
    const canChange = stage.columns.some((column) => stage.activatableIn(cell.slot, column).length > 0);
    if (canChange) features.expect('editing', 'Changing a cell');
    return false;
  }

  /** @internal Brings the rows in the DOM, and every size, up to date. */
  flush(): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.stage.viewport.flush();
  }

  /** @internal The row at a path that a caller gave, or `NONE` if it is not shown. */
  slotAt(path: PathLike): Slot {
    this.catchUp();
    return this.state.rows.find(path);
  }

  /** @internal Chooses a row and shows it. With a column, it can begin to edit there. */
  protected placeCursor(
    slot: Slot,
    column: StageColumn | null,
    renderer: CellRenderer | null,
    startEditing: boolean,
    selects = true,
  ): void {
    const { stage } = this;
    const { rows, cursor } = this.state;
    const token = rows.tokenOf(slot);
    const editing = column && startEditing ? this.features.get('editing', 'Starting to edit') : null;
    if (column && renderer && !column.area.hasRenderer(renderer)) {
      throw new Error('The renderer is not in this area. Pack it first.');
    }
    if (this.input.cursorHolds.ask()) return;
    // `focus-changed` names the row that was last applied to the area, so apply this one first.
    if (column && renderer && rows.slotOf(token) !== NONE && stage.hasCells(slot)) stage.load(slot, column);
    const isInCell = stage.entersCellOnClick(rows.slotOf(token)) || cursor.focusedColumn !== null;
    cursor.setColumn(column, isInCell, renderer ?? undefined);
    if (selects) cursor.chooseAlone(rows.slotOf(token));
    else cursor.slot = rows.slotOf(token);
    stage.reveal(cursor.slot, column);
    if (column && cursor.slot !== NONE) editing?.edit(cursor.slot, column, renderer);
  }

  /** @internal */
  protected modelChanged(model: TreeModel | null): void {
    if (this.isConnected) model?.suggestLocale(localeOf(this));
    this.state.rows.model.showRows(this.stage, []);
    this.state.rows.reset(model);
    this.core.send('model-replaced');
  }

  /** @internal */
  protected selectionRulesChanged(): void {
    const { selection, state } = this;
    const { selectFunction } = selection;
    const mayChange = (slot: Slot, isSelected: boolean) => {
      if (!isSelected && state.isSeparator(slot)) return false;
      if (!selectFunction) return true;
      return Boolean(attempt(selectFunction, true, selection, state.rows.model, state.rows.pathOf(slot), isSelected));
    };
    state.selection.mayChange = selectFunction || state.separatorFunc ? mayChange : null;
    this.stage.redraw();
  }

  /** @internal Takes in what the page has changed since the last frame, without drawing. */
  catchUp(): void {
    // In the middle of a change, the model is not ready to be asked or changed.
    if (isChanging()) return;
    this.features.startNew();
    this.syncChildren();
    this.updateRows();
    this.core.send('catching-up');
  }

  /** @internal */
  protected updateRows(): void {
    this.source.checkRows();
  }

  /** @internal Runs before each frame that is more than a scroll. */
  protected prepare(): void {
    this.catchUp();
    const { model, count } = this.state.rows;
    const { searchColumn, tooltipColumn, rowKey } = this;
    if (count > 0) checkColumns(this, model, { searchColumn, tooltipColumn, rowKey: rowKey || -1 });
    this.container.setStyle('--_line', px(this.host.lineHeight()));
    describeInner(this, this.scroller);
    keepFrame(this.root);
    const selectsMany = this.selectionMode === 'multiple' || this.stage.selectsCells;
    this.container.setAttribute('aria-multiselectable', selectsMany ? 'true' : null);
    this.core.send('preparing');
  }

  protected override connected(signal: AbortSignal): void {
    this.state.rows.model.suggestLocale(localeOf(this));
    bringAlong(this, this.scroller, this.probe);
    this.stage.connect(this.probe);
    this.core.connection = signal;
    signal.addEventListener('abort', () => {
      this.core.connection = null;
      this.stage.disconnect();
    });
    this.core.send('connected', signal);
    this.features.startNew();
  }

  protected override readProperty(name: string): unknown {
    return name === 'selectionMode' ? this.selection.mode : super.readProperty(name);
  }

  protected override writeProperty(name: string, given: unknown): void {
    if (name === 'selectionMode') this.selection.mode = (given ?? 'single') as SelectionMode;
    else super.writeProperty(name, given);
  }

  protected override changed(name: string): void {
    const feature = VIEW_PROPERTY_FEATURES[name];
    if (feature) this.features.expect(feature, toKebabCase(name));
    this.core.send('setting-changed', name);
    this.stage.viewport.requestFrame();
  }

  protected override readChildren(): void {
    this.source.refresh();
    this.stage.viewport.requestFrame();
  }

  /** Plain nodes, so that showing a view need not start Lit's template engine. */
  protected override render(): Node[] {
    return [this.scroller, this.probe, ...this.core.status.elements];
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    const longWork = this.core.table?.longWork.pending;
    if (longWork) await longWork;
    this.flush();
    return isComplete;
  }
}

declare global {
  interface HTMLElementEventMap {
    'selection-changed': CustomEvent<null>;
    'cursor-changed': CustomEvent<Partial<RowDetail>>;
  }
}
