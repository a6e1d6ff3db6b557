import type { ViewContext } from '../../elements/view/context.js';
import type { CellWrite } from '../../layout/cell-target.js';
import { describeRow, type RowDetail } from '../../model/tree-model.js';
import { EditHistory } from './edit-history.js';

/** One value that undoing or redoing has set. */
export interface RevertedValue extends RowDetail {
  readonly column: string;
  readonly value: unknown;
}

/** Takes the user's changes back on Ctrl+Z, and makes them again. */
export function undo(context: ViewContext): void {
  const history = new EditHistory();
  const announce = (type: string, writes: readonly CellWrite[]) => {
    const changes = writes.map(({ model, iter, column, after }) => ({
      ...describeRow(model, iter),
      column,
      value: after,
    }));
    if (changes.length > 0) context.fire(type, { changes });
  };
  context.keep(context.changes.on('made', ({ writes }) => history.record(writes)));
  context.on('model-replaced', () => history.clear());
  // The keys are taken even with nothing to undo, or the browser would undo in some other field of the page.
  context.bindKey('Mod+z', () => announce('edit-undone', history.undo()));
  context.bindKey('Mod+Shift+z Mod+y', () => announce('edit-redone', history.redo()));
}

declare global {
  interface HTMLElementEventMap {
    'edit-undone': CustomEvent<{ changes: RevertedValue[] }>;
    'edit-redone': CustomEvent<{ changes: RevertedValue[] }>;
  }
}
