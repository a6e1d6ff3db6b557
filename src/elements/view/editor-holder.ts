import type { Rectangle } from '../../layout/geometry.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { Popup } from '../../dom/popup.js';

/** The pixels by which an editor reaches beyond its cell, for its border. */
const BORDER = 2;
const NARROWEST = 48;
/** What an editor says of its own workings. The page hears only of the finished edit. */
const PRIVATE_EVENTS = ['input', 'change'];

/** Holds an editor over its cell, and shows why its text was refused. */
export class EditorHolder extends PooledNode {
  readonly #problem = new Popup(
    create('div', { part: 'editor-error', class: 'problem', id: 'problem', role: 'alert', dir: 'auto' }),
  );

  constructor(
    readonly editor: HTMLElement,
    name: string,
  ) {
    super(create('div', { class: 'editor' }));
    editor.part.add('editor');
    editor.ariaLabel ??= name;
    this.element.append(editor, this.#problem.element);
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
  }

  showProblem(message: string | null): void {
    const { editor } = this;
    this.#problem.element.textContent = message;
    editor.ariaInvalid = message === null ? null : 'true';
    if (message === null) {
      this.#problem.close();
      return;
    }
    editor.setAttribute('aria-describedby', 'problem');
    this.#problem.open({ anchor: () => clientBoxOf(editor) });
  }

  remove(): void {
    this.#problem.close();
    this.element.remove();
  }
}
