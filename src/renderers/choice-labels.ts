import type { ColumnRef } from '../model/columns.js';
import type { ModelObserver } from '../model/model-change.js';
import { textColumnOf } from '../model/text-column.js';
import type { TreeModel } from '../model/tree-model.js';
import { toEditableText } from '../model/value-text.js';
import { RowLookup } from '../state/row-lookup.js';

/** The text of each id in a model of choices. The model is read once, and again after it has changed. */
export class ChoiceLabels implements ModelObserver {
  readonly stop: () => void;
  readonly #labels = new Map<string, string>();
  /** The ids that a server has been asked for. */
  readonly #asked = new Set<string>();
  #isOutdated = true;

  constructor(
    private readonly model: TreeModel,
    readonly idColumn: ColumnRef,
    readonly textColumn: ColumnRef,
    private readonly changed: () => void,
  ) {
    this.stop = model.observe(this);
  }

  /** An id that no row has stands for itself. */
  labelOf(id: string): string {
    if (this.#isOutdated) this.#read();
    return this.#labels.get(id) ?? id;
  }

  /** Asks a server for the row of an id that is on screen, once. */
  seek(id: string): void {
    const { model } = this;
    if (!model.server || this.labelOf(id) !== id || this.#asked.has(id)) return;
    this.#asked.add(id);
    const nameOf = (column: ColumnRef | undefined) => model.columns.find(column ?? -1)?.name;
    new RowLookup(
      model.server,
      () => nameOf(this.idColumn),
      id,
      (row) => {
        const name = nameOf(textColumnOf(model, this.textColumn));
        if (!row || !name) return;
        this.#labels.set(id, toEditableText(row[name]));
        this.changed();
      },
    );
  }

  modelChanged(): void {
    if (!this.#isOutdated) this.changed();
    this.#isOutdated = true;
  }

  #read(): void {
    const { model, idColumn } = this;
    const column = textColumnOf(model, this.textColumn);
    this.#isOutdated = false;
    // A paged model drops rows that still exist, so their labels are kept.
    if (!model.server) this.#labels.clear();
    if (column === undefined || !model.columns.find(idColumn)) return;
    for (const iter of model.loadedRows())
      this.#labels.set(toEditableText(model.getValue(iter, idColumn)), toEditableText(model.getValue(iter, column)));
  }
}
