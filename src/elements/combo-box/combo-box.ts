import { html, type TemplateResult } from 'lit';
import { invalid, toNumber } from '../../base/property.js';
import { nodeStyles } from '../../dom/node-surface.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { RowDetail, TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { choicesStyles } from '../choices/choices.styles.js';
import { checkColumns } from '../shared/check-columns.js';
import type { ModelLike } from '../shared/model-source.js';
import { quietly } from '../shared/quiet.js';
import { themeStyles } from '../shared/theme.js';
import { comboBoxStyles } from './combo-box.styles.js';
import { FormControl } from './form-control.js';
import type { FormValue } from './form-value.js';
import { Picker } from './picker.js';
import { COMBO_PROPERTIES } from './settings.js';
import type { FormatEntryTextDetail } from './single-value.js';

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
 * @fires {CustomEvent<TagDetail>} tag-adding - With `multiple` and `has-entry`, text that no row has is about to become a value. Cancelable.
 * @fires {Event} editing-done - As the editor of a cell, it has a result.
 * @fires {Event} remove-widget - As the editor of a cell, it is finished.
 * @csspart button - The frame around the value and the arrow.
 * @csspart cellview - Shows the active row.
 * @csspart entry - The text field of `has-entry` and `filterable`.
 * @csspart placeholder - Shown while there is no value.
 * @csspart arrow - The arrow.
 * @csspart popup - The popup, and each submenu.
 * @csspart scroller - The list in a popup.
 * @csspart item - A row in a popup. It may also be `selected`, `separator`, `placeholder`, `open`, `parent`, `checked` or `mixed`.
 * @csspart status - The message of a popup without rows. It is also `loading`, `error` or `empty`.
 * @csspart back - Leads out of a submenu that has taken the place of its menu, on a phone.
 * @csspart chip - One of the values of `multiple`.
 * @csspart chip-remove - The button in a chip.
 * @csspart more - The count of the values that have no chip.
 * @csspart tick - The check box in a row, with `multiple`.
 * @csspart choose-all - The button above the rows, with `multiple`.
 * @csspart limit - Says so above the rows once `max-values` is reached.
 * @csspart clear - The button of `clearable`.
 * @csspart expander - The arrow of a row that has children, with `popup-mode="tree"`.
 * @csspart path - The ancestors of a chosen row, with `show-path`.
 * @csspart heading - A heading of `group-column`.
 * @cssprop --cell-background - The colour behind rows and in popups.
 * @cssprop --cell-color - The colour of text.
 * @cssprop --cell-accent - The colour of selections, check boxes and bars.
 * @cssprop --cell-on-accent - The colour of what is drawn on the accent.
 * @cssprop --cell-dim-color - The colour of headers, placeholders and messages.
 * @cssprop --cell-border-color - The colour of borders, grid lines and separators.
 * @cssprop --cell-hover-background - The colour behind the row under the pointer.
 * @cssprop --cell-focus-color - The colour of focus rings, drop marks and the rubber band.
 * @cssprop --cell-radius - The radius of corners.
 * @cssprop --cell-match-background - The colour behind what a search has found.
 * @cssprop --cell-match-color - The colour of that text.
 * @cssprop --cell-popup-max-height - The greatest height of a popup.
 */
export class CellComboBox extends FormControl.withProperties(COMBO_PROPERTIES) implements CellEditable {
  /** @deprecated It belongs to the element's workings. */
  static override extraAttributes = [...FormControl.extraAttributes, 'model', 'active', 'active-id', 'values'];
  /** @deprecated It belongs to the element's workings. Style the parts instead. */
  static override sheets = [themeStyles, nodeStyles, choicesStyles, comboBoxStyles];

  /** @internal */
  protected readonly picker: Picker = new Picker(this);
  #stopWatchingArea: (() => void) | undefined;

  /** The model to choose from. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return quietly(() => this.picker.rows.source.refresh());
  }

  set model(model: ModelLike) {
    this.picker.rows.source.model = model;
  }

  /** Rows to choose from in place of a model. A new array keeps the active row if that has an id. */
  get rows(): readonly object[] | null {
    return this.picker.rows.array;
  }

  set rows(rows: readonly object[] | null) {
    this.picker.rows.array = rows;
  }

  /** The index of the active row, or of its top-level ancestor; -1 for none. */
  get active(): number {
    const { iter } = this.picker.current;
    return (iter ? this.picker.rows.model?.getPath(iter).indices[0] : null) ?? -1;
  }

  set active(given: number | string | null) {
    this.guard('active', given, () => {
      const index = toNumber(given ?? -1);
      this.picker.assign((value) => value.setIndex(index));
    });
  }

  /** The active row, at any depth, or `null`. */
  get activeIter(): TreeIter | null {
    return this.picker.current.iter;
  }

  set activeIter(iter: TreeIter | null) {
    this.picker.assign((value) => (value.iter = iter));
  }

  /** The active row's value in the id column, or `null`. Assigning an id that no row has changes nothing. */
  get activeId(): unknown {
    return this.picker.current.id;
  }

  set activeId(id: unknown) {
    this.picker.assign((value) => (value.id = id));
  }

  /** The text of the entry if there is one, and otherwise the active id as text. An id may be set before its row exists. */
  get value(): string {
    return this.picker.current.text;
  }

  set value(given: unknown) {
    const text = given === null || given === undefined ? null : toEditableText(given);
    this.picker.assign((value) => (value.text = text));
  }

  /**
   * The chosen ids in the order of choosing, each in its own type. They may be set before their rows exist. The attribute
   * takes JSON, or ids between commas.
   */
  get values(): unknown[] {
    return [...this.picker.current.values];
  }

  set values(given: readonly unknown[] | string | null | undefined) {
    this.guard('values', given, () => this.picker.assignValues(toList(given ?? [])));
  }

  /** What shows the value: the entry, or the cell view. Assign an element to show that in place of the cell view. */
  get child(): Element {
    const { entry, face } = this.picker;
    return this.hasEntry ? entry.input : (face.child ?? face.cellView);
  }

  set child(child: Element | null) {
    this.picker.face.child = child;
    this.requestUpdate();
  }

  /** Whether the popup is open. */
  get popupShown(): boolean {
    return this.picker.popup.isOpen;
  }

  /** Opens the popup. */
  popup(): void {
    this.picker.catchUp();
    if (this.isConnected) this.performUpdate();
    this.picker.popup.open();
  }

  /** Closes the popup. */
  popdown(): void {
    this.picker.popup.close();
  }

  /** Begins to act as the editor of a cell. */
  startEditing(_event?: Event | null): void {
    this.picker.isEditor = true;
    this.editingCanceled = false;
    if (this.isConnected) this.performUpdate();
    this.control.focus({ preventScroll: true });
    if (this.hasEntry) this.picker.entry.input.select();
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

  /** @internal What `rows` are matched by. */
  get rowKey(): string | null {
    return this.picker.rows.model?.columns.find(this.idColumn)?.name ?? null;
  }

  // As a control of a form

  /** @internal */
  protected get control(): HTMLElement {
    return this.picker.face.control;
  }

  /** @internal */
  protected get formValue(): FormValue {
    return this.picker.value.form;
  }

  /** @internal */
  protected catchUp(): void {
    this.picker.catchUp();
  }

  /** @internal */
  protected restore(values: readonly string[]): void {
    this.picker.assignValues(values);
  }

  /** @internal */
  protected reset(): void {
    this.popdown();
    this.picker.single.forgetEdits();
    this.value = this.getAttribute('value');
    for (const name of ['active', 'active-id', 'values']) {
      if (this.hasAttribute(name)) this.attributeChangedCallback(name, null, this.getAttribute(name));
    }
  }

  // As an element

  /** @internal */
  override areaChanged(): void {
    this.#stopWatchingArea?.();
    if (this.isConnected) this.#stopWatchingArea = this.area.on('changed', () => this.requestUpdate());
    this.requestUpdate();
  }

  /** @internal Catches up with children that are neither renderers nor a store. */
  protected readOptions(): void {
    // Only a box of texts has any.
  }

  /** @deprecated It belongs to the element's workings. Override `connectedCallback` instead. */
  protected override connected(signal: AbortSignal): void {
    this.areaChanged();
    this.picker.connected(signal);
    signal.addEventListener('abort', () => this.#stopWatchingArea?.());
  }

  /** @deprecated It belongs to the element's workings. */
  protected override readChildren(): void {
    this.picker.readChildren(() => {
      super.readChildren();
      this.picker.rows.source.refresh();
      this.readOptions();
    });
  }

  /** @deprecated It belongs to the element's workings. */
  protected override changed(name: string): void {
    this.picker.settingChanged(name);
    this.refresh();
  }

  protected override render(): TemplateResult {
    return html`${this.picker.frame}`;
  }

  protected override updated(): void {
    const { idColumn, entryTextColumn, rowSpanColumn, columnSpanColumn, groupColumn } = this;
    checkColumns(this, this.picker.rows.model, {
      idColumn,
      entryTextColumn,
      rowSpanColumn,
      columnSpanColumn,
      groupColumn,
    });
    this.picker.update();
    this.syncForm();
    this.describeControl();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    const { face, popup } = this.picker;
    if (face.cellView.isConnected) await face.cellView.updateComplete;
    if (popup.gate) await popup.gate.passed;
    popup.update();
    return isComplete;
  }
}

function toList(given: readonly unknown[] | string): readonly unknown[] {
  let list: unknown = given;
  if (typeof given === 'string')
    list = given.trimStart().startsWith('[') ? JSON.parse(given) : (given.match(/[^,\s]([^,]*[^,\s])?/g) ?? []);
  if (!Array.isArray(list)) throw invalid(given, 'an array of ids');
  return [...(list as unknown[])];
}

export interface TagDetail {
  /** What the user typed. */
  readonly text: string;
  /** Assign to this to change what goes into `values`. */
  value: unknown;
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
    'tag-adding': CustomEvent<TagDetail>;
    'popup-toggled': CustomEvent<{ shown: boolean }>;
  }
}
