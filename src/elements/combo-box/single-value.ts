import { describeRow, type RowDetail, type TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { ActiveRow } from '../../state/active-row.js';
import { ArrayHold } from './array-hold.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboValue, ValueReports } from './combo-value.js';
import { stateOfList, type FormValue } from './form-value.js';
import type { ComboHost } from './settings.js';

export interface FormatEntryTextDetail extends RowDetail {
  /** Assign to this to change what the entry shows. */
  text: string;
}

export interface SingleValueParts {
  readonly host: ComboHost<'idColumn'>;
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  readonly reports: ValueReports;
  closePopup(): void;
}

/** The value of a box that takes one choice: its active row and, with `has-entry`, the text of its entry. */
export class SingleValue implements ComboValue {
  readonly isMultiple = false;
  readonly row = new ActiveRow(
    () => this.#rowReplaced(),
    () => this.parts.reports.touched(),
  );
  readonly #hold: ArrayHold;
  /** Whether the user has typed since the last `change`. */
  #isEdited = false;
  /** Whether the user has cleared the value. The form's state says so, or Back would bring the markup's value again. */
  #isCleared = false;

  constructor(private readonly parts: SingleValueParts) {
    const { rows, entry } = parts;
    this.#hold = new ArrayHold(rows, this.row);
    rows.on('model-replaced', (model) => (this.row.model = model));
    entry.on('typed', () => this.#isTyped && this.#entryEdited());
    entry.on('left', () => this.settle());
  }

  get isWaiting(): boolean {
    return this.row.awaitedId !== null;
  }

  get iter(): TreeIter | null {
    return this.row.iter;
  }

  set iter(iter: TreeIter | null) {
    const { model } = this.parts.rows;
    if (!iter || !model || model.loadStateOf(iter) === 'ready') this.row.iter = iter;
    else this.row.want(() => (model.iterIsValid(iter) ? iter : null));
  }

  get id(): unknown {
    return this.row.id;
  }

  set id(id: unknown) {
    const { row } = this;
    if (id === null || id === undefined) row.iter = null;
    else if (this.parts.rows.areAwaited) row.want(toEditableText(id));
    else row.iter = row.withId(id) ?? row.iter;
  }

  get text(): string {
    return this.#isTyped ? this.parts.entry.text : toEditableText(this.#givenId);
  }

  set text(text: string | null) {
    const { entry, reports } = this.parts;
    // Frameworks assign back what the user has just typed.
    if (this.#isTyped && text && text === entry.text) return;
    if (text === null) this.row.iter = null;
    else this.#want(text);
    entry.text = text ?? '';
    reports.touched();
  }

  get values(): readonly unknown[] {
    const value = this.#isTyped ? this.text || null : this.#givenId;
    return value === null ? [] : [value];
  }

  set values(values: readonly unknown[]) {
    this.text = values.length > 0 ? toEditableText(values[0]) : null;
  }

  get form(): FormValue {
    const { text, iter } = this;
    if (this.#isTyped) return { entries: [text], state: text, isGiven: text !== '' && !this.#isPrompt(iter) };
    const hasValue = iter !== null || this.#givenId !== null;
    return {
      entries: iter && this.parts.rows.options?.isDisabled(iter) ? [] : [text],
      state: hasValue ? text : this.#isCleared ? stateOfList([]) : null,
      isGiven: iter ? !this.#isPrompt(iter) : text !== '',
    };
  }

  setIndex(index: number): void {
    const { rows } = this.parts;
    const find = () => rows.model?.iterNthChild(null, index) ?? null;
    if (index >= 0 && rows.areAwaited) this.row.want(find);
    else this.row.iter = index < 0 ? null : find();
  }

  preselect(iters: readonly TreeIter[]): void {
    if (iters.length > 0) this.row.iter = iters[iters.length - 1];
  }

  catchUp(): void {
    this.row.catchUp();
  }

  choose(iter: TreeIter): void {
    this.#changeForUser(() => {
      const { path } = this.row;
      this.row.iter = iter;
      if (path === this.row.path) this.#fillEntry(iter);
    }, true);
  }

  /** A list of options goes back to its prompt, if it has one. */
  clear(): void {
    this.#isCleared = true;
    const first = this.parts.rows.model?.getIterFirst() ?? null;
    this.#changeForUser(() => {
      if (!this.#isTyped && this.#isPrompt(first)) this.row.iter = first;
      else this.text = null;
    });
  }

  /** Fires `change` if the user has edited the value since the last one. */
  settle(): void {
    if (!this.#isEdited) return;
    this.#isEdited = false;
    this.parts.reports.tell('change');
  }

  /** The form is being reset. */
  forgetEdits(): void {
    this.#isEdited = this.#isCleared = false;
  }

  settingChanged(name: string): void {
    const { row } = this;
    const { host, entry } = this.parts;
    row.idColumn = host.idColumn;
    // Attributes come in any order. A `value` that came before `has-entry` was taken for an id, and is text after all.
    if (name === 'hasEntry' && !host.hasUpdated && entry.text && !entry.isBesideValue) this.#want(entry.text);
    if (name === 'idColumn' || name === 'entryTextColumn') row.findWanted();
    if ((name === 'hasEntry' || name === 'entryTextColumn') && row.iter) this.#fillEntry(row.iter);
  }

  /** Whether the value is the text of the entry. */
  get #isTyped(): boolean {
    return this.parts.entry.purpose === 'value';
  }

  get #givenId(): unknown {
    return this.row.id ?? (this.parts.rows.areAwaited ? this.row.awaitedId : null);
  }

  #isPrompt(iter: TreeIter | null): boolean {
    return iter !== null && (this.parts.rows.options?.isPrompt(iter) ?? false);
  }

  #want(value: string): void {
    const { row } = this;
    const { rows } = this.parts;
    const isOption = (iter: TreeIter) => rows.options?.isOption(iter) ?? true;
    row.want(this.#isTyped ? () => (value ? row.search(rows.textColumn ?? -1, value, isOption) : null) : value);
  }

  #changeForUser(change: () => void, closesPopup = false): void {
    const { reports } = this.parts;
    const [path, text] = [this.row.path, this.text];
    change();
    const isChanged = path !== this.row.path || text !== this.text;
    // Closing ends a search, after which a server may no longer have the row loaded.
    if (closesPopup) this.parts.closePopup();
    reports.touched();
    if (isChanged) reports.tell('input');
    this.#isEdited ||= isChanged;
    this.settle();
  }

  #entryEdited(): void {
    const hadRow = this.row.path !== null || this.row.unloaded !== null;
    this.#isEdited = true;
    this.row.iter = null;
    if (!hadRow) this.#rowReplaced();
  }

  #rowReplaced(): void {
    const { iter, unloaded } = this.row;
    const { rows, entry, reports } = this.parts;
    const { model } = rows;
    const column = unloaded && this.#isTyped && model?.columns.find(rows.textColumn ?? -1);
    this.#hold.follow();
    if (iter) this.#fillEntry(iter);
    else if (column) entry.text = toEditableText(unloaded[column.name]);
    reports.replaced(iter && model ? describeRow(model, iter) : unloaded ? { row: { ...unloaded } } : {});
  }

  #fillEntry(iter: TreeIter): void {
    const { host, entry, rows } = this.parts;
    const { model, textColumn } = rows;
    if (!model || !this.#isTyped) return;
    const text = textColumn === undefined ? '' : toEditableText(model.getValue(iter, textColumn));
    const detail: FormatEntryTextDetail = { ...describeRow(model, iter), text };
    host.fire('format-entry-text', detail, true);
    entry.text = detail.text;
  }
}
