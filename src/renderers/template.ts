import { css } from '../base/css.js';
import { messageOf } from '../base/errors.js';
import { consume } from '../base/platform.js';
import { prop } from '../base/property.js';
import { create } from '../dom/dom.js';
import { createSlotTemplate, stampInto } from '../dom/slot-template.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CellNode } from '../layout/cell-node.js';
import { CellRenderer, type CellFlags } from '../layout/cell-renderer.js';
import { inset, type Rectangle } from '../layout/geometry.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { toEditableText } from '../model/value-text.js';
import { applyBinding, readBindings, type TemplateBinding } from './template-bindings.js';
import { TemplateSizes } from './template-sizes.js';

declare module '../layout/cell-renderer.js' {
  interface CellRendererSignals {
    /** A link or a button in a cell was clicked, by pointer or by key. */
    'template-click': [model: TreeModel, iter: TreeIter, element: Element, event: Event];
  }
}

const CONTROLS = 'a, button, input, select, textarea, summary';
/** The width that wrapping content asks for. It gets more by expanding, or from its column's width. */
const NARROWEST_WRAPPED = 80;

/** One copy of the template, and the row that it shows. */
interface Stamp {
  readonly content: HTMLElement;
  readonly elements: readonly Element[];
  /** For each element, the values that it has been given. */
  readonly written: (Map<string, unknown> | undefined)[];
  row: { model: TreeModel; iter: TreeIter } | null;
  /** Whether the user has ticked, typed or opened something in it, which no other row must inherit. */
  isUsed: boolean;
}

/** Shows a copy of a `<template>`, whose elements follow columns through `map-text`, `map-href` and so on. */
export class CellRendererTemplate extends CellRenderer.withProperties({
  /** Where the content sits in a wider cell, from 0 (start) to 1 (end). */
  xalign: prop.number(0, { min: 0, max: 1, affectsSize: false }),
  /** Pixels left and right of the content. */
  xpad: prop.integer(4, { min: 0 }),
  /** The template. An element takes its child. */
  template: prop.object<HTMLTemplateElement>(),
  /** Shows what the page renders for each row, in place of a template. See the view's `slots-changed`. */
  slotName: prop.string(null),
  /** Whether the content is as wide as the cell, and wraps there. */
  wrap: prop.boolean(false),
}) {
  static override readonly styles = css`
    .template {
      display: flex;
      align-items: center;
      overflow: clip;
      overflow-clip-margin: 3px;
    }
    .template > div {
      flex: none;
      margin-inline-start: calc(var(--_xalign) * 100%);
      translate: calc(var(--_xalign) * -100%);
      white-space: nowrap;
    }
    .template[data-wrap] > div {
      width: 100%;
      margin: 0;
      translate: none;
      white-space: normal;
    }
    .template > div:dir(rtl) {
      translate: calc(var(--_xalign) * 100%);
    }
    :where(.template a:any-link) {
      color: var(--_selected-ink, var(--_focus));
    }
    :where(.template [map-text]) {
      unicode-bidi: plaintext;
    }
    :where(.template button) {
      font: inherit;
      line-height: 1;
    }
  `;

  /** @internal Says that something in the template is wrong. An element replaces this in order to name itself. */
  reportProblem = (problem: string): void => console.error(`CellRendererTemplate: ${problem}`);

  #bindings: readonly TemplateBinding[] = [];
  #boundTemplate: HTMLTemplateElement | null = null;
  #row: Stamp['row'] = null;
  readonly #stamps = new WeakMap<Element, Stamp>();
  #drawn: WeakRef<Stamp>[] = [];
  #slotTemplate: { name: string; template: HTMLTemplateElement } | undefined;
  readonly #sizes = new TemplateSizes(
    (content) => (content.parentElement && this.#stamps.get(content.parentElement)?.row?.iter) ?? null,
    (isWider) => (isWider && !this.wrap ? this.emit('notify', 'template') : this.emit('rows-resized')),
  );

  override readRow(model: TreeModel, iter: TreeIter): void {
    this.#row = { model, iter };
    const template = this.#shownTemplate();
    if (template === this.#boundTemplate) return;
    this.#boundTemplate = template;
    this.#sizes.clear();
    this.#bindings = template ? readBindings(template.content, this.reportProblem) : [];
    this.mode = template?.content.querySelector(`${CONTROLS}, slot`) ? 'activatable' : 'inert';
  }

  #shownTemplate(): HTMLTemplateElement | null {
    const name = this.slotName;
    if (name && name !== this.#slotTemplate?.name) this.#slotTemplate = { name, template: createSlotTemplate(name) };
    return name && this.#slotTemplate ? this.#slotTemplate.template : this.template;
  }

  override get isLink(): boolean {
    const controls = this.#shownControls();
    return controls.length === 1 && controls[0].matches('a[href]');
  }

  override getDisplayText(): string {
    const texts = this.#bindings
      .filter(({ name }) => name === 'text')
      .map(({ column }) => toEditableText(this.#valueOf(column)));
    return texts.filter(Boolean).join(' ');
  }

  override get holdsData(): boolean {
    const content = this.template?.content;
    const texts = [...(content?.querySelectorAll('[map-text]') ?? [])];
    return !content?.querySelector(CONTROLS) || texts.some((element) => !element.closest('button'));
  }

  override getNodeArea(_host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    return inset(cellArea, this.xpad, this.ypad);
  }

  override setUpNode({ element }: CellNode): void {
    element.className += ' template';
    const markUsed = () => Object.assign(this.#stamps.get(element) ?? {}, { isUsed: true });
    element.addEventListener('input', markUsed);
    element.addEventListener('click', (event) => {
      const control = (event.target as Element).closest(CONTROLS);
      const row = this.#stamps.get(element)?.row;
      if (control?.matches('summary')) markUsed();
      if (control && row?.model.iterIsValid(row.iter)) this.emit('template-click', row.model, row.iter, control, event);
    });
    element.addEventListener('keydown', (event) => moveAmongControls(element, event));
  }

  override render(node: CellNode): void {
    const last = this.#stamps.get(node.element);
    const isUsedByOther = last?.isUsed && last.row?.iter !== this.#row?.iter;
    if (node.changed('bindings', this.#bindings) || isUsedByOther) this.#stamp(node.element);
    const stamp = this.#stamps.get(node.element) as Stamp;
    if (stamp.row?.iter !== this.#row?.iter) this.#sizes.reused(stamp.content);
    stamp.row = this.#row;
    node.setAttribute('data-wrap', this.wrap ? '' : null);
    node.setStyle('--_xalign', String(this.xalign));
    for (const { index, name, column } of this.#bindings) {
      const value = this.#valueOf(column);
      const written = (stamp.written[index] ??= new Map<string, unknown>());
      if (written.has(name) && written.get(name) === value) continue;
      written.set(name, value);
      applyBinding(stamp.elements[index], name, value);
    }
  }

  protected override measureWidth(): number {
    return this.wrap ? NARROWEST_WRAPPED : this.#sizes.width;
  }

  protected override measureHeight(): number {
    return this.#sizes.heightOf(this.#row?.iter);
  }

  /** A key clicks the cell's only control, or focuses the first of several. A pointer clicks them directly. */
  protected override activated(event: Event | null): boolean {
    const controls = event ? [] : this.#shownControls();
    if (controls.length === 1 && controls[0].matches('a, button')) controls[0].click();
    else controls.at(0)?.focus();
    return controls.length > 0;
  }

  /** The controls of the current row, if it is drawn. */
  #shownControls(): HTMLElement[] {
    const stamps = this.#drawn.flatMap((reference) => reference.deref() ?? []);
    const stamp = stamps.find(({ row, content }) => row?.iter === this.#row?.iter && content.checkVisibility());
    return stamp ? controlsIn(stamp.content) : [];
  }

  #valueOf(column: string): unknown {
    try {
      return this.#row?.model.getValue(this.#row.iter, column);
    } catch (error) {
      this.reportProblem(messageOf(error));
      return null;
    }
  }

  #stamp(element: HTMLElement): void {
    const content = stampInto(create('div'), this.#boundTemplate?.content);
    const stamp = { content, elements: [...content.querySelectorAll('*')], row: null, written: [], isUsed: false };
    // The view is one stop of the Tab key.
    for (const control of content.querySelectorAll(CONTROLS)) control.setAttribute('tabindex', '-1');
    if (element.firstElementChild) this.#sizes.unobserve(element.firstElementChild);
    element.replaceChildren(content);
    this.#stamps.set(element, stamp);
    this.#drawn = [...this.#drawn.filter((reference) => reference.deref()), new WeakRef(stamp)];
    if (this.width < 0 || this.height < 0) this.#sizes.observe(content);
  }
}

function controlsIn(content: Element): HTMLElement[] {
  const slotted = [...content.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());
  const all = [content, ...slotted].flatMap((top) => [top, ...top.querySelectorAll('*')]);
  return all
    .filter((each): each is HTMLElement => each.matches(CONTROLS))
    .filter((control) => control.checkVisibility() && !control.matches(':disabled'));
}

/** Left and Right go from control to control, and Escape, Up and Down go back to the view. */
function moveAmongControls(node: HTMLElement, event: KeyboardEvent): void {
  const controls = controlsIn(node);
  const target = event.target as HTMLElement;
  const isButton = target.matches('a, button');
  if (event.key === 'Escape' || (isButton && /^Arrow(Up|Down)$/.test(event.key))) {
    node.closest<HTMLElement>('.scroller')?.focus({ preventScroll: true });
  } else if (isButton && /^Arrow(Left|Right)$/.test(event.key)) {
    const isForward = (event.key === 'ArrowRight') !== node.matches(':dir(rtl)');
    controls.at((controls.indexOf(target) + (isForward ? 1 : -1)) % controls.length)?.focus();
  } else {
    return;
  }
  consume(event);
}
