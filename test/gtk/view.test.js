import { describeCases } from './cases.js';
import { editStore, valueAt } from './stores.js';
import { replayOnTreeView } from './tree-view.js';

const OPERATIONS = {
  expandRow: (view, { path, openAll }) => view.expandRow(path, openAll),
  expandToPath: (view, { path }) => view.expandToPath(path),
  expandAll: (view) => view.expandAll(),
  collapseRow: (view, { path }) => view.collapseRow(path),
  collapseAll: (view) => view.collapseAll(),
  setCursor: (view, { path }) => view.setCursor(path),

  selectPath: ({ selection }, { path }) => selection.selectPath(path),
  unselectPath: ({ selection }, { path }) => selection.unselectPath(path),
  selectRange: ({ selection }, { start, end }) => selection.selectRange(start, end),
  unselectRange: ({ selection }, { start, end }) => selection.unselectRange(start, end),
  selectAll: ({ selection }) => selection.selectAll(),
  unselectAll: ({ selection }) => selection.unselectAll(),
  setMode({ selection }, { mode }) {
    selection.mode = mode;
  },
  setSelectFunction({ selection }, { locked }) {
    selection.selectFunction = (_selection, model, path) => !locked.includes(valueAt(model, path, 'name'));
  },
};

const perform = (view, step) => (step.op in OPERATIONS ? OPERATIONS[step.op](view, step) : editStore(view.model, step));

await describeCases('view', (setup) => replayOnTreeView(setup, perform));
