import { prop } from '../base/property.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { ColumnRef } from '../model/columns.js';
import { ListStore } from '../model/list-store.js';
import { TreeModel, type TreeIter } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { toEditableText } from '../model/value-text.js';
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
interface ComboEditor extends CellEditable {
  model: TreeModel | null;
  hasEntry: boolean;
  entryTextColumn: ColumnRef;
  activeIter: TreeIter | null;
  value: string;
}

/** Shows text, and edits it by a choice from a model. */
export class CellRendererCombo extends CellRendererText.withProperties({
  /** The choices: a model, a store element or its id, or an array. It can be mapped, to differ from row to row. */
  model: prop.object<Choices>({ affectsSize: false }),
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

  protected override createEditor(): CellEditable | null {
    const model = this.#choices();
    const all = model?.columns.all ?? [];
    const column = model?.columns.find(this.textColumn) ?? all.find(({ type }) => type === 'string') ?? all.at(0);
    if (!model && !this.hasEntry) return null;
    const { hasEntry } = this;
    const text = this.text ?? '';
    const textOf = (iter: TreeIter) => (column ? toEditableText(model?.getValue(iter, column.name)) : '');
    const editor = document.createElement('cell-combo-box' as string) as unknown as ComboEditor;
    Object.assign(editor, { hasEntry, model, entryTextColumn: column?.name });
    if (hasEntry) editor.value = text;
    else model?.foreach((_model, _path, iter) => textOf(iter) === text && Boolean((editor.activeIter = iter)));

    editor.addEventListener('changed', (event) => {
      const path = this.target?.reference.path;
      event.stopPropagation();
      if (path && editor.activeIter) this.emit('changed', path, editor.activeIter);
    });
    editor.addEventListener('editing-done', () => {
      if (editor.editingCanceled) return;
      if (hasEntry) this.commit('text', editor.value);
      else if (editor.activeIter) this.commit('text', textOf(editor.activeIter));
    });
    return editor;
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
