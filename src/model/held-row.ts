import { SlotModel } from './slots/slot-model.js';
import type { TreeIter, TreeModel } from './tree-model.js';
import type { TreePath } from './tree-path.js';
import { TreeRowReference } from './tree-row-reference.js';

/**
 * A row that is held while the model changes. The library's own models know where an iter's row is, so holding
 * thousands of rows adds nothing to the cost of a change, as a `TreeRowReference` for each would.
 */
export class HeldRow {
  readonly #iter: TreeIter | null;
  readonly #reference: TreeRowReference | null;

  constructor(
    readonly model: TreeModel,
    path: TreePath,
  ) {
    this.#iter = model.getIter(path);
    this.#reference = this.#iter && !(model instanceof SlotModel) ? new TreeRowReference(model, path) : null;
  }

  /** `null` once the row has gone. */
  get iter(): TreeIter | null {
    if (this.#reference) return this.#reference.path && this.model.getIter(this.#reference.path);
    return this.#iter && this.model.iterIsValid(this.#iter) ? this.#iter : null;
  }

  get path(): TreePath | null {
    const { iter } = this;
    return iter ? this.model.getPath(iter) : null;
  }
}
