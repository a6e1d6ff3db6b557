import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { describeTarget } from '../elements/renderer/renderer-events.js';
import { checkColumns } from '../elements/shared/check-columns.js';
import { modelOf } from '../elements/shared/model-source.js';
import { findById, Reference } from '../elements/shared/reference.js';
import { define } from '../elements/shared/cell-element.js';
import type { TreeModel } from '../model/tree-model.js';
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
  /** The stores that labels come from, by id. */
  readonly #stores = new Map<string, Reference<TreeModel>>();

  constructor() {
    super();
    const { renderer } = this;
    renderer.findStore = (id) => findById(this, id);
    renderer.followStore = (id) => (this.#stores.get(id) ?? this.#follow(id)).value;
    renderer.checkChoices = (choices) => {
      const { model, textColumn, idColumn } = renderer;
      if (model && !choices && typeof model === 'string')
        this.complain('There is no store element with that id.', `model="${model}"`);
      checkColumns(this, choices, { textColumn, idColumn });
    };
    renderer.on('changed', (_, newIter) => this.fire('changed', { ...describeTarget(renderer), newIter }));
  }

  #follow(id: string): Reference<TreeModel> {
    const changed = () => this.renderer.labelsChanged();
    const store = new Reference(this, { attribute: 'model', expected: 'a store element', read: modelOf, changed });
    this.#stores.set(id, store);
    store.set(id);
    return store;
  }
}

define('cell-renderer-combo', CellRendererComboElement);

declare global {
  interface HTMLElementTagNameMap {
    'cell-renderer-combo': CellRendererComboElement;
  }
}
