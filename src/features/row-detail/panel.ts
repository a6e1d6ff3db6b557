import { css } from '../../base/css.js';
import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { stampInto } from '../../dom/slot-template.js';
import { applyBinding, type TemplateBinding } from '../../renderers/template-bindings.js';

export const panelStyles = css`
  .row.row:has(> .under) {
    contain: layout style;
  }
  .under {
    position: absolute;
    inset: 100% 0 auto;
    --_selected-ink: initial;
    --_selected-fill: initial;
    --_ring: initial;
    color: var(--_text);
    line-height: normal;
    -webkit-user-select: text;
    user-select: text;
    cursor: auto;
  }
  /* It stays in view while the columns scroll sideways. */
  .under > div {
    position: sticky;
    inset-inline-start: 0;
    display: flow-root;
    box-sizing: border-box;
    overflow-x: auto;
    padding: 8px 16px;
    border-block: 1px solid var(--_border);
    background: color-mix(in srgb, var(--_text) 3%, var(--_base));
  }
  :where(.under a:any-link) {
    color: var(--_focus);
  }
`;

export interface Template {
  readonly content: DocumentFragment;
  readonly bindings: readonly TemplateBinding[];
}

/** One copy of the template, in the cell that goes under a row. */
export class Panel {
  readonly content = create('div', { part: 'detail' });
  readonly element = create('div', { class: 'under apart', role: 'gridcell' }, this.content);

  readonly #node = new PooledNode(this.content);
  readonly #elements: readonly Element[];
  readonly #written = new Map<TemplateBinding, unknown>();

  constructor(private readonly template: Template) {
    stampInto(this.content, template.content);
    this.#elements = [...this.content.querySelectorAll('*')];
  }

  set width(width: number) {
    this.#node.setStyle('width', px(width));
  }

  fill(valueOf: (column: string) => unknown): void {
    for (const binding of this.template.bindings) {
      const { index, name, column } = binding;
      const [element, value] = [this.#elements[index], valueOf(column)];
      if (this.#written.has(binding) && this.#written.get(binding) === value) continue;
      this.#written.set(binding, value);
      // `map-rows` sets a property, since an attribute cannot hold an array of rows.
      if ((name === 'rows' || name === 'model') && name in element) Reflect.set(element, name, value ?? null);
      else applyBinding(element, name, value);
    }
  }
}
