import type { CellChange } from '../../layout/cell-change.js';
import type { CellEditable } from '../../layout/cell-editable.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { describeRow, type RowDetail } from '../../model/tree-model.js';
import type { HostElement } from '../shared/cell-element.js';

/** A value that the user gave a cell. Cancelling the event leaves the model as it is. */
export interface ChangeDetail<R = unknown> extends RowDetail<R> {
  /** The new value, in the type of its column. `row` still holds the old one. */
  readonly value: unknown;
  /** Leaves the model as it is, and keeps the editor open with a message. */
  readonly reject: (message: string) => void;
  /** The name of the model's column, or `null` if the renderer follows none. */
  readonly column: string | null;
  readonly oldValue: unknown;
  /** Shows the value at once, marked as pending. If the promise rejects, the value goes back and the cell says why. */
  readonly waitUntil: (promise: PromiseLike<unknown>) => void;
}

export interface EditedDetail<R = unknown> extends ChangeDetail<R> {
  /** What the user typed. */
  readonly text: string;
}

export interface EditingStartedDetail extends RowDetail {
  readonly editable: CellEditable;
}

declare global {
  interface HTMLElementEventMap {
    edited: CustomEvent<EditedDetail>;
    toggled: CustomEvent<ChangeDetail>;
    'editing-started': CustomEvent<EditingStartedDetail>;
    'editing-canceled': CustomEvent<Partial<RowDetail>>;
  }
}

/** Fires a cancelable event for a change. */
export function fireChange(element: HostElement, type: string, change: CellChange, more?: object): void {
  const { path, iter, row, value, column, oldValue } = change;
  const reject = (message: string) => change.reject(message);
  const waitUntil = (promise: PromiseLike<unknown>) => change.waitUntil(promise);
  const detail = { path, iter, row, value, column, oldValue, reject, waitUntil, ...more };
  if (!element.fire(type, detail, true)) change.preventDefault();
}

/** The row that a renderer was last activated on, unless that has gone. */
export function describeTarget({ target }: Pick<CellRenderer, 'target'>): Partial<RowDetail> {
  const iter = target?.iter;
  return iter ? describeRow(target.model, iter) : {};
}

export function forwardSignals(renderer: CellRenderer, element: HostElement): void {
  renderer.on('edited', (_, text, change) => fireChange(element, 'edited', change, { text }));
  renderer.on('toggled', (_, change) => fireChange(element, 'toggled', change));
  renderer.on('editing-started', (editable) =>
    element.fire('editing-started', { ...describeTarget(renderer), editable }),
  );
  renderer.on('editing-canceled', () => element.fire('editing-canceled', describeTarget(renderer)));
}
