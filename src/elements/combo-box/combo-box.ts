import { html, type TemplateResult } from 'lit';
import { prop, toNumber } from '../../base/property.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { ColumnRef } from '../../model/columns.js';
import { textColumnOf } from '../../model/text-column.js';
import type { RowTest } from '../../model/row-test.js';
import { describeRow, type RowDetail, type TreeIter, type TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { create } from '../../dom/dom.js';
import { nodeStyles } from '../../dom/node-surface.js';
import { ActiveRow } from '../../state/active-row.js';
import type { RowSeparatorFunc } from '../../state/view-state.js';
import { choicesStyles } from '../choices/choices.styles.js';
import { TextFallback } from '../layout/text-fallback.js';
import { accessibleNameOf } from '../shared/accessible-name.js';
import { checkColumns } from '../shared/check-columns.js';
import { ModelSource, type ModelLike } from '../shared/model-source.js';
import { columnProperty } from '../shared/properties.js';
import { themeStyles } from '../shared/theme.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { ComboEntry } from './combo-entry.js';
import { ComboFace } from './combo-face.js';
import { ComboKeys } from './combo-keys.js';
import { ComboPopup } from './combo-popup.js';
import { FormControl } from './form-control.js';

/** An array of more rows than this is not copied before the page has been painted. */
const COPIED_AT_ONCE = 1000;
const POPUP_OPTIONS = ['wrapWidth', 'rowSpanColumn', 'columnSpanColumn', 'rowSeparatorFunc', 'popupFixedWidth'];

export interface FormatEntryTextDetail extends RowDetail {
  /** Assign to this to change what the entry shows. */
  text: string;
}

/**
 * Lets the user choose a row of a model, from a list, a grid or a tree of submenus. It is a form control.
 *
 * @tag cell-combo-box
 * @slot - Renderers packed at the start, or an area element. With none, a column shows as text.
 * @slot end - Renderers packed at the end.
 * @slot model - A store element to choose from.
 * @fires {CustomEvent<Partial<RowDetail>>} changed - Another row or none is active, or the entry was edited, by the user or by a call.
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user has settled on a value.
 * @fires {CustomEvent<FormatEntryTextDetail>} format-entry-text - A row's text is about to go into the entry. Set `detail.text` to change it.
 * @fires {CustomEvent<null>} activate - Enter or Space is about to open the popup. Cancelable.
 * @fires {CustomEvent<null>} popup - A key is about to open the popup. Cancelable.
 * @fires {CustomEvent<null>} popdown - A key is about to close the popup. Cancelable.
 * @fires {CustomEvent<{ scrollType: string }>} move-active - A key is about to move among the rows. Cancelable.
 * @fires {CustomEvent<{ shown: boolean }>} popup-toggled - The popup has opened or closed.
 * @fires {Event} editing-done - As the editor of a cell, it has a result.
 * @fires {Event} remove-widget - As the editor of a cell, it is finished.
 * @csspart button - The frame around the value and the arrow.
 * @csspart cellview - Shows the active row.
 * @csspart entry - The text field of `has-entry` and `filterable`.
 * @csspart placeholder - Shown while there is no value.
 * @csspart arrow - The arrow.
 * @csspart popup - The popup, and each submenu.
 * @csspart scroller - The list in a popup.
 * @csspart item - A row in a popup. It may also be `selected`, `separator`, `placeholder`, `open` or `parent`.
 * @csspart status - The message of a popup without rows.
 * @cssprop --cell-background - The colour behind rows and in popups.
 * @cssprop --cell-color - The colour of text.
 * @cssprop --cell-accent - The colour of selections, check boxes and bars.
 * @cssprop --cell-on-accent - The colour of what is drawn on the accent.
 * @cssprop --cell-dim-color - The colour of headers, placeholders and messages.
 * @cssprop --cell-border-color - The colour of borders, grid lines and separators.
 * @cssprop --cell-hover-background - The colour behind the row under the pointer.
 * @cssprop --cell-focus-color - The colour of focus rings, drop marks and the rubber band.
 * @cssprop --cell-radius - The radius of corners.
 * @cssprop --cell-popup-max-height - The greatest height of a popup.
 */
export class CellComboBox
  extends FormControl.withProperties({
    /** The model's column that holds each row's id. */
    idColumn: columnProperty(),
    /** Whether the user can type any text. */
    hasEntry: prop.boolean(false),
    /** The model's column whose text goes into the entry. Without one, it is the first that holds text. */
    entryTextColumn: columnProperty(),
    /** Whether typing narrows the popup, in a box without an entry. */
    filterable: prop.boolean(false),
    /** Whether there is a frame around it. */
    hasFrame: prop.boolean(true),
    /** Whether the popup can be opened. With `auto`, it can if the model has rows. */
    buttonSensitivity: prop.choice('auto', ['auto', 'on', 'off']),
    /** Whether the popup keeps to the width of the box where its cells allow that, or widens to show all of them. */
    popupFixedWidth: prop.boolean(true),
    /** Makes the popup a grid with this many columns. */
    wrapWidth: prop.integer(0, { min: 0 }),
    /** The model's column that says how many lines of the grid a row takes up. */
    rowSpanColumn: columnProperty(),
    /** The model's column that says how many columns of the grid a row takes up. */
    columnSpanColumn: columnProperty(),
    /** Says which rows are drawn as a line between the others. */
    rowSeparatorFunc: prop.callback<RowSeparatorFunc>(),
    /** Whether the edit of a cell was given up. */
    editingCanceled: prop.boolean(false),
  })
  implements CellEditable
{
  static override extraAttributes = [...FormControl.extraAttributes, 'model', 'active', 'active-id'];
  static override sheets = [themeStyles, nodeStyles, choicesStyles, comboBoxStyles];

  /** @internal */
  readonly row = new ActiveRow(
    () => this.#activeReplaced(),
    () => this.#refresh(),
  );
  /** @internal */
  readonly source: ModelSource = new ModelSource(this, (model) => {
    this.row.model = model;
    this.choices.modelChanged();
    this.#refresh();
  });
  /** @internal */
  readonly frame = create('div', { part: 'button', class: 'frame' });
  /** @internal */
  readonly choices: ComboPopup = new ComboPopup(this);
  /** @internal */
  readonly entry: ComboEntry = new ComboEntry(this);
  /** @internal */
  readonly face: ComboFace = new ComboFace(this);
  /** @internal True between `startEditing` and `removeWidget`. */
  isEditor = false;

  readonly #fallback = new TextFallback();
  #stopWatchingArea: (() => void) | undefined;

  constructor() {
    super();
    new ComboKeys(this);
    this.source.onStatus = () => this.#refresh();
  }

  /** The model to choose from. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return this.source.refresh();
  }

  set model(model: ModelLike) {
    this.source.model = model;
  }

  /** Rows to choose from in place of a model. A new array keeps the active row if that has an id. */
  get rows(): readonly object[] | null {
    return this.source.rows;
  }

  set rows(rows: readonly object[] | null) {
    this.source.rows = rows;
  }

  /** The index of the active row, or of its top-level ancestor; -1 for none. */
  get active(): number {
    this.#catchUp();
    return this.row.path?.indices[0] ?? -1;
  }

  set active(given: number | string | null) {
    this.guard('active', given, () => {
      const index = toNumber(given ?? -1);
      this.#catchUp();
      if (index < 0 || !this.#awaitsRows)
        this.row.iter = index < 0 ? null : (this.model?.iterNthChild(null, index) ?? null);
      else this.row.wish(() => this.source.value?.iterNthChild(null, index));
    });
  }

  /** The active row, at any depth, or `null`. */
  get activeIter(): TreeIter | null {
    this.#catchUp();
    return this.row.iter;
  }

  set activeIter(iter: TreeIter | null) {
    this.#catchUp();
    const model = this.source.value;
    if (iter && model && model.loadStateOf(iter) !== 'ready')
      this.row.wish(() => (model.iterIsValid(iter) ? iter : null));
    else this.row.iter = iter;
  }

  /** The active row's value in the id column, or `null`. Assigning an id that no row has changes nothing. */
  get activeId(): unknown {
    this.#catchUp();
    return this.row.id;
  }

  set activeId(id: unknown) {
    this.#catchUp();
    if (id === null || id === undefined) this.row.iter = null;
    else if (this.#awaitsRows) this.row.wish(toEditableText(id));
    else this.row.iter = this.row.search(this.idColumn, toEditableText(id)) ?? this.row.iter;
  }

  /** The text of the entry if there is one, and otherwise the active id as text. An id may be set before its row exists. */
  get value(): string {
    this.#catchUp();
    if (this.hasEntry) return this.entry.text;
    return toEditableText(this.row.id ?? (this.#awaitsRows ? this.row.awaitedId : null));
  }

  set value(value: unknown) {
    const text = toEditableText(value);
    this.#catchUp();
    // Frameworks assign back what the user has just typed.
    if (this.hasEntry && text && text === this.entry.text) return;
    if (value === null || value === undefined) this.row.iter = null;
    else this.#wishFor(text);
    this.entry.text = text;
    this.#refresh();
  }

  /** What shows the value: the entry, or the cell view. Assign an element to show that in place of the cell view. */
  get child(): Element {
    return this.hasEntry ? this.entry.input : (this.face.child ?? this.face.cellView);
  }

  set child(child: Element | null) {
    this.face.child = child;
    this.requestUpdate();
  }

  /** Whether the popup is open. */
  get popupShown(): boolean {
    return this.choices.isOpen;
  }

  /** Opens the popup. */
  popup(): void {
    this.#catchUp();
    if (this.isConnected) this.performUpdate();
    this.choices.open();
  }

  /** Closes the popup. */
  popdown(): void {
    this.choices.close();
  }

  /** Begins to act as the editor of a cell. */
  startEditing(_event?: Event | null): void {
    this.isEditor = true;
    this.editingCanceled = false;
    if (this.isConnected) this.performUpdate();
    this.control.focus({ preventScroll: true });
    if (this.hasEntry) this.entry.input.select();
    else this.popup();
  }

  /** Fires `editing-done`. */
  editingDone(): void {
    this.dispatchEvent(new Event('editing-done'));
  }

  /** Fires `remove-widget`. */
  removeWidget(): void {
    this.popdown();
    this.dispatchEvent(new Event('remove-widget'));
  }

  // For the controllers

  /** @internal What `rows` are matched by. */
  get rowKey(): string | null {
    return this.source.value?.columns.find(this.idColumn)?.name ?? null;
  }

  /** @internal */
  get textColumn(): ColumnRef | undefined {
    return textColumnOf(this.source.value, this.entryTextColumn);
  }

  /** @internal Says which rows the popup lists, unless it lists all. */
  get offers(): RowTest | null {
    return null;
  }

  /** @internal */
  get shownArea(): CellArea {
    return this.#fallback.areaFor(this.area, this.textColumn);
  }

  /** @internal */
  get control(): HTMLElement {
    return this.hasEntry || this.filterable ? this.entry.input : this.face.element;
  }

  /** @internal */
  get label(): string | null {
    return accessibleNameOf(this, this.labels);
  }

  /** @internal */
  get mayOpen(): boolean {
    this.source.checkRows();
    const hasRows = this.source.value?.mayHaveRows ?? false;
    return (
      !this.matches(':disabled') && (this.buttonSensitivity === 'auto' ? hasRows : this.buttonSensitivity === 'on')
    );
  }

  /** @internal Makes a row active as the user's doing. */
  choose(iter: TreeIter | null): void {
    const [path, text] = [this.row.path, this.entry.text];
    this.row.iter = iter;
    if (iter && path === this.row.path) this.#fillEntry(iter);
    const isChanged = path !== this.row.path || (this.hasEntry && text !== this.entry.text);
    // Closing ends a search, after which a server may no longer have the row loaded.
    this.popdown();
    this.#refresh();
    if (isChanged) this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (isChanged || this.entry.isEdited) this.entry.settle();
  }

  /** @internal The user has edited the text of the entry. */
  entryEdited(): void {
    const hadRow = this.row.path !== null || this.row.unloaded !== null;
    this.row.iter = null;
    if (!hadRow) this.#activeReplaced();
  }

  /** @internal */
  protected get hasValue(): boolean {
    return this.hasEntry || this.#awaitsRows ? this.value !== '' || this.row.path !== null : this.row.path !== null;
  }

  /** @internal */
  protected reset(): void {
    this.popdown();
    this.entry.isEdited = false;
    this.value = this.getAttribute('value');
    for (const name of ['active', 'active-id']) {
      if (this.hasAttribute(name)) this.attributeChangedCallback(name, null, this.getAttribute(name));
    }
  }

  protected override connected(signal: AbortSignal): void {
    this.areaChanged();
    signal.addEventListener('abort', () => {
      this.popdown();
      this.#stopWatchingArea?.();
    });
  }

  /** @internal */
  override areaChanged(): void {
    this.#stopWatchingArea?.();
    if (this.isConnected) this.#stopWatchingArea = this.area.on('changed', () => this.requestUpdate());
    this.requestUpdate();
  }

  protected override readChildren(): void {
    super.readChildren();
    this.source.refresh();
  }

  protected override changed(name: string): void {
    this.row.idColumn = this.idColumn;
    // Attributes come in any order, so a value may have been taken for an id.
    if (name === 'hasEntry' && !this.hasUpdated && this.entry.text) this.#wishFor(this.entry.text);
    if (name === 'idColumn' || name === 'entryTextColumn') this.row.grantWish();
    if ((name === 'hasEntry' || name === 'entryTextColumn') && this.row.iter) this.#fillEntry(this.row.iter);
    if (name === 'disabled' || name === 'buttonSensitivity') this.popdown();
    if (POPUP_OPTIONS.includes(name)) this.choices.optionsChanged();
    this.#refresh();
  }

  protected override render(): TemplateResult {
    return html`${this.frame}`;
  }

  protected override updated(): void {
    const { idColumn, entryTextColumn, rowSpanColumn, columnSpanColumn } = this;
    checkColumns(this, this.source.value, { idColumn, entryTextColumn, rowSpanColumn, columnSpanColumn });
    this.face.update();
    this.entry.update();
    this.choices.describe();
    this.syncForm();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    if (this.face.cellView.isConnected) await this.face.cellView.updateComplete;
    this.choices.update();
    return isComplete;
  }

  /** Whether the rows have yet to arrive, or may be anywhere on a server. */
  get #awaitsRows(): boolean {
    const model = this.source.value;
    if (!model || model.server || this.source.loadState === 'loading') return true;
    return !this.hasUpdated && !model.getIterFirst();
  }

  #wishFor(value: string): void {
    const { row } = this;
    row.wish(this.hasEntry ? () => (value ? row.search(this.textColumn ?? -1, value) : null) : value);
  }

  #catchUp(): void {
    this.syncChildren();
    this.source.checkRows();
    this.row.catchUp();
  }

  #refresh(): void {
    this.requestUpdate();
    if (this.hasUpdated) this.syncForm();
  }

  #activeReplaced(): void {
    const { iter, unloaded } = this.row;
    const model = this.source.value;
    const column = unloaded && this.hasEntry && model?.columns.find(this.textColumn ?? -1);
    if (iter) this.#holdRows();
    if (iter) this.#fillEntry(iter);
    else if (column) this.entry.text = toEditableText(unloaded[column.name]);
    if (iter) this.choices.activeChanged();
    this.#refresh();
    this.fire('changed', iter && model ? describeRow(model, iter) : unloaded ? { row: { ...unloaded } } : {});
  }

  /** Without this, splicing the page's array would put another record in the place of the active row. */
  #holdRows(): void {
    const hold = () => this.source.rowsMarked();
    if ((this.rows?.length ?? 0) > COPIED_AT_ONCE) requestAnimationFrame(() => setTimeout(hold));
    else hold();
  }

  #fillEntry(iter: TreeIter): void {
    const { textColumn } = this;
    const model = this.source.value;
    if (!model || !this.hasEntry) return;
    const text = textColumn === undefined ? '' : toEditableText(model.getValue(iter, textColumn));
    const detail: FormatEntryTextDetail = { ...describeRow(model, iter), text };
    this.fire('format-entry-text', detail, true);
    this.entry.text = detail.text;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-combo-box': CellComboBox;
  }
  interface HTMLElementEventMap {
    activate: CustomEvent<null>;
    popup: CustomEvent<null>;
    popdown: CustomEvent<null>;
    changed: CustomEvent<Partial<RowDetail>>;
    'format-entry-text': CustomEvent<FormatEntryTextDetail>;
    'move-active': CustomEvent<{ scrollType: string }>;
    'popup-toggled': CustomEvent<{ shown: boolean }>;
  }
}
