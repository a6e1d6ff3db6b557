import { click, doubleClick, press } from '../support/input.js';
import { describeCases } from './cases.js';
import { allPaths, parentOf } from './stores.js';
import { expandedPaths, replayOnTreeView } from './tree-view.js';

/** ARIA counts rows from 1, and the header is the first. */
const FIRST_ROW_INDEX = 2;

const OPERATIONS = {
  grabFocus: (view) => view.focus(),
  press: (_view, { key }) => press(key),
  click: (view, { path, modifiers }) => click(cellAt(view, path), { modifiers }),
  doubleClick: (view, { path }) => doubleClick(cellAt(view, path)),
};

await describeCases('input', (setup) => replayOnTreeView(setup, (view, step) => OPERATIONS[step.op](view, step)));

function cellAt(view, path) {
  const openParents = [null, ...expandedPaths(view)];
  const shown = allPaths(view.model).filter((row) => openParents.includes(parentOf(row)));
  const rowIndex = FIRST_ROW_INDEX + shown.indexOf(path);
  const cell = view.shadowRoot.querySelector(`[part~=row][aria-rowindex="${rowIndex}"] [part~=cell]`);
  if (!shown.includes(path) || !cell) throw new Error(`Row ${path} is not on screen.`);
  return cell;
}
