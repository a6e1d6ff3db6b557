import {
  ListStore,
  PagedModel,
  TreeModelFilter,
  TreeModelGroup,
  TreeModelSort,
  TreeStore,
  httpRows,
} from 'cell-elements';
import type { CellIconView, CellTreeView, RowDetail, TreeModel, TreeSortable, Where } from 'cell-elements';

interface Order {
  id: number;
  status: 'open' | 'paid';
  amount: number;
  due: Date | null;
  tags: string[];
  owner?: { name: string; deputy?: Order['owner'] };
}
declare const orders: Order[];
declare const people: ListStore<{ name: string }>;

// Stores

const store = ListStore.from<Order>(orders);
const iter = store.append({ id: 1, status: 'open' });
store.getValue(iter, 'amount') satisfies number;
store.getValue(iter, 'owner.name') satisfies string | undefined;
store.getValue(iter, 2);
store.getRow(iter) satisfies Order;
store.toJSON() satisfies Order[];
for (const row of store) row.amount.toFixed();
store.setValue(iter, 'due', null);
store.setSortColumnId('amount');
// @ts-expect-error
ListStore.from<Order>([{ id: 1 }]);
// @ts-expect-error
store.getValue(iter, 'amuont');
// @ts-expect-error
store.getValue(iter, 'owner.nmae');
// @ts-expect-error
store.getRow(iter).amuont;
// @ts-expect-error
store.set(iter, { amount: '12' });
// @ts-expect-error
store.append({ amuont: 12 });
// @ts-expect-error
store.setValue(iter, 'status', 'lost');
// @ts-expect-error
store.setSortColumnId('amuont');
// @ts-expect-error
TreeStore.from<Order>(orders).append(null, { status: 'lost' });

// Layers take the type from the model below

const filter = new TreeModelFilter(store);
filter.setVisibleFunc((model, each) => model.getValue(each, 'amount') > 0);
const sorted = new TreeModelSort(filter);
sorted.getRow(iter).status satisfies 'open' | 'paid';
new TreeModelGroup(sorted, { by: ['status', 'due:month'], totals: { amount: 'sum' } });
// @ts-expect-error
sorted.getValue(iter, 'amuont');
// @ts-expect-error
new TreeModelGroup(store, { by: ['stauts'] });
// @ts-expect-error
new TreeModelGroup(store, { totals: { amuont: 'sum' } });

// Conditions

const where: Where<Order> = [
  { column: 'amount', op: '>', value: 5 },
  { column: 'due', op: '<', value: '2026-01-01' },
  { column: 'status', op: 'in', value: ['open', null] },
  { column: 'tags', op: 'in', value: ['urgent'] },
  { column: 'owner.name', op: 'contains', value: 'a' },
];
filter.where = [...filter.where, ...where];
const paged = new PagedModel<Order>(httpRows('/orders'));
paged.where = where;
// @ts-expect-error
filter.where = [{ column: 'amuont', op: 'empty' }];
// @ts-expect-error
filter.where = [{ column: 'amount', op: '>', value: 'five' }];
// @ts-expect-error
paged.where = [{ column: 'status', op: '=', value: 'lost' }];

// Views

const view = document.createElement('cell-tree-view') as CellTreeView<Order>;
view.model = sorted;
view.model = 'orders';
view.rows = orders;
view.rowKey = 'id';
view.where = where;
view.addEventListener('filter-changed', ({ detail }) => (paged.where = detail.where));
// @ts-expect-error
view.where = [{ column: 'amuont', op: 'empty' }];
const open = ({ detail }: CustomEvent<RowDetail<Order>>) => detail.row.id;
view.addEventListener('row-activated', open);
view.removeEventListener('row-activated', open);
view.addEventListener('edited', ({ detail }) => detail.row.amount > 0 || detail.reject('Too little'));
view.addEventListener('rows-changed', ({ detail }) => (view.rows = detail.rows));
view.addEventListener('slots-changed', ({ detail }) => detail.slots[0].row.amount.toFixed());
view.addEventListener('row-context-menu', ({ detail }) => detail.row?.amount.toFixed());
view.addEventListener('cells-changing', ({ detail }) => detail.reject('No', detail.changes[0]));
view.addEventListener('keydown', ({ key }) => key.length);
// @ts-expect-error
view.model = people;
// @ts-expect-error
view.rows = [{ name: 'Ada' }];
// @ts-expect-error
view.rowKey = 'di';
// @ts-expect-error
view.addEventListener('row-activated', ({ detail }) => detail.row.amuont);
// @ts-expect-error
view.addEventListener('cursor-changed', ({ detail }) => detail.row.amount);
// @ts-expect-error
view.addEventListener('cells-changing', ({ detail }) => detail.changes[0].column === 'amuont');
// @ts-expect-error
document.querySelector<CellIconView<Order>>('#icons')?.addEventListener('item-activated', (e) => e.detail.row.amuont);

// What is typed can go wherever nothing is

[store, filter, sorted, paged] satisfies TreeModel[];
[store, sorted] satisfies TreeSortable[];
store satisfies ListStore;
where satisfies Where;
view satisfies CellTreeView;
document.body.append(view);
document.createElement('cell-combo-box').model = store;
document.createElement('cell-tree-view').model = store;
