import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { describeRow, type RowDetail } from '../model/tree-model.js';
import { define } from '../elements/shared/cell-element.js';
import { CellRendererTemplate } from '../renderers/template.js';

export { CellRendererTemplate };

/**
 * Shows a copy of its `<template>` child, whose elements follow columns through `map-text`, `map-href` and so on.
 *
 * @tag cell-renderer-template
 * @slot - One `<template>`.
 * @fires {CustomEvent<RowDetail & { element: Element }>} template-click - A link or a button in a cell was clicked. Cancel it to keep a link from being followed.
 */
export class CellRendererTemplateElement extends rendererElementClass(CellRendererTemplate) {
  #watcher: MutationObserver | undefined;

  constructor() {
    super();
    const { renderer } = this;
    this.observeChildren({ childList: true });
    renderer.reportProblem = (problem) => this.complain(problem);
    renderer.on('template-click', (model, iter, element, event) => {
      if (!this.fire('template-click', { ...describeRow(model, iter), element }, true)) event.preventDefault();
    });
  }

  protected override readChildren(): void {
    const template = this.querySelector('template');
    if (!template) return;
    // Frameworks put what they render among the template's children, and not in its content.
    const take = () => {
      const copy = document.createElement('template');
      copy.content.append(
        ...[...template.content.childNodes, ...template.childNodes].map((node) => node.cloneNode(true)),
      );
      this.renderer.template = copy;
    };
    this.#watcher?.disconnect();
    this.#watcher = new MutationObserver(take);
    for (const source of [template, template.content]) {
      this.#watcher.observe(source, { childList: true, subtree: true, attributes: true, characterData: true });
    }
    take();
  }
}

define('cell-renderer-template', CellRendererTemplateElement);

declare global {
  interface HTMLElementEventMap {
    'template-click': CustomEvent<RowDetail & { element: Element }>;
  }
  interface HTMLElementTagNameMap {
    'cell-renderer-template': CellRendererTemplateElement;
  }
}
