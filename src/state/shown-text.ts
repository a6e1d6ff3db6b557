// What the cells of a row show, as text.
import { reportOnce } from '../base/errors.js';
import type { CellArea } from '../layout/cell-area.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CellRenderer } from '../layout/cell-renderer.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';

export function anyTextIn(
  area: CellArea,
  host: CellHost,
  model: TreeModel,
  iter: TreeIter,
  test: (text: string) => boolean,
): boolean {
  area.applyAttributes(model, iter);
  for (const cell of area.cells) if (cell.visible && cell.isSearched && test(textOf(cell, host))) return true;
  return false;
}

/** A check box counts only if there is nothing else. `isExport` gives numbers as a spreadsheet reads them. */
export function textIn(area: CellArea, host: CellHost, model: TreeModel, iter: TreeIter, isExport = false): string {
  if (model.loadStateOf(iter) !== 'ready') return '';
  area.applyAttributes(model, iter);
  let [shown, other] = ['', ''];
  for (const cell of area.cells) {
    const text = cell.visible ? textOf(cell, host, isExport) : '';
    if (text && cell.isSearched) shown += shown ? ` ${text}` : text;
    else other ||= text;
  }
  return shown || other;
}

function textOf(cell: CellRenderer, host: CellHost, isExport = false): string {
  try {
    return isExport ? cell.getExportText(host) : cell.getDisplayText(host);
  } catch (error) {
    reportOnce(cell, error);
    return '';
  }
}

/** Whether any of a row's cells is sensitive. */
export function isSensitiveIn(area: CellArea, model: TreeModel, iter: TreeIter): boolean {
  area.applyAttributes(model, iter);
  return area.cells.some(({ visible, sensitive }) => visible && sensitive);
}
