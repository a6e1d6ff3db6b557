import { followPath, type ModelChange, type ModelObserver } from './model-change.js';
import type { TreeModel } from './tree-model.js';
import { TreePath, type PathLike } from './tree-path.js';

/** A path that follows its row through insertions, removals and reorderings. */
export class TreeRowReference implements ModelObserver {
  #path: TreePath | null;

  constructor(
    readonly model: TreeModel,
    path: PathLike,
  ) {
    this.#path = TreePath.from(path);
    if (!model.getIter(path)) throw new RangeError(`The model has no row at "${this.#path.toString()}".`);
    model.observe(this);
  }

  /** `null` once the row or one of its ancestors has been removed. */
  get path(): TreePath | null {
    return this.#path;
  }

  valid(): boolean {
    return this.#path !== null;
  }

  /** @internal */
  modelChanged(change: ModelChange): void {
    this.#path &&= followPath(this.#path, change);
  }

  /** Keeps Vue from wrapping a reference in a Proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}
