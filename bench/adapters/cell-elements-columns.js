// The subject with its Parquet entry, for the three million flights.
import { ListStore, TreeModelFilter, TreeModelGroup } from 'cell-elements';
import 'cell-elements-parquet';

let view, element, store;

export function loadFlights(host, file) {
  const column = (field) =>
    `<cell-column title="${field}" sizing="fixed" fixed-width="150"><cell-renderer-text map-text="${field}"></cell-renderer-text></cell-column>`;
  host.innerHTML = `<cell-tree-view aria-label="Flights" fixed-height-mode style="height: 100%">
    <cell-list-store slot="model"></cell-list-store>${['origin', 'destination', 'delay', 'distance'].map(column).join('')}
  </cell-tree-view>`;
  view = host.firstElementChild;
  element = view.firstElementChild;
  return element.load(file).then(() => void (store = element.model));
}

/** Shows the same rows as objects in a `ListStore`. */
export function useRowObjects() {
  view.model = store = ListStore.from(store.toJSON());
}

export const sortFlights = (field) => store.setSortColumnId(field, 'descending');
export const filterFlights = (where) => void (view.model = Object.assign(new TreeModelFilter(store), { where }));
export const groupFlights = (by) => void (view.model = new TreeModelGroup(store, { by }));
