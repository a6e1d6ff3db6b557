import { words } from '../../base/words.js';
import type { ComboValue } from '../../elements/combo-box/combo-value.js';
import { stateOfList, type FormValue } from '../../elements/combo-box/form-value.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { describeRow, type TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { ChosenRows, type Chosen } from './chosen-rows.js';

/** What the value leaves to the rest of the feature. */
export interface ValueHelpers {
  /** The user has chosen a row, which ticks it or takes its tick away. */
  toggle(iter: TreeIter, isByPointer: boolean): void;
  /** All values have been replaced, so rows that are still loading must not add theirs. */
  forgetTicks(): void;
  nameOf(chosen: Chosen): string;
  announce(text: string): void;
}

/** The value of a box with `multiple`. */
export class MultipleValue implements ComboValue {
  readonly isMultiple = true;
  readonly chosen: ChosenRows;
  #cache: { key: string; list: Chosen[]; form?: FormValue } | undefined;
  #isTouched = false;

  constructor(
    private readonly context: Pick<PickerContext, 'host' | 'rows' | 'reports' | 'signal'>,
    private readonly helpers: ValueHelpers,
  ) {
    const { host, rows, signal } = context;
    this.chosen = new ChosenRows({
      get model() {
        return rows.model;
      },
      // Without an id column, and for an item that was added without an id, the text serves as one.
      idColumns: () =>
        host.idColumn === -1 || rows.options ? [host.idColumn, rows.textColumn ?? -1] : [host.idColumn],
      followsRowsStrictly: () => rows.options !== null,
      outdated: () => queueMicrotask(() => signal.aborted || this.catchUp()),
    });
    this.chosen.follow();
  }

  /**
   * The values that show and are submitted. As in a `<select>`, one without an option is left out until its option
   * comes.
   */
  get list(): readonly Chosen[] {
    return this.#cached.list;
  }

  get isWaiting(): boolean {
    return this.chosen.all.some(({ iter }) => !iter);
  }

  get iter(): TreeIter | null {
    return this.list.at(0)?.iter ?? null;
  }

  set iter(iter: TreeIter | null) {
    this.values = iter ? [this.chosen.idReader()(iter)] : [];
  }

  get id(): unknown {
    return this.list.at(0)?.value ?? null;
  }

  set id(id: unknown) {
    this.values = [id];
  }

  get text(): string {
    return toEditableText(this.id);
  }

  set text(text: string | null) {
    this.values = [text];
  }

  get values(): readonly unknown[] {
    return this.list.map(({ value }) => value);
  }

  set values(values: readonly unknown[]) {
    if (!this.chosen.assign(values)) return;
    this.helpers.forgetTicks();
    this.chosen.catchUp();
    this.context.reports.replaced({});
  }

  get form(): FormValue {
    const { host, rows } = this.context;
    const cached = this.#cached;
    const { list } = cached;
    const isSent = ({ iter }: Chosen) => !iter || !rows.model?.iterIsValid(iter) || !rows.options?.isDisabled(iter);
    return (cached.form ??= {
      entries: (rows.options ? list.filter(isSent) : list).map(({ key }) => key),
      state: list.length > 0 || this.#isTouched ? stateOfList(list.map(({ key }) => key)) : null,
      isGiven: list.length > 0,
      overflow: host.maxValues > 0 && list.length > host.maxValues ? words.atMostValues(host.maxValues) : undefined,
    });
  }

  /** Whether `max-values` allows no more. */
  get isFull(): boolean {
    const { maxValues } = this.context.host;
    return maxValues > 0 && this.list.length >= maxValues;
  }

  setIndex(index: number): void {
    this.iter = index < 0 ? null : (this.context.rows.model?.iterNthChild(null, index) ?? null);
  }

  preselect(iters: readonly TreeIter[]): void {
    if (iters.length > 0) this.values = [...this.chosen.all, ...this.chosen.describe(iters)].map(({ value }) => value);
  }

  catchUp(): void {
    const { reports } = this.context;
    const countBefore = this.#cache?.list.length;
    if (!this.chosen.catchUp()) return;
    if (this.list.length === (countBefore ?? 0)) reports.touched();
    else reports.replaced({});
  }

  choose(iter: TreeIter, isByPointer: boolean): void {
    this.helpers.toggle(iter, isByPointer);
  }

  clear(): void {
    this.helpers.forgetTicks();
    this.remove(this.chosen.all);
  }

  /** Makes a change as the user's doing, and announces it. Returns false if `max-values` forbids it. */
  change(toAdd: readonly Chosen[], toRemove: readonly Chosen[]): boolean {
    const { host, rows, reports } = this.context;
    const { chosen, helpers } = this;
    const added = [...new Map(toAdd.map((each) => [each.key, each])).values()].filter(({ key }) => !chosen.has(key));
    const removed = toRemove.filter(({ key }) => chosen.has(key));
    const total = this.list.length + added.length - removed.length;
    if (added.length > 0 && host.maxValues > 0 && total > host.maxValues) {
      this.sayFull();
      return false;
    }
    const first = added.at(0) ?? removed.at(0);
    if (!first) return true;
    this.#isTouched = true;
    chosen.change(added, removed);
    const say = added.length > 0 ? words.valuesAdded : words.valuesRemoved;
    helpers.announce(say(added.length || removed.length, helpers.nameOf(first), this.list.length));
    reports.replaced(added.length > 0 && first.iter && rows.model ? describeRow(rows.model, first.iter) : {});
    reports.tell('input');
    reports.tell('change');
    return true;
  }

  sayFull(): void {
    this.helpers.announce(words.atMostValues(this.context.host.maxValues));
  }

  remove(values: readonly Chosen[]): void {
    this.change([], values);
  }

  get #cached(): { list: Chosen[]; form?: FormValue } {
    const { host, rows } = this.context;
    const needsRows = rows.options !== null && !host.hasEntry && !rows.areAwaited;
    const key = [this.chosen.revision, needsRows, host.maxValues].join();
    if (this.#cache?.key !== key) this.#cache = { key, list: this.chosen.all.filter(({ iter }) => iter ?? !needsRows) };
    return this.#cache;
  }
}
