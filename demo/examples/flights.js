import { ColumnValues, TreeModelFilter, TreeModelSort } from '../dist/cell-elements.min.js';
import '../dist/cell-elements.parquet.min.js';

const $ = (selector) => document.querySelector(selector);
const [store, form] = [$('#flights'), $('#question')];
let filter;

function ask() {
  if (!filter) return;
  const { origin, delay, by } = Object.fromEntries(new FormData(form));
  filter.where = [
    ...(origin ? [{ column: 'origin', op: '=', value: origin }] : []),
    ...(delay ? [{ column: 'delay', op: '>=', value: Number(delay) }] : []),
  ];
  $('cell-grouping').setAttribute('by', by);
  $('#outcome').value = `${filter.iterNChildren().toLocaleString()} flights`;
}

store.addEventListener('progress', ({ detail: { rows, totalRows } }) => {
  if (!totalRows) return;
  Object.assign($('#progress'), { value: rows, max: totalRows });
  $('#outcome').value = `${rows.toLocaleString()} of ${totalRows.toLocaleString()} flights`;
});
store.addEventListener('load', () => {
  const origins = new ColumnValues(store.model, 'origin');
  $('[name=origin]').append(...origins.values.map(({ value }) => new Option(value)));
  origins.dispose();
  filter = new TreeModelFilter(store.model);
  $('#view').model = Object.assign(new TreeModelSort(filter), { sortColumns: store.model.sortColumns });
  $('#progress').hidden = true;
  ask();
});
form.addEventListener('change', ask);
form.addEventListener('submit', (event) => event.preventDefault());
store.src = 'data/flights-3m.parquet';
