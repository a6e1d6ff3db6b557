import type { RowDetail, TreeIter } from '../../model/tree-model.js';
import type { FormValue } from './form-value.js';

/** The value of a combo box. It is one row or text, unless a feature puts another kind in its place. */
export interface ComboValue {
  /** Whether choosing a row adds it or takes it away, so that the popup stays open. */
  readonly isMultiple: boolean;
  /** Whether the page has asked for an id whose row has not come. */
  readonly isWaiting: boolean;
  /** The chosen row, or the first of them. */
  iter: TreeIter | null;
  /** Its id. Assigning one that no row has changes nothing, unless rows are awaited. */
  id: unknown;
  /** The element's `value`. Assigning `null` leaves none. */
  get text(): string;
  set text(text: string | null);
  values: readonly unknown[];
  readonly form: FormValue;
  /** Chooses a top-level row by its index, now or when it arrives. */
  setIndex(index: number): void;
  /** These options have gained the `selected` attribute. */
  preselect(iters: readonly TreeIter[]): void;
  /** Looks for the rows that are waited for, if the model has changed since the last look. */
  catchUp(): void;
  /** The user has chosen a row. */
  choose(iter: TreeIter, isByPointer: boolean): void;
  /** The user wants no value. */
  clear(): void;
}

/** How a value tells its box what has become of it. */
export interface ValueReports {
  /** The value has changed, whether the user or a script changed it. The page hears `changed`. */
  replaced(detail: Partial<RowDetail>): void;
  /** The value is the same, but its label or what the form submits may have changed. */
  touched(): void;
  /** The user has changed it (`input`), or has settled on it (`change`). */
  tell(type: 'input' | 'change'): void;
}
