import type { Row } from '../model/columns.js';
import type { TreeIter } from '../model/tree-model.js';
import type { TreePath } from '../model/tree-path.js';

/** A value that the user gave a cell. It is written to the model after the handlers have run, unless one objects. */
export class CellChange {
  #isPrevented = false;
  #rejection: string | null = null;

  constructor(
    readonly path: TreePath,
    /** `null` only if the renderer was activated outside an area. */
    readonly iter: TreeIter | null,
    /** The row's values before the change. */
    readonly row: Row,
    /** The new value, in the type of its column. */
    readonly value: unknown,
  ) {}

  get defaultPrevented(): boolean {
    return this.#isPrevented;
  }

  /** The message given to `reject`, or `null`. */
  get rejection(): string | null {
    return this.#rejection;
  }

  /** Leaves the model as it is. An editor closes. */
  preventDefault(): void {
    this.#isPrevented = true;
  }

  /** Leaves the model as it is. An editor stays open and shows the message. */
  reject(message: string): void {
    this.#isPrevented = true;
    this.#rejection = message;
  }
}
