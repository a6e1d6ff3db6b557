import { isSameValue } from '../../layout/cell-target.js';
import type { ColumnRef } from '../../model/columns.js';
import { changesRows } from '../../model/row-editing.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { placeAt, type Operation } from './operations.js';

/** Collects what one action of the user will do. Nothing is written until it is whole. Rows are those of `model`. */
export class ChangePlan {
  /** @internal */
  readonly operations: Operation[] = [];

  /** @internal */
  constructor(readonly model: TreeModel) {}

  /** `text` is what the user typed for the value. A model that cannot be set is left alone. */
  set(iter: TreeIter, column: ColumnRef, value: unknown, text?: string): void {
    const { model, iter: row } = this.model.sourceOf(iter);
    this.setInSource(model, row, this.model.columns.get(column).name, value, text);
  }

  /** @internal For a row of the model that holds the data, which a filter may hide. */
  setInSource(model: TreeModel, row: TreeIter, name: string, value: unknown, text?: string): void {
    const before = model.getValue(row, name);
    if (!model.isEditable || isSameValue(before, value)) return;
    this.operations.push({ type: 'set', model, iter: row, column: name, before, after: value, text });
  }

  /** Adds a row before the child that now has `position`. With -1, or past the end, it becomes the last. */
  insert(parent: TreeIter | null, position: number, values: object = {}): void {
    const count = this.model.iterNChildren(parent);
    const above = parent ? this.model.getPath(parent) : TreePath.root;
    const place = this.model.sourcePlaceOf(above.appendIndex(position < 0 ? count : Math.min(position, count)));
    if (!place || !changesRows(place.model)) throw new Error('Rows cannot be added to this model.');
    this.operations.push({ type: 'insert', model: place.model, place: placeAt(place), branch: { ...values } });
  }

  /** Removes a row with its descendants. */
  remove(iter: TreeIter): void {
    const source = this.model.sourceOf(iter);
    if (!changesRows(source.model)) throw new Error('Rows cannot be removed from this model.');
    if (source.model.server?.isGroup(source.iter) || source.model.loadStateOf(source.iter) !== 'ready') {
      throw new Error('Only rows that have loaded can be removed.');
    }
    this.operations.push({ type: 'remove', ...source });
  }
}
