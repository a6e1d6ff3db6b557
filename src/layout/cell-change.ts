import type { Row } from '../model/columns.js';
import type { TreeIter } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';
import { Verdict } from './verdict.js';

/** A value that the user gave a cell. It is written to the model after the handlers have run, unless one objects. */
export class CellChange extends Verdict {
  #isPrevented = false;

  constructor(
    readonly path: TreePath,
    /** `null` only if the renderer was activated outside an area. */
    readonly iter: TreeIter | null,
    /** The row's values before the change. */
    readonly row: Row,
    /** The new value, in the type of its column. */
    readonly value: unknown,
    /** The name of the model's column, or `null` if the renderer follows none. */
    readonly column: string | null = null,
    readonly oldValue?: unknown,
  ) {
    super();
  }

  get defaultPrevented(): boolean {
    return this.#isPrevented || this.rejection !== null;
  }

  /** Leaves the model as it is. An editor closes. */
  preventDefault(): void {
    this.#isPrevented = true;
  }
}
