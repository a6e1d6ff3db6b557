import { words } from '../../base/words.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { DatePeriod } from '../../model/groups/group-by.js';
import { timeOfIso } from '../../model/values/stored-date.js';
import type { TotalFunction } from '../../model/totals/total-functions.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import type { Notation } from '../../model/values/format.js';
import { notationOf, numberText, showingsIn, textAsShown, type Showing } from '../../layout/showing.js';
import type { GroupRow, SummarySource } from './summary.js';
import './words.js';

/** How many digits of a number can be trusted. */
const DIGITS = 15;

const PERIOD_FORMATS: Record<DatePeriod, Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { year: 'numeric', month: 'long' },
  day: { dateStyle: 'long' },
};

/** A `<cell-total>` as it applies to the present model and columns. */
export interface ColumnTotal {
  readonly column: CellColumn;
  /** The model's column. */
  readonly name: string;
  readonly func: TotalFunction;
  readonly showsInParents: boolean;
  readonly showing: Showing | undefined;
  /** Whether it comes from the `totals` of a paged model, and not from an element. */
  readonly isModels?: boolean;
}

/** The first of a table's columns that shows one of the model's. */
export function columnShowing(table: Table, name: string): { column: CellColumn; showing: Showing } | undefined {
  for (const column of table.columns.all) {
    const showing = showingsIn(column.area, table.model).find((each) => each.name === name);
    if (showing) return { column, showing };
  }
  return undefined;
}

/** Turns a summary's values into text, in the formats of the view's columns. */
export class SummaryTexts {
  readonly #labels = new WeakMap<GroupRow, string>();

  constructor(
    private readonly table: Table,
    private readonly summary: SummarySource,
    readonly totals: readonly ColumnTotal[],
  ) {}

  /** The total of a group or a parent, or with `null` of all rows. */
  totalOf(iter: TreeIter | null, total: ColumnTotal): string {
    const { func, showing, column } = total;
    const { host } = this.table.stage;
    const result = this.summary.groups.totalAt(iter, this.totals.indexOf(total));
    if (result === null || result === undefined) return '';
    const isRounded = func === 'mean' && showsEveryDigit(notationOf(showing?.renderer, host));
    const value = typeof result === 'number' ? withoutNoise(result, isRounded) : result;
    // A count is not an amount, and the page's own function may give text that is ready to show.
    const isOfColumn =
      func !== 'count' && func !== 'distinct' && (typeof func === 'string' || typeof value !== 'string');
    const shown = isOfColumn && showing ? this.#asShown(column, showing, value, iter) : null;
    return shown ?? plainText(value, host.locale);
  }

  /** A group's value. Unless that is text, it follows its column's title, since it would mean little alone. */
  labelOf(heading: GroupRow): string {
    if (!this.#labels.has(heading)) this.#labels.set(heading, this.#makeLabel(heading));
    return this.#labels.get(heading) ?? '';
  }

  #makeLabel({ iter, depth }: GroupRow): string {
    const { groups } = this.summary;
    const { locale } = this.table.stage.host;
    const { column: name, period } = groups.by[depth - 1];
    const value = groups.getValue(iter, name);
    const shownIn = columnShowing(this.table, name);
    if (value === null) return words.emptyGroup;
    const text =
      (period && periodText(value, period, locale)) ??
      (shownIn && this.#asShown(shownIn.column, shownIn.showing, undefined, iter)) ??
      '';
    const needsTitle = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
    return (needsTitle && !period ? `${shownIn?.column.label || name}: ` : '') + (text || plainText(value, locale));
  }

  countOf({ iter }: GroupRow): string {
    return `(${numberText(this.summary.groups.getCount(iter), this.table.stage.host.locale)})`;
  }

  /** Without a value, this is the text of the group's first row, which a data func may have made. */
  #asShown({ area }: CellColumn, showing: Showing, value: unknown, group: TreeIter | null): string | null {
    const iter = this.summary.firstRowOf(group);
    return iter ? textAsShown(area, showing, value, { model: this.table.model, iter }, this.table.stage.host) : null;
  }
}

/** True without a format, and for that of an automatic column. */
function showsEveryDigit({ format = 'none', options }: Notation): boolean {
  return format === 'none' || (options?.maximumSignificantDigits ?? 0) > DIGITS;
}

/** 0.1 + 0.2 is 0.3 to a reader, and a mean has no more digits than one would write. */
function withoutNoise(number: number, isRounded: boolean): number {
  if (Number.isInteger(number)) return number;
  if (!isRounded) return Number(number.toPrecision(DIGITS));
  return Number(Math.abs(number) >= 10 ? number.toFixed(2) : number.toPrecision(3));
}

function plainText(value: unknown, locale: string | undefined): string {
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  return typeof value === 'number' || typeof value === 'bigint' ? numberText(value, locale) : toEditableText(value);
}

/** `start` is a date, or text such as `2024-03`. The answer is `null` for anything else. */
function periodText(start: unknown, period: DatePeriod, locale: string | undefined): string | null {
  const time = typeof start === 'string' ? timeOfIso(`${start}-01-01`.slice(0, 10)) : Number(start);
  try {
    return new Intl.DateTimeFormat(locale, PERIOD_FORMATS[period]).format(time);
  } catch {
    return null;
  }
}
