// Everything that needs no DOM.
export { prop, type PropertySpec, type PropertySpecs } from './base/property.js';
export { words, type Translation, type Words } from './base/words.js';
export * from './io/index.js';
export { CellAreaBox } from './layout/cell-area-box.js';
export {
  CellArea,
  CellAreaContext,
  type CellAllocCallback,
  type CellAreaSignals,
  type CellAttributes,
  type CellDataFunc,
  type CellLayout,
} from './layout/cell-area.js';
export type { CellChange } from './layout/cell-change.js';
export type { CellEditable } from './layout/cell-editable.js';
export type { CellHost, Font } from './layout/cell-host.js';
export { CellRenderer } from './layout/cell-renderer.js';
export type { CellFlag, CellFlags, CellRendererSignals, CellState, CommitOptions } from './layout/cell-renderer.js';
export type { CellNode } from './layout/cell-node.js';
export type { CellSurface } from './layout/cell-surface.js';
export type { CellWrite, WriteValue } from './layout/cell-target.js';
export type { Flyweight, FlyweightClass, FlyweightSignals } from './layout/flyweight.js';
export type { FocusDirection, Orientation, Rectangle, RequestMode, Size, SizeRequest } from './layout/geometry.js';
export * from './model/index.js';
export type { Format, FormatOptions, Notation } from './model/values/format.js';
export { parseDate } from './model/values/parse-date.js';
export { parseNumber } from './model/values/parse-number.js';
export type { StoredValue } from './model/values/stored-value.js';
export type { DropPosition } from './model/tree-drag.js';
export type { SelectionMode } from './state/row-selection.js';
export type { SelectedGroup } from './state/server-groups.js';
export { TreeSelection, type SelectFunction } from './state/tree-selection.js';
export type { PartFunc, RowSeparatorFunc } from './state/view-state.js';
