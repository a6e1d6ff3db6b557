import { invalid } from '../../base/property.js';
import { chooseRows } from '../../elements/view/choose-rows.js';
import type { ViewContext } from '../../elements/view/context.js';
import { remarkOnHiddenRows } from '../../elements/view/hidden-rows.js';
import { changesRows } from '../../model/row-editing.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { outermostOf, TreePath, type PathLike } from '../../model/tree-path.js';
import type { ChangeCause } from '../../state/changes/change-details.js';
import type { ChangePlan } from '../../state/changes/change-plan.js';

/** These keys are offered after those of a range selection, in which Delete clears cells. */
const ORDER = 50;

/** Adds, duplicates and deletes rows for the user: by the view's methods and, where the page allows it, by keys. */
export class RowCommands {
  constructor(private readonly context: ViewContext) {
    const { settings } = context;
    context.bindKey('Insert Mod+Shift+Enter', () => settings.allowInsert && this.#insertAtCursor(), ORDER);
    context.bindKey('Mod+Shift+d', () => settings.allowInsert && void this.duplicate(), ORDER);
    context.bindKey('Delete Mod+Delete Mod+Backspace', () => settings.allowDelete && void this.delete(), ORDER);
  }

  insert(given: PathLike | null, values: object = {}): TreePath | null {
    const { model } = this.context;
    const path = given === null ? null : TreePath.from(given);
    const parent = path && model.getIter(path.up() ?? path);
    if (path && path.depth !== 1 && !parent) throw new RangeError(`The model has no parent for "${path.toString()}".`);
    if (typeof values !== 'object' || !(values as unknown)) throw invalid(values, 'an object of values');
    return this.#add('insert', 1, (change) => change.insert(parent, path?.index ?? -1, values)).at(0) ?? null;
  }

  duplicate(paths?: readonly PathLike[]): TreePath[] {
    const { model, settings } = this.context;
    const iters = this.#itersOf(paths);
    return this.#add('duplicate', iters.length, (change) => {
      for (const iter of iters) {
        const source = model.sourceOf(iter);
        const branch = changesRows(source.model) ? source.model.branchOf(source.iter) : {};
        // A key names one row. A listener of `cells-changing` can give the copy its own.
        if (settings.rowKey && settings.rowKey in branch) branch[settings.rowKey] = null;
        change.insert(model.iterParent(iter), model.iterIndex(iter) + 1, branch);
      }
    });
  }

  delete(paths?: readonly PathLike[]): boolean {
    const { context } = this;
    const iters = this.#itersOf(paths);
    if (iters.length === 0 || !context.releaseCursor()) return false;
    const remove = (change: ChangePlan) =>
      iters.forEach((iter) => change.model.iterIsValid(iter) && change.remove(iter));
    return context.change('delete', remove).isMade;
  }

  #insertAtCursor(): void {
    const { cursor, rows } = this.context.state;
    const path = this.insert(
      cursor.slot === NONE || rows.isGroup(cursor.slot) ? null : rows.pathOf(cursor.slot).next(),
    );
    if (path && rows.find(path) === cursor.slot) this.context.input.activations.ask('editable');
  }

  #add(cause: ChangeCause, count: number, plan: (change: ChangePlan) => void): TreePath[] {
    const { context } = this;
    if (!context.releaseCursor()) return [];
    const { isMade, inserted } = context.change(cause, plan);
    if (inserted.length > 0) chooseRows(context, inserted);
    const remark = isMade && remarkOnHiddenRows(context, count, inserted);
    if (remark) context.notify(remark);
    return inserted.flatMap((iter) => context.shownPathOf(iter) ?? []);
  }

  /** The given rows, or the selected ones, in tree order. A row whose ancestor is among them is left out. */
  #itersOf(given: readonly PathLike[] | undefined): TreeIter[] {
    const { model, selection } = this.context;
    if (given && !Array.isArray(given)) throw invalid(given, 'an array of paths');
    const paths = (given?.map((path: PathLike) => TreePath.from(path)) ?? selection.getSelectedRows()).sort((a, b) =>
      a.compare(b),
    );
    return outermostOf(paths).map((path) => {
      const iter = model.getIter(path);
      if (!iter) throw new RangeError(`The model has no row at "${path.toString()}".`);
      return iter;
    });
  }
}
