// Only the modules in use, no row animation, no type inference. Tree data is not in the free edition.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ExternalFilterModule,
  ModuleRegistry,
} from 'ag-grid-community';
import { COLUMNS, ROW_HEIGHT } from '../page/layout.js';
import { localeOrder } from '../page/order.js';
import { meetsConditions } from '../page/questions.js';
import { makeCell } from './cells.js';

ModuleRegistry.registerModules([
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnApiModule,
  ExternalFilterModule,
]);

let api, data, passes;

export function mount(host, rows, { updatable }) {
  data = rows;
  api = createGrid(host, {
    rowData: rows,
    columnDefs: COLUMNS.map(({ field, title, kind, width }) => ({
      field,
      width,
      headerName: title,
      cellDataType: false,
      ...(kind !== 'text' && { cellRenderer: ({ value }) => makeCell(kind, value) }),
      ...(field === 'owner' && { comparator: localeOrder }),
    })),
    rowHeight: ROW_HEIGHT,
    headerHeight: ROW_HEIGHT,
    animateRows: false,
    suppressModelUpdateAfterUpdateTransaction: true,
    getRowId: updatable ? ({ data }) => String(data.id) : undefined,
    isExternalFilterPresent: () => Boolean(passes),
    doesExternalFilterPass: ({ data }) => passes(data),
  });
}

export const scroller = () => document.querySelector('.ag-grid-viewport');
export const sort = (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }] });
export const sortLocale = sort;

export function filter(text) {
  passes = ({ name }) => name.includes(text);
  api.onFilterChanged();
}

export function where() {
  passes = meetsConditions;
  api.onFilterChanged();
}

export function update(changes) {
  api.applyTransaction({
    update: changes.map(({ index, field, value }) => (data[index] = { ...data[index], [field]: value })),
  });
}
