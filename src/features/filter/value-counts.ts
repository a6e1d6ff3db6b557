import { ColumnValues, type ValueCount } from '../../model/conditions/column-values.js';
import { TextFilter } from '../../model/text-filter.js';
import { TreeModelFilter } from '../../model/tree-model-filter.js';
import { textTestOf } from '../../viewport/text-test.js';
import type { Field } from './field.js';

/** A server is asked for no more values than this. The others are found by searching. */
const VALUES_FETCHED = 1000;

/** Some of a field's values, and the number of those that were left out. */
export interface FoundValues {
  readonly values: readonly ValueCount[];
  readonly more: number;
}

/** Gives the values that have a text. Only a server answers later. */
export type ValueFinder = (search: string, signal: AbortSignal) => FoundValues | Promise<FoundValues>;

export function valueFinderOf(field: Field): ValueFinder {
  const { server } = field.table.model;
  if (server) {
    return async (search, signal) => {
      const { values, total } = await server.listValues(field.name, { search, limit: VALUES_FETCHED, signal });
      return { values, more: (total ?? values.length) - values.length };
    };
  }
  const all = countValues(field);
  return (search) => {
    const filter = TextFilter.from(search);
    return { values: filter ? all.filter(({ value }) => filter.passes(field.show(value))) : all, more: 0 };
  };
}

/** A field's values, with the number of rows that each has under all the other filters. */
function countValues({ table, name, otherConditions }: Field): ValueCount[] {
  const { model, stage, settings } = table;
  const text = TextFilter.from(settings.filterText);
  const narrowed = text || otherConditions.length > 0 ? new TreeModelFilter(model) : null;
  if (narrowed) {
    narrowed.where = otherConditions.filter(({ column }) => model.columns.find(column));
    if (text) narrowed.setRowTest(textTestOf(stage, text));
  }
  const counter = new ColumnValues(narrowed ?? model, name);
  const { values } = counter;
  counter.dispose();
  return values;
}
