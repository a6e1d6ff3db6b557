// Everything, with all elements defined.
export * from './core.js';
export { CellRendererElement, defineRendererElement } from './elements/renderer/renderer-element.js';
export type { ChangeDetail, EditedDetail, EditingStartedDetail } from './elements/renderer/renderer-events.js';
export type { ContextMenuDetail } from './elements/view/context-menu.js';
export type { MoveCursorDetail } from './elements/view/cursor-keys.js';
export type { DragAction, DragOptions, RowsDragStartDetail, RowsDropDetail } from './elements/view/drag-session.js';
export type { RevertedValue } from './elements/view/editing.js';
export type { SearchEqualFunc } from './elements/view/search.js';
export type { TooltipDetail } from './elements/view/tooltip.js';
export * from './entries/area-box.js';
export * from './entries/renderer-pixbuf.js';
export * from './entries/renderer-progress.js';
export * from './entries/renderer-spinner.js';
export * from './entries/renderer-text.js';
export * from './entries/renderer-toggle.js';
export * from './entries/tree-view.js';
