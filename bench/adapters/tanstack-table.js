// The core with only the features in use. It draws nothing itself, so the first and last lines are shown as plain text.
import {
  aggregationFn_sum,
  columnFacetingFeature,
  columnFilteringFeature,
  columnGroupingFeature,
  constructTable,
  createFacetedRowModel,
  createFacetedUniqueValues,
  createFilteredRowModel,
  createGroupedRowModel,
  rowAggregationFeature,
  tableFeatures,
} from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { HEIGHT } from '../page/layout.js';
import { GROUPED_BY, meetsConditions, SUMMED } from '../page/questions.js';

const features = tableFeatures({
  coreReactivityFeature: storeReactivityBindings(),
  columnFilteringFeature,
  filteredRowModel: createFilteredRowModel(),
  columnFacetingFeature,
  facetedRowModel: createFacetedRowModel(),
  facetedUniqueValues: createFacetedUniqueValues(),
  columnGroupingFeature,
  groupedRowModel: createGroupedRowModel(),
  rowAggregationFeature,
});

let table, port;

function show(rows, fields) {
  const text = (textContent) => Object.assign(document.createElement('span'), { textContent });
  const lineOf = (row) => {
    const line = Object.assign(document.createElement('div'), { style: 'height: 28px' });
    line.append(...fields.map((field) => text(row.getValue(field))));
    return line;
  };
  port.replaceChildren(...[...rows.slice(0, 22), ...rows.slice(-2)].map(lineOf));
}

export function mountForQuestions(host, data) {
  const columns = ['id', 'name', 'size', 'date', 'done', 'progress', 'owner'].map((accessorKey) => ({
    accessorKey,
    filterFn: (row) => meetsConditions(row.original),
    aggregationFn: SUMMED.includes(accessorKey) ? aggregationFn_sum : undefined,
  }));
  table = constructTable({ features, columns, data });
  port = host.appendChild(
    Object.assign(document.createElement('div'), { style: `height: ${HEIGHT}px; overflow: auto` }),
  );
  show(table.getRowModel().rows, ['name', 'owner']);
}

export const scroller = () => port;

export function where() {
  table.setColumnFilters([{ id: 'name', value: true }]);
  show(table.getRowModel().rows, ['name', 'owner']);
}

export function listValues(field) {
  const counts = table.getColumn(field).getFacetedUniqueValues();
  return [...counts.keys()].sort().map((value) => ({ value, count: counts.get(value) }));
}

export function group() {
  table.setGrouping(GROUPED_BY);
  show(
    table.getRowModel().rows.toSorted((a, b) => a.getValue(GROUPED_BY[0]) - b.getValue(GROUPED_BY[0])),
    SUMMED,
  );
}
