import { TemplateWatcher } from '../dom/template-watcher.js';
import { rendererElementClass } from '../elements/renderer/renderer-element.js';
import { define } from '../elements/shared/cell-element.js';
import { describeRow, type RowDetail } from '../model/tree-model.js';
import { CellRendererTemplate } from '../renderers/template.js';
import './row-slots.js';

export { CellRendererTemplate };

/**
 * Shows a copy of its `<template>` child, whose elements follow columns through `map-text`, `map-href` and so on.
 *
 * @tag cell-renderer-template
 * @slot - One `<template>`.
 * @fires {CustomEvent<RowDetail & { element: Element }>} template-click - A link or a button in a cell was clicked. Cancel it to keep a link from being followed.
 */
export class CellRendererTemplateElement extends rendererElementClass(CellRendererTemplate) {
  readonly #watcher = new TemplateWatcher((copy) => (this.renderer.template = copy));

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
    if (template) this.#watcher.watch(template);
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
