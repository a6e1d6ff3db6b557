import { words } from '../../base/words.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import { notationOf, showingsIn, textAsShown } from '../../layout/showing.js';
import { isEmptyValue } from '../../model/columns.js';
import type { Condition, ConditionValue, Where } from '../../model/conditions/condition.js';
import { holdsDates } from '../../model/values/holds-dates.js';
import { timeOfIso } from '../../model/values/stored-date.js';
import { toEditableText } from '../../model/value-text.js';
import { isDateFormat, type Notation } from '../../model/values/format.js';
import { readDecimal, valueToEdit } from '../../model/values/typed-value.js';
import './words.js';

export type FieldKind = 'text' | 'number' | 'date' | 'boolean';

/** One of the model's columns as the user knows it: by the title, and in the format, of the column that shows it. */
export class Field {
  readonly column: CellColumn | undefined;

  constructor(
    readonly table: Table,
    readonly name: string,
    column?: CellColumn,
  ) {
    this.column = column ?? table.columns.all.find((each) => this.#showingIn(each));
  }

  get label(): string {
    return this.column?.label || this.name;
  }

  get kind(): FieldKind {
    const { model } = this.table;
    const type = model.columns.find(this.name) && model.getColumnType(this.name);
    const { format = 'none' } = this.#notation;
    if (type === 'date' || isDateFormat(format)) return format === 'time' ? 'text' : 'date';
    if (type === 'number' || type === 'boolean') return type;
    if (format !== 'none') return 'number';
    return holdsDates(model, this.name) ? 'date' : 'text';
  }

  // Conditions

  get conditions(): Where {
    return this.table.settings.where.filter((condition) => this.#isAbout(condition));
  }

  get otherConditions(): Where {
    return this.table.settings.where.filter((condition) => !this.#isAbout(condition));
  }

  /** Replaces the field's conditions for the user. They keep their place among the others. */
  assign(conditions: Where): void {
    this.table.longWork.run(() => this.#assign(conditions));
  }

  #assign(conditions: Where): void {
    const { settings, view } = this.table;
    const before = settings.where;
    const at = before.findIndex((condition) => this.#isAbout(condition));
    settings.where = this.otherConditions.toSpliced(at < 0 ? Infinity : at, 0, ...conditions);
    if (settings.where !== before)
      view.fire('filter-changed', { where: settings.where, filterText: settings.filterText });
  }

  // Values as text

  show(value: unknown): string {
    if (isEmptyValue(value)) return words.emptyValue;
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    const { model, stage } = this.table;
    const [showing, iter] = [this.column && this.#showingIn(this.column), model.getIterFirst()];
    const canFormat = this.column && showing && iter && model.loadStateOf(iter) === 'ready';
    return (
      (canFormat && textAsShown(this.column.area, showing, value, { model, iter }, stage.host)) || toEditableText(value)
    );
  }

  /** An end of a range, as its input has it. That of a date is a day in ISO form. */
  boundText(value: ConditionValue): string {
    if (this.kind === 'date') return toEditableText(typeof value === 'number' ? new Date(value) : value).slice(0, 10);
    return typeof value === 'number' ? valueToEdit(value, this.#notation) : String(value);
  }

  /** The reverse of `boundText`. It throws an error whose message is meant for the user. */
  readBound(text: string, isUpper: boolean): ConditionValue {
    if (this.kind !== 'date') return Number(readDecimal(text, this.#notation));
    // A column of numbers that shows as dates holds milliseconds.
    if (this.table.model.getColumnType(this.name) !== 'number') return text;
    return isUpper ? new Date(timeOfIso(text)).setHours(23, 59, 59, 999) : timeOfIso(text);
  }

  get #notation(): Notation {
    return notationOf(this.column && this.#showingIn(this.column)?.renderer, this.table.stage.host);
  }

  #showingIn({ area }: CellColumn) {
    return showingsIn(area, this.table.model).find(({ name }) => name === this.name);
  }

  #isAbout(condition: Condition): boolean {
    return nameIn(this.table, condition) === this.name;
  }
}

/** The name of the column that a condition is about. It may give an index. */
export function nameIn({ model }: Table, { column }: Pick<Condition, 'column'>): string {
  return model.columns.find(column)?.name ?? String(column);
}
