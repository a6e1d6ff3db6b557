import { clamp } from '../../base/property.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { Popup } from '../../dom/popup.js';
import { overlaps, type Rectangle } from '../../layout/geometry.js';

/** The pixels by which an editor reaches beyond its cell, for its border. */
const BORDER = 2;
const NARROWEST = 48;
/** These events of an editor do not leave it. The page hears only of the finished edit. */
const PRIVATE_EVENTS = ['input', 'change'];

/** Holds an editor over its cell, and shows why its text was refused. */
export class EditorHolder extends PooledNode {
  /** Why the text was refused, until the user changes it. */
  problem: string | null = null;
  readonly #problem = new Popup(Object.assign(createProblem(), { id: 'problem' }));
  /** What the editor's `data-hint` says, while there is no problem. */
  readonly #hint = new Popup(create('div', { part: 'editor-hint', class: 'bubble', id: 'hint', dir: 'auto' }));

  constructor(
    readonly editor: HTMLElement,
    name: string,
    private readonly scroller: HTMLElement,
  ) {
    super(create('div', { class: 'editor' }));
    editor.part.add('editor');
    if (editor.matches('input, textarea')) editor.classList.add('field');
    editor.ariaLabel ??= name;
    this.element.append(editor, this.#problem.element, this.#hint.element);
    this.#hint.element.textContent = editor.dataset.hint ?? '';
    if (editor.dataset.hint) editor.setAttribute('aria-describedby', 'hint');
    for (const type of PRIVATE_EVENTS) this.element.addEventListener(type, (event) => event.stopPropagation());
    this.element.addEventListener('input', () => this.showProblem(null));
  }

  /** `xpad` is the renderer's, so that the text does not move when editing starts. */
  placeIn(cell: HTMLElement, { x, y, width, height }: Rectangle, xpad: number): void {
    this.place({
      x: x - BORDER,
      y: y - BORDER,
      width: Math.max(width, NARROWEST) + 2 * BORDER,
      height: height + 2 * BORDER,
    });
    this.setStyle('--_inset', px(xpad));
    if (this.element.parentNode !== cell) cell.append(this.element);
    this.#keepInView();
    if (this.problem !== null && !this.#problem.isOpen) this.#openProblem();
    this.#showHint();
  }

  /** An editor that is wider than its cell, as that of a date may be, grows towards the start where the view ends. */
  #keepInView(): void {
    const { editor, element, scroller } = this;
    const extra = editor.offsetWidth - element.offsetWidth;
    let shift = 0;
    if (extra > 0) {
      const [own, view] = [clientBoxOf(element), clientBoxOf(scroller)];
      const left = view.left + scroller.clientLeft;
      const room = scroller.matches(':dir(rtl)') ? own.left - left : left + scroller.clientWidth - own.right;
      shift = clamp(extra - room, 0, extra);
    }
    editor.style.marginInlineStart = shift > 0 ? px(-shift) : '';
  }

  showProblem(message: string | null): void {
    const { editor } = this;
    this.#problem.element.textContent = this.problem = message;
    editor.ariaInvalid = message === null ? null : 'true';
    this.#showHint();
    if (message === null) {
      this.#problem.close();
      return;
    }
    editor.setAttribute('aria-describedby', editor.dataset.hint ? 'problem hint' : 'problem');
    this.#openProblem();
  }

  /** The message closes while the editor is scrolled out of view, and the frame that brings that back opens it again. */
  #openProblem(): void {
    this.#problem.open({ anchor: () => boxWithin(this.editor, this.scroller) });
  }

  #showHint(): void {
    if (this.problem !== null || !this.editor.dataset.hint) this.#hint.close();
    else if (!this.#hint.isOpen) this.#hint.open({ anchor: () => boxWithin(this.editor, this.scroller) });
  }

  remove(): void {
    this.#hint.close();
    this.#problem.close();
    this.element.remove();
  }
}

/** The message beside a cell that says why its value was not taken. */
export function createProblem(): HTMLElement {
  return create('div', { part: 'editor-error', class: 'bubble problem', role: 'alert', dir: 'auto' });
}

/** An element's box in the window, or `null` while it is scrolled out of the view. */
export function boxWithin(element: Element, scroller: Element): DOMRect | null {
  const box = clientBoxOf(element);
  return overlaps(box, clientBoxOf(scroller)) ? box : null;
}
