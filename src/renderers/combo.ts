import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import type { ColumnRef } from '../model/columns.js';
import { ListStore } from '../model/list-store.js';
import { textColumnOf } from '../model/text-column.js';
import { TreeModel, type TreeIter } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { toEditableText } from '../model/value-text.js';
import type { StoredValue } from '../model/values/stored-value.js';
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
type ComboEditor = CellEntry & { activeIter: TreeIter | null };

/** Shows text, and edits it by a choice from a model. */
export class CellRendererCombo extends CellRendererText.withProperties({
  /** The choices: a model, a store element or its id, or an array. It can be mapped, to differ from row to row. */
  model: prop.reference<Choices>({ affectsSize: false }),
  /** The column of `model` that holds the texts. Without one, it is the first that holds text. */
  textColumn: prop.custom<ColumnRef>(
    'string | number',
    -1,
    (value) => (/^-?\d+$/.test(String(value)) ? Number(value) : String(value)),
    {
      affectsSize: false,
    },
  ),
  /** Whether the user can also type a text that is not among the choices. */
  hasEntry: prop.boolean(true, { affectsSize: false }),
}) {
  /** @internal Finds the store element of an id. An element replaces this, to look in its own root. */
  findStore = (id: string): Element | null => document.getElementById(id);
  /** @internal Hears of the choices that an editor is about to get. An element replaces this, to report mistakes. */
  checkChoices: ((model: TreeModel | null) => void) | undefined;

  /** Without an entry, pasted text must be one of the choices too. */
  override valueFromText(text: string, host: CellHost, stored: StoredValue, property: string): unknown {
    const value = super.valueFromText(text, host, stored, property);
    if (this.hasEntry || text === '') return value;
    const model = this.#choices();
    const column = model?.columns.find(textColumnOf(model, this.textColumn) ?? 0)?.name ?? '';
    const texts = [text, toEditableText(value)];
    for (const row of model ?? []) if (texts.includes(toEditableText(row[column]))) return value;
    throw new RangeError(words.notAChoice(text));
  }

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable | null {
    const model = this.#choices();
    const { hasEntry } = this;
    this.checkChoices?.(model);
    if (!model && !hasEntry) return null;
    const { text, commit } = this.beginTextEdit();
    const column = textColumnOf(model, this.textColumn) ?? model?.columnNames[0];
    const editor = document.createElement('cell-combo-box' as string) as unknown as ComboEditor;
    // A cell may be much narrower than its choices.
    Object.assign(editor, { hasEntry, model, entryTextColumn: column, popupFixedWidth: false });
    // With the texts as the ids, the value is a text with or without an entry.
    Object.assign(editor, { idColumn: column, value: text });

    editor.addEventListener('changed', (event) => {
      const path = this.target?.reference.path;
      event.stopPropagation();
      if (path && editor.activeIter) this.emit('changed', path, editor.activeIter);
    });
    editor.addEventListener('editing-done', () => {
      if (!editor.editingCanceled && (hasEntry || editor.activeIter)) commit(editor.value);
    });
    return this.dress(editor, host);
  }

  #choices(): TreeModel | null {
    const given: unknown = typeof this.model === 'string' ? this.findStore(this.model) : this.model;
    if (given instanceof TreeModel) return given;
    if (!Array.isArray(given)) return (given as { model?: TreeModel } | null)?.model ?? null;
    return ListStore.from(
      given.map((choice: unknown) =>
        typeof choice === 'object' && choice ? choice : { text: toEditableText(choice) },
      ),
    );
  }
}
