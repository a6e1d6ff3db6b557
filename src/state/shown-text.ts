// What the cells of a row show, as text.
import type { CellArea } from '../layout/cell-area.js';
import type { CellHost } from '../layout/cell-host.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

export function anyTextIn(
  area: CellArea,
  host: CellHost,
  model: TreeModel,
  iter: TreeIter,
  test: (text: string) => boolean,
): boolean {
  area.applyAttributes(model, iter);
  for (const cell of area.cells) if (cell.visible && cell.isSearched && test(cell.getDisplayText(host))) return true;
  return false;
}

/** A check box counts only if there is nothing else. */
export function textIn(area: CellArea, host: CellHost, model: TreeModel, iter: TreeIter): string {
  if (model.loadStateOf(iter) !== 'ready') return '';
  area.applyAttributes(model, iter);
  let [shown, other] = ['', ''];
  for (const cell of area.cells) {
    const text = cell.visible ? cell.getDisplayText(host) : '';
    if (text && cell.isSearched) shown += shown ? ` ${text}` : text;
    else other ||= text;
  }
  return shown || other;
}
