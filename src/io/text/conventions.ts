import { quote } from '../../base/errors.js';
import type { Notices } from '../notices.js';
import { excerpt } from '../read-error.js';
import { hasShortYear } from './loose-dates.js';
import { notationsFor, type Notation, type NotationName } from './notations.js';

/** A column that more than one notation fits. */
export interface Doubt {
  readonly column: string;
  readonly candidates: readonly Notation[];
  /** A cell that the candidates do not read alike. */
  readonly cell: string;
}

/** Decides what `1.234` and `01/02/24` mean in one file: by the locale, the other columns, or the format's habits. */
export class Conventions {
  readonly notations: readonly Notation[];

  /** The notations of the stated locale. */
  readonly #stated: readonly NotationName[];
  /** The notations that are the only ones to fit some column. */
  readonly #proven = new Set<NotationName>();
  /** The columns that already have a notice about a guess. */
  readonly #guessed = new Set<string>();

  constructor(
    private readonly notices: Notices,
    private readonly delimiter: string,
    locale?: string,
  ) {
    this.notations = notationsFor(locale);
    this.#stated = locale ? notationsOf(locale) : [];
  }

  prove(notation: Notation): void {
    this.#proven.add(notation.name);
  }

  /** The notation in which to convert a column whose type is inferred. Without one, it stays text. */
  infer(doubt: Doubt): Notation | undefined {
    if (doubt.candidates[0].type === 'date') return this.#byLocale(doubt);
    const settled = this.#byLocale(doubt) ?? this.#byOtherColumns(doubt);
    const isMixed = this.#proven.has('decimal point') && this.#proven.has('decimal comma');
    if (settled || isMixed || this.delimiter === ';') return settled;
    // Commas between the cells all but rule out decimal commas in them.
    if (this.delimiter === ',') return named(doubt, 'decimal point');
    return doubt.cell.includes(',') ? undefined : this.#guess(doubt, 'decimal point');
  }

  /** The notation in which to sort a column that stays text. */
  forSorting(doubt: Doubt): Notation | undefined {
    const isDate = doubt.candidates[0].type === 'date';
    const notation = isDate ? this.#dateOrder(doubt) : this.infer(doubt);
    if (notation) return notation;
    const readings = new Set(doubt.candidates.map((each) => describe(each.readLoosely(doubt.cell))));
    const problem = `could be ${[...readings].join(' or ')}, so the column is kept and sorted as text.`;
    this.#tell(doubt, `${problem} To settle it, set locale, as in locale="de" or locale="en-US".`);
    return undefined;
  }

  /** The notation in which to convert a column of a stated type. Dates that cannot be settled have none. */
  forStatedType(doubt: Doubt): Notation | undefined {
    if (doubt.candidates[0].type === 'date') return this.#dateOrder(doubt);
    const settled = this.#byLocale(doubt) ?? this.#byOtherColumns(doubt);
    if (settled || this.delimiter === ',') return settled ?? named(doubt, 'decimal point');
    return this.#guess(doubt, this.delimiter === ';' ? 'decimal comma' : 'decimal point');
  }

  /** Tells how a two-digit year is read, unless the locale has settled where the year stands. */
  noteShortYear(column: string, cell: string, notation: Notation): void {
    if (this.#stated.includes(notation.name) || this.#guessed.has(column) || !hasShortYear(cell)) return;
    this.#guess({ column, cell, candidates: [notation] }, notation.name);
  }

  noteUnits(column: string, units: readonly string[]): void {
    const [first, second] = units.map(quote);
    this.notices.add(
      `Column ${quote(column)} mixes ${first} and ${second}. Its amounts are taken without their units.`,
    );
  }

  noteStrays(column: string, cells: readonly string[], { type }: Notation): void {
    const more = cells.length > 1 ? `, nor are ${cells.length - 1} more,` : ',';
    const outcome = `so the column is kept as text. It sorts by its ${type}s, with such cells after them.`;
    this.#tell({ column, cell: cells[0], candidates: [] }, `is not a ${type}${more} ${outcome}`);
  }

  #dateOrder(doubt: Doubt): Notation | undefined {
    const settled = this.#byLocale(doubt) ?? this.#byOtherColumns(doubt);
    if (settled) return settled;
    // Where dates have dots, the day comes first. Where they have slashes, a short year comes last.
    if (/^\d+\./.test(doubt.cell) && named(doubt, 'day first')) return this.#guess(doubt, 'day first');
    const rest = doubt.candidates.filter(({ name }) => name !== 'year first' || !doubt.cell.includes('/'));
    const isOneReading = new Set(rest.map((each) => Number(each.readLoosely(doubt.cell)))).size === 1;
    return isOneReading ? rest[0] : undefined;
  }

  #byLocale({ candidates }: Doubt): Notation | undefined {
    return candidates.find(({ name }) => this.#stated.includes(name));
  }

  #byOtherColumns({ candidates }: Doubt): Notation | undefined {
    const proven = candidates.filter(({ name }) => this.#proven.has(name));
    return proven.length === 1 ? proven[0] : undefined;
  }

  #guess(doubt: Doubt, name: NotationName): Notation | undefined {
    const notation = named(doubt, name);
    const reading = describe(notation?.readLoosely(doubt.cell));
    this.#guessed.add(doubt.column);
    this.#tell(doubt, `is taken as ${reading}. To state the notation, set locale, as in locale="de".`);
    return notation;
  }

  #tell({ cell, column }: Doubt, message: string): void {
    this.notices.add(`${excerpt(cell)} in column ${quote(column)} ${message}`);
  }
}

function named({ candidates }: Doubt, name: NotationName): Notation | undefined {
  return candidates.find((candidate) => candidate.name === name);
}

function describe(value: unknown): string {
  return value instanceof Date ? value.toLocaleDateString('en-GB', { dateStyle: 'long' }) : String(value);
}

function notationsOf(locale: string): NotationName[] {
  const hasComma = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',');
  const first = new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => /^(day|month|year)$/.test(type));
  return [hasComma ? 'decimal comma' : 'decimal point', `${first?.type ?? 'day'} first` as NotationName];
}
