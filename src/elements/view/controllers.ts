import { ClipboardController } from './clipboard.js';
import { ContextMenuController } from './context-menu.js';
import { CursorKeysController } from './cursor-keys.js';
import { DragController } from './drag.js';
import { EditingController } from './editing.js';
import { PointerController } from './pointer.js';
import { RubberBandController } from './rubber-band.js';
import { SearchController } from './search.js';
import { StatusController } from './status.js';
import { TooltipController } from './tooltip.js';
import type { ViewElement } from './view-element.js';

/** One behaviour each. One that holds on to anything outside the view has `connected(signal)`. */
export type ViewControllers = ReturnType<typeof createControllers>;

export function createControllers(view: ViewElement) {
  return {
    cursorKeys: new CursorKeysController(view),
    pointer: new PointerController(view),
    editing: new EditingController(view),
    search: new SearchController(view),
    rubberBand: new RubberBandController(view),
    drag: new DragController(view),
    contextMenu: new ContextMenuController(view),
    clipboard: new ClipboardController(view),
    tooltip: new TooltipController(view),
    status: new StatusController(view),
  };
}
