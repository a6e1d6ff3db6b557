import { invalid, prop } from '../../base/property.js';
import { Columns, type ColumnType } from '../../model/columns.js';
import { CellElement } from '../shared/cell-element.js';
import { quietly } from '../shared/quiet.js';
import { announceTarget } from '../shared/reference.js';
import { resultEvent } from './result-event.js';

type NamedTypes = Readonly<Record<string, ColumnType>>;

/** What the store elements share. They have no slot, so their children never show. */
export abstract class StoreElement extends CellElement.withProperties({
  /** The address that the rows come from. */
  src: prop.string(''),
  /** Names and types, as in `name:string size:number`. Commas between them allow spaces in names. */
  columns: prop.custom<NamedTypes | null>('string | object', null, toColumnTypes),
  /** The column that identifies a row, so that it stays selected when new data comes. */
  idColumn: prop.string(''),
}) {
  static override sheets = [':host{display:none}'];

  protected override connected(): void {
    announceTarget();
  }

  /** Waits for a microtask or a read, so that attributes which are set together make one load. */
  protected override changed(_name: string): void {
    this.childrenChanged();
  }

  /** @internal For getters: takes in the attributes and rows that the page has just changed. */
  protected catchUp(): void {
    quietly(() => this.syncChildren());
  }

  /** @internal */
  protected announceResult(error: Error | null): void {
    announceTarget();
    this.dispatchEvent(resultEvent(error));
  }
}

function toColumnTypes(given: unknown): NamedTypes | null {
  let types = given as NamedTypes;
  if (typeof given === 'string') {
    const entries = given.match(given.includes(',') ? /[^,\s][^,]*/g : /[^\s:]+(\s*:\s*\S+)?/g);
    if (!entries) return null;
    const split = (entry: string) => [...entry.split(':'), 'string'].map((part) => part.trim());
    types = Object.fromEntries(entries.map(split)) as NamedTypes;
  }
  if (Array.isArray(given)) throw invalid(given, 'types by name, as in "name:string size:number"');
  new Columns(types); // Throws for a type that does not exist.
  return types;
}
