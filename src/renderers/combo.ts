import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CellNode } from '../layout/cell-node.js';
import type { CellFlags } from '../layout/cell-renderer.js';
import type { Rectangle, SizeRequest } from '../layout/geometry.js';
import type { Column, ColumnRef, ColumnType } from '../model/columns.js';
import { ListStore } from '../model/list-store.js';
import { textColumnOf } from '../model/text-column.js';
import { TreeModel, type TreeIter } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { toEditableText } from '../model/value-text.js';
import type { StoredValue } from '../model/values/stored-value.js';
import { chipStyles, drawChips, widthOfChips } from './cell-chips.js';
import { ChoiceLabels } from './choice-labels.js';
import type { CellEntry } from './editors/entry.js';
import { CellRendererText } from './text/text.js';

declare module '../layout/cell-renderer.js' {
  interface CellRendererSignals {
    /** The user has picked a row of the combo's model, in the cell at `path`. */
    changed: [path: TreePath, iter: TreeIter];
  }
}

/** The choices: a model, a store element or its id, or an array of texts or of rows. */
export type Choices = TreeModel | { readonly model: TreeModel } | string | readonly (string | object)[];

/** What this renderer needs of `<cell-combo-box>`. */
type ComboEditor = CellEntry & { activeIter: TreeIter | null; activeId: unknown; values: unknown[] };

/** The least width of a cell of chips: enough for a few letters and a count. */
const NARROWEST_CHIPS = 80;

const columnOfChoices = () =>
  prop.custom<ColumnRef>('string | number', -1, (value) =>
    /^-?\d+$/.test(String(value)) ? Number(value) : String(value),
  );

/** Shows text, and edits it by a choice from a model. */
export class CellRendererCombo extends CellRendererText.withProperties({
  /** The choices: a model, a store element or its id, or an array. It can be mapped, to differ from row to row. */
  model: prop.reference<Choices>(),
  /** An array of choices in place of `model`, as on a combo box. */
  rows: prop.object<readonly (string | object)[]>({ implies: (rows, assign) => assign('model', rows) }),
  /** The column of `model` that holds the texts. Without one, it is the first that holds text. */
  textColumn: columnOfChoices(),
  /** The column of `model` that holds ids. With one, the cell stores an id, and shows, sorts and is found by its text. */
  idColumn: columnOfChoices(),
  /** Whether the cell holds a list, which it shows as chips. To edit that, import `cell-elements/picker-multiple`. */
  multiple: prop.boolean(false),
  /** Whether the user can also type a text that is not among the choices. With `id-column`, typing only searches. */
  hasEntry: prop.boolean(true, { affectsSize: false }),
}) {
  static override readonly styles: string = chipStyles;

  /** @internal Finds the store element of an id. An element replaces this, to look in its own root. */
  findStore = (id: string): object | null => document.getElementById(id);
  /** @internal Finds the store for each cell that is drawn. An element replaces this, to hear of a store that comes late. */
  followStore = (id: string): object | null => this.findStore(id);
  /** @internal Hears of the choices that an editor is about to get. An element replaces this, to report mistakes. */
  checkChoices: ((model: TreeModel | null) => void) | undefined;

  /** The labels of each model or array of choices. */
  readonly #labels = new WeakMap<object, ChoiceLabels>();
  /** The columns that sort by this renderer's labels, and the model that was last seen to have one. */
  readonly #sortedColumns = new WeakSet<Column>();
  #sorted: { model: WeakRef<TreeModel>; column: string } | undefined;
  #isRedrawDue = false;

  override readRow(model: TreeModel, _iter: TreeIter, columnOf: (property: string) => ColumnRef | undefined): void {
    // No sorting by labels if the choices differ from row to row, or if a server sorts.
    if (this.idColumn === -1 || model.server || (columnOf('model') ?? columnOf('rows')) !== undefined) return;
    const column = model.columns.find(columnOf('text') ?? -1);
    if (!column || this.#sortedColumns.has(column)) return;
    this.#sortedColumns.add(column);
    this.#sorted = { model: new WeakRef(model), column: column.name };
    Object.assign(column, { sortKey: (value: unknown) => this.#labelsOf(value).join(', ') });
    queueMicrotask(() => this.#sortAgain());
  }

  /** @internal The labels may have changed. The work is put off, since this may be called during a change or a frame. */
  labelsChanged(): void {
    if (this.#isRedrawDue) return;
    this.#isRedrawDue = true;
    queueMicrotask(() => {
      this.#isRedrawDue = false;
      this.#sortAgain();
      this.emit('notify', 'idColumn');
    });
  }

  override isTextCut(host: CellHost, cellArea: Rectangle): boolean {
    if (!this.multiple) return super.isTextCut(host, cellArea);
    return widthOfChips(this.#shownLabels, host) > cellArea.width - 2 * this.xpad + 1;
  }

  override render(node: CellNode, host: CellHost, area: Rectangle, flags: CellFlags): void {
    for (const id of this.idColumn === -1 ? [] : this.#idsIn(this.givenValue('text')))
      this.#choiceLabels?.seek(toEditableText(id));
    super.render(node, host, area, flags);
    const labels = this.multiple ? this.#shownLabels : [];
    if (labels.length === 0) return;
    node.element.replaceChildren(...drawChips(labels, host, area.width));
    node.changed('lines', undefined);
    node.setAttribute('data-clip', '');
  }

  protected override plainText(host: CellHost): string {
    return this.multiple || this.idColumn !== -1 ? this.#shownLabels.join(', ') : super.plainText(host);
  }

  protected override measureWidth(host: CellHost): number | SizeRequest {
    const natural = this.multiple ? widthOfChips(this.#shownLabels, host) : 0;
    return natural > 0 ? { minimum: Math.min(natural, NARROWEST_CHIPS), natural } : super.measureWidth(host);
  }

  /** Without an entry, pasted text must be one of the choices too. */
  override valueFromText(text: string, host: CellHost, stored: StoredValue, property: string): unknown {
    if (this.multiple || this.idColumn !== -1) return this.#idsFromText(text, stored);
    const value = super.valueFromText(text, host, stored, property);
    if (this.hasEntry || text === '') return value;
    const model = this.#choices;
    const column = model?.columns.find(textColumnOf(model, this.textColumn) ?? 0)?.name ?? '';
    const texts = [text, toEditableText(value)];
    for (const row of model ?? []) if (texts.includes(toEditableText(row[column]))) return value;
    throw new RangeError(words.notAChoice(text));
  }

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable | null {
    const model = this.#choices;
    const storesIds = this.idColumn !== -1;
    const hasEntry = this.hasEntry && !storesIds;
    this.checkChoices?.(model);
    if (!model && !hasEntry) return null;
    const column = textColumnOf(model, this.textColumn) ?? model?.columnNames[0];
    const editor = document.createElement('cell-combo-box' as string) as unknown as ComboEditor;
    // A cell may be much narrower than its choices.
    Object.assign(editor, { hasEntry, model, entryTextColumn: column, popupFixedWidth: false });
    // With the texts as the ids, the value is a text with or without an entry.
    Object.assign(editor, { idColumn: storesIds ? this.idColumn : column, filterable: this.hasEntry && storesIds });
    // A pasted text has labels, and an editor's `value` is only its first id.
    if (storesIds || this.multiple) editor.offer = (_text, value) => (editor.values = this.#idsIn(value));
    const finish = this.multiple
      ? this.#editList(editor)
      : storesIds
        ? this.#editId(editor)
        : this.#editText(editor, hasEntry);

    editor.addEventListener('changed', (event) => {
      const path = this.target?.reference.path;
      const { iter } = (event as CustomEvent<{ iter?: TreeIter }>).detail;
      event.stopPropagation();
      if (path && iter) this.emit('changed', path, iter);
    });
    editor.addEventListener('editing-done', () => editor.editingCanceled || finish());
    return this.dress(editor, host);
  }

  // Each of these gives an editor the cell's value, and returns the function that writes the result back.

  #editText(editor: ComboEditor, takesAnyText: boolean): () => void {
    const { text, commit } = this.beginTextEdit();
    editor.value = text;
    return () => (takesAnyText || editor.activeIter) && commit(editor.value);
  }

  #editId(editor: ComboEditor): () => void {
    editor.values = this.#idsIn(this.givenValue('text'));
    return () => editor.activeId !== null && this.commit('text', editor.activeId);
  }

  #editList(editor: ComboEditor): () => void {
    const before = this.givenValue('text');
    const ids = this.#idsIn(before);
    const column = this.target?.columnOf('text');
    const isText = isListAsText(before, column?.isGuess ? undefined : column?.type);
    Object.assign(editor, { multiple: true, chipOverflow: 'fold', values: ids });
    return () => {
      const { values } = editor;
      const isSame =
        values.length === ids.length && values.every((id, at) => toEditableText(id) === toEditableText(ids[at]));
      if (!isSame) this.commit('text', isText ? values.map(toEditableText).join(', ') : values);
    };
  }

  get #choices(): TreeModel | null {
    return toModel(typeof this.model === 'string' ? this.findStore(this.model) : this.model);
  }

  /** Pasted text names the choices by their labels, as the cell shows them, or by their ids. */
  #idsFromText(text: string, stored: StoredValue): unknown {
    const model = this.#choices;
    const labelColumn = textColumnOf(model, this.textColumn);
    const idColumn = this.idColumn === -1 ? labelColumn : this.idColumn;
    const idOf = (name: string): unknown => {
      if (this.hasEntry && this.idColumn === -1) return name;
      for (const column of [labelColumn, idColumn]) {
        if (!model || column === undefined || idColumn === undefined) break;
        for (const iter of model.loadedRows())
          if (toEditableText(model.getValue(iter, column)) === name) return model.getValue(iter, idColumn);
      }
      throw new RangeError(words.notAChoice(name));
    };
    const ids = this.#idsIn(text.trim()).map((name) => idOf(String(name)));
    if (!this.multiple) return ids.at(0) ?? null;
    return isListAsText(stored.likely(), stored.type) ? ids.map(toEditableText).join(', ') : ids;
  }

  get #shownLabels(): string[] {
    return this.#labelsOf(this.givenValue('text'));
  }

  #labelsOf(value: unknown): string[] {
    const labels = this.#choiceLabels;
    return this.#idsIn(value).map((id) => labels?.labelOf(toEditableText(id)) ?? toEditableText(id));
  }

  /** A list may also be stored as text with commas. */
  #idsIn(value: unknown): unknown[] {
    if (value === null || value === undefined || value === '') return [];
    if (Array.isArray(value)) return value;
    return this.multiple && typeof value === 'string' ? value.split(',').flatMap((id) => id.trim() || []) : [value];
  }

  get #choiceLabels(): ChoiceLabels | null {
    const { idColumn, textColumn } = this;
    const given = idColumn === -1 ? null : typeof this.model === 'string' ? this.followStore(this.model) : this.model;
    const key = Array.isArray(given) ? (given as object) : toModel(given);
    const known = key && this.#labels.get(key);
    if (known?.idColumn === idColumn && known.textColumn === textColumn) return known;
    const model = toModel(given);
    if (!key || !model) return null;
    known?.stop();
    const labels = new ChoiceLabels(model, idColumn, textColumn, () => this.labelsChanged());
    this.#labels.set(key, labels);
    // New labels may put the rows in another order.
    if (this.#sorted) queueMicrotask(() => this.#sortAgain());
    return labels;
  }

  #sortAgain(): void {
    if (this.#sorted) this.#sorted.model.deref()?.sortKeysChanged(this.#sorted.column);
  }
}

function isListAsText(example: unknown, type: ColumnType | undefined): boolean {
  return typeof example === 'string' || (!Array.isArray(example) && type === 'string');
}

function toModel(given: unknown): TreeModel | null {
  if (given instanceof TreeModel) return given;
  if (!Array.isArray(given)) return (given as { model?: TreeModel } | null)?.model ?? null;
  return ListStore.from(
    given.map((choice: unknown) => (typeof choice === 'object' && choice ? choice : { text: toEditableText(choice) })),
  );
}
