import { CellTreeView, ListStore, TreeModel, TreeModelFilter, TreeModelSort, TreePath, TreeStore } from 'cell-elements';
import type { ColumnRef, Row, RowDetail, TreeIter } from 'cell-elements';

interface Person {
  name: string;
}
declare const people: Person[];
declare const column: ColumnRef;
declare const name: string;

// No type is inferred from the rows.
let store = ListStore.from(people);
store = ListStore.from([{ size: 1 }]);
const iter = store.append({ other: true });
store.append(['by', 'index']);
store.set(iter, people[0]);
store.setValue(iter, column, Symbol());
store.getValue(iter, name) satisfies unknown;
store.getRow(iter).anything;
store.toJSON() satisfies Row[];
TreeStore.from(people).append(null, { other: true });

const filter = new TreeModelFilter(store);
filter.where = [{ column, op: '=', value: 1 }];
filter.setVisibleFunc((model, each) => model.getValue(each, name));
new TreeModelSort(filter).setSortColumnId(column);

class Words extends TreeModel {
  iterNChildren = () => 1;
  iterNthChild = () => 1;
  getPath = () => TreePath.from(0);
  protected readValue = () => 'word';
  override setValue(_iter: TreeIter, _column: ColumnRef, _value: unknown): void {}
  override getValue(each: TreeIter, ref: ColumnRef): unknown {
    return super.getValue(each, ref);
  }
  override getRow(each: TreeIter): Row {
    return { ...super.getRow(each), more: 1 };
  }
}

class Log extends ListStore {
  override append(values?: object): TreeIter {
    return super.append({ ...values, at: new Date() });
  }
}

const view = document.createElement('cell-tree-view');
view.model = new Words();
view.model = new Log();
view.rows = people;
view.rowKey = name;
view.searchColumn = column;
view.addEventListener('row-activated', ({ detail }) => detail.row.anything);
view.addEventListener('row-expanded', (event: CustomEvent<RowDetail>) => event.detail.path, { once: true });
view.addEventListener('my-own', (event) => event.type);
view.addEventListener(name, { handleEvent() {} });

const found = document.querySelector('#view');
if (found instanceof CellTreeView) {
  found.rows = people;
  found.model = store;
  found.model?.getValue(iter, column);
  found.addEventListener('row-activated', ({ detail }) => detail.row.anything);
}
