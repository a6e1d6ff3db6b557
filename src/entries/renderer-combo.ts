import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { describeTarget } from '../elements/renderer/renderer-events.js';
import { checkColumns } from '../elements/shared/check-columns.js';
import { findById } from '../elements/shared/reference.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererCombo } from '../renderers/combo.js';
import './combo-box.js';

export type { Choices } from '../renderers/combo.js';
export { CellRendererCombo };

/**
 * Shows text, and edits it by a choice from a model.
 *
 * @tag cell-renderer-combo
 * @fires {CustomEvent<EditedDetail>} edited - The user entered a value. Cancel or reject it to leave the model alone.
 * @fires {CustomEvent<EditingStartedDetail>} editing-started - An editor is about to open.
 * @fires {CustomEvent<Partial<RowDetail>>} editing-canceled - The user gave up editing.
 * @fires {CustomEvent<RowDetail & { newIter: TreeIter }>} changed - The user picked a choice, which is `newIter` in the model of the choices.
 */
export class CellRendererComboElement extends rendererElementClass(CellRendererCombo) {
  constructor() {
    super();
    const { renderer } = this;
    renderer.findStore = (id) => findById(this, id);
    renderer.checkChoices = (choices) => {
      const { model, textColumn } = renderer;
      if (model && !choices && typeof model === 'string')
        this.complain('There is no store element with that id.', `model="${model}"`);
      checkColumns(this, choices, { textColumn });
    };
    renderer.on('changed', (_, newIter) => this.fire('changed', { ...describeTarget(renderer), newIter }));
  }
}

define('cell-renderer-combo', CellRendererComboElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-combo': CellRendererComboElement;
  }
}
