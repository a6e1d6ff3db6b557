import '../dist/cell-elements.parquet.min.js';

const store = document.querySelector('#flights');
const progress = document.querySelector('#progress');

store.addEventListener('progress', ({ detail: { rows, totalRows } }) => {
  if (totalRows) Object.assign(progress, { value: rows, max: totalRows });
});
for (const type of ['load', 'error']) store.addEventListener(type, () => (progress.hidden = true));
store.src = 'data/flights-3m.parquet';
