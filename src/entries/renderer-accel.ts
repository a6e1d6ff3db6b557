import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { fireChange, type ChangeDetail } from '../elements/renderer/renderer-events.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererAccel } from '../renderers/accel.js';

export { CellRendererAccel };

/**
 * Shows a keyboard shortcut, and captures a new one.
 *
 * @tag cell-renderer-accel
 * @fires {CustomEvent<ChangeDetail & { accelKey: string, accelMods: number }>} accel-edited - The user pressed a shortcut. Cancel or reject it to leave the model alone.
 * @fires {CustomEvent<ChangeDetail>} accel-cleared - The user removed the shortcut with Backspace. Cancelable.
 * @fires {CustomEvent<EditingStartedDetail>} editing-started - An editor is about to open.
 * @fires {CustomEvent<Partial<RowDetail>>} editing-canceled - The user gave up editing.
 */
export class CellRendererAccelElement extends rendererElementClass(CellRendererAccel) {
  constructor() {
    super();
    this.renderer.on('accel-edited', (_, accelKey, accelMods, change) =>
      fireChange(this, 'accel-edited', change, { accelKey, accelMods }),
    );
    this.renderer.on('accel-cleared', (_, change) => fireChange(this, 'accel-cleared', change));
  }
}

define('cell-renderer-accel', CellRendererAccelElement);

declare global {
  interface HTMLElementEventMap {
    'accel-edited': CustomEvent<ChangeDetail & { accelKey: string; accelMods: number }>;
    'accel-cleared': CustomEvent<ChangeDetail>;
  }
  interface HTMLElementTagNameMap {
    'cell-renderer-accel': CellRendererAccelElement;
  }
}
