import { CellElement } from '../../elements/shared/cell-element.js';

/**
 * A header over the columns inside it. Its `title` attribute is the text. Groups can hold groups.
 *
 * @tag cell-column-group
 * @slot - `<cell-column>` and `<cell-column-group>` elements.
 */
export class CellColumnGroup extends CellElement {
  static override extraAttributes = ['title'];

  /** @internal A column that is defined late changes nothing in the DOM, so the view has to be told. */
  override childrenChanged(): void {
    if (this.parentElement instanceof CellElement) this.parentElement.childrenChanged();
  }

  protected override changed(): void {
    this.childrenChanged();
  }

  protected override connected(): void {
    if (!this.parentElement?.matches('cell-tree-view, cell-column-group')) {
      this.complain('It must be a child of a <cell-tree-view> or of another group.');
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-column-group': CellColumnGroup;
  }
}
