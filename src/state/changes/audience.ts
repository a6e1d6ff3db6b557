import type { Verdict } from '../../layout/verdict.js';
import type { TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { ChangeDescriber, type CellsChangingDetail, type ChangeCause } from './change-details.js';
import type { Operation } from './operations.js';

export interface ChangesOwner {
  /** The model that the page gave the view. */
  readonly model: TreeModel | null;
  fire(type: string, detail: unknown, cancelable?: boolean): boolean;
  notify(message: string): void;
}

/** A view that hears of a change. */
export class Audience {
  readonly describer: ChangeDescriber;

  /** With `isOneOfTwo`, it hears only of what concerns its own model. */
  constructor(
    private readonly owner: ChangesOwner,
    private readonly model: TreeModel,
    private readonly isOneOfTwo: boolean,
  ) {
    this.describer = new ChangeDescriber(model);
  }

  /** Fires `cells-changing`, and returns whether the change may be made. */
  ask(
    cause: ChangeCause,
    planned: readonly Operation[],
    reject: CellsChangingDetail['reject'],
    verdict: Verdict,
  ): boolean {
    const own = this.#own(planned);
    const waitUntil = (promise: PromiseLike<unknown>) => verdict.waitUntil(promise);
    const detail = Object.assign(this.describer.before(cause, own), { reject, waitUntil });
    return own.length === 0 || (this.owner.fire('cells-changing', detail, true) && verdict.rejection === null);
  }

  tell(cause: ChangeCause, operations: readonly Operation[]): void {
    const own = this.#own(operations);
    if (own.length === 0) return;
    let rows: object[] | undefined;
    const get = () => (rows ??= this.model.currentRows());
    this.owner.fire(
      'rows-changed',
      Object.defineProperty(this.describer.after(cause, own), 'rows', { get, enumerable: true }),
    );
  }

  #own(operations: readonly Operation[]): readonly Operation[] {
    const source = this.isOneOfTwo && this.model.sourcePlaceOf(TreePath.from(0))?.model;
    return source ? operations.filter(({ model }) => model === source) : operations;
  }
}
