// The data of all four apps. It is frozen, since an app replaces rows and nothing may change them.
import type { CellTreeView, RowsChangedDetail, SearchEqualFunc } from 'cell-elements';

export interface Task {
  readonly id: number;
  readonly title: string;
  readonly owner: string;
  readonly done: boolean;
}

export const PEOPLE = ['Ada', 'Grace', 'Linus'].map((name) => ({ id: name.toLowerCase(), name }));

export const COLUMNS = [
  { field: 'title', title: 'Task' },
  { field: 'owner', title: 'Owner' },
];

const freeze = (tasks: Task[]): readonly Task[] => Object.freeze(tasks.map((task) => Object.freeze(task)));

export const TASKS = freeze([
  { id: 1, title: 'Write the parser', owner: 'ada', done: true },
  { id: 2, title: 'Fix the linker', owner: 'grace', done: false },
  { id: 3, title: 'Ship it', owner: 'linus', done: false },
]);

/** The rows of `rows-changed`. The view knows them only as objects. */
export const tasksOf = ({ detail }: CustomEvent<RowsChangedDetail>) => freeze(detail.rows as Task[]);

export function withNewTask(tasks: readonly Task[], owner: string): readonly Task[] {
  return freeze([{ id: tasks.length + 1, title: 'New task', owner, done: false }, ...tasks]);
}

export function selectedIds(view: CellTreeView): unknown[] {
  const ids: unknown[] = [];
  view.selection.selectedForeach((model, _path, iter) => ids.push(model.getValue(iter, 'id')));
  return ids;
}

/** Makes typing find a word anywhere in a title. A search asks whether a row differs. */
export const lacksText: SearchEqualFunc = (model, _column, key, iter) =>
  !String(model.getValue(iter, 'title')).includes(key);

/** The app's own state as text, to show that it follows the view. */
export const summarize = (tasks: readonly Task[]) =>
  tasks.map(({ title, done }) => (done ? `${title} ✓` : title)).join(', ');
