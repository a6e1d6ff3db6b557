import { createSlotTemplate } from '../../dom/slot-template.js';
import { TemplateWatcher } from '../../dom/template-watcher.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';
import type { PathLike } from '../../model/tree-path.js';
import { readBindings } from '../../renderers/template-bindings.js';
import type { Template } from './panel.js';
import { RowDetails } from './row-details.js';

export interface DetailShownDetail extends RowDetail {
  /** The element that holds this row's copy of the template. */
  readonly content: HTMLElement;
}

/**
 * Lets the user open a panel under each row. The panel is a copy of the `<template>` child, whose elements follow
 * columns through `map-text`, `map-href` and so on. `map-rows` gives a view in it its rows.
 *
 * @tag cell-row-detail
 * @slot - One `<template>`.
 * @fires {CustomEvent<RowDetail>} detail-opened - A row's panel has opened.
 * @fires {CustomEvent<RowDetail>} detail-closed - A row's panel has closed.
 * @fires {CustomEvent<DetailShownDetail>} detail-shown - A copy of the template was made, for a row that was opened or scrolled into view.
 */
export class CellRowDetail extends TableFeatureElement {
  static override extraAttributes = [...TableFeatureElement.extraAttributes, 'slot-name'];

  #slotName: string | null = null;
  #inView: { details: RowDetails; context: ViewContext } | null = null;
  #template: Template | null = null;
  readonly #watcher = new TemplateWatcher(({ content }) => {
    this.#template = { content, bindings: readBindings(content, (problem) => this.complain(problem)) };
    if (this.#inView) this.#inView.details.template = this.#template;
  });

  constructor() {
    super();
    this.observeChildren({ childList: true });
  }

  /** Shows what the page renders for each open row, in place of a template. See the view's `slots-changed`. */
  get slotName(): string | null {
    return this.#slotName;
  }

  set slotName(name: string | null) {
    if (name === this.#slotName) return;
    this.#slotName = name;
    if (name) this.#watcher.watch(createSlotTemplate(name));
    else this.readChildren();
  }

  /** Opens the panel of a row that is shown. Returns whether it opened. */
  openRow(path: PathLike): boolean {
    return this.#inView?.details.setOpen(this.#slotAt(path), true) ?? false;
  }

  /** Closes a row's panel. Returns whether it closed. */
  closeRow(path: PathLike): boolean {
    return this.#inView?.details.setOpen(this.#slotAt(path), false) ?? false;
  }

  /** Whether a row's panel is open. */
  isRowOpen(path: PathLike): boolean {
    return this.#inView?.details.isOpen(this.#slotAt(path)) ?? false;
  }

  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    this.#inView = { details: new RowDetails(context, table, this), context };
    this.#inView.details.template = this.#template;
    context.on('catching-up', () => this.syncChildren());
    context.keep(() => (this.#inView = null));
  }

  protected override readChildren(): void {
    const template = this.querySelector('template');
    if (template && !this.#slotName) this.#watcher.watch(template);
  }

  #slotAt(path: PathLike): Slot {
    this.#inView?.context.catchUp();
    return this.#inView?.context.state.rows.find(path) ?? NONE;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-row-detail': CellRowDetail;
  }
  interface HTMLElementEventMap {
    'detail-opened': CustomEvent<RowDetail>;
    'detail-closed': CustomEvent<RowDetail>;
    'detail-shown': CustomEvent<DetailShownDetail>;
  }
}
