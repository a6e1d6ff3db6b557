import type { CellNode } from '../layout/cell-node.js';
import type { Rectangle } from '../layout/geometry.js';
import { px } from './dom.js';

/** An element that is reused for row after row. It remembers what was written to it, and skips writing that again. */
export class PooledNode implements CellNode {
  label = '';

  #text: Text | null = null;
  #shownText: string | null = null;
  #x = NaN;
  #y = NaN;
  #width = NaN;
  #height = NaN;
  #isHidden = false;
  readonly #styles = new Map<string, string | null>();
  readonly #attributes = new Map<string, string | null>();
  readonly #guards = new Map<string, unknown>();

  constructor(readonly element: HTMLElement) {}

  setText(text: string): void {
    if (this.#text?.parentNode !== this.element) this.element.replaceChildren((this.#text = new Text(text)));
    else if (text !== this.#shownText) this.#text.data = text;
    this.#shownText = text;
  }

  setStyle(name: string, value: string | null): void {
    const before = this.#styles.get(name) ?? null;
    if (value === before) return;
    this.#styles.set(name, value);
    // The browser ignores a value that is not valid, which would leave that of another row.
    if (before !== null) this.element.style.removeProperty(name);
    if (value !== null) this.element.style.setProperty(name, value);
  }

  setAttribute(name: string, value: string | null): void {
    if (value === (this.#attributes.get(name) ?? null)) return;
    this.#attributes.set(name, value);
    if (value === null) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
  }

  /** Adds or removes one name of `part`, and leaves the others. */
  setPart(name: string, isOn: boolean): void {
    if (this.changed(name, isOn || undefined)) this.element.part.toggle(name, isOn);
  }

  changed(key: string, value: unknown): boolean {
    if (this.#guards.get(key) === value) return false;
    this.#guards.set(key, value);
    return true;
  }

  get hidden(): boolean {
    return this.#isHidden;
  }

  set hidden(isHidden: boolean) {
    if (isHidden !== this.#isHidden) this.element.hidden = this.#isHidden = isHidden;
  }

  /**
   * As `place`, for a block in the flow. A negative bottom margin cancels its height, so every sibling starts from the
   * same corner. Unlike a positioned element it gets no layer of its own, which halves the time to paint.
   */
  placeInFlow({ x, y, width, height }: Rectangle): void {
    if (x === this.#x && y === this.#y && width === this.#width && height === this.#height) return;
    const { style } = this.element;
    style.margin = `${(this.#y = y)}px auto ${-y - height}px ${(this.#x = x)}px`;
    if (width !== this.#width) style.width = px((this.#width = width));
    if (height !== this.#height) style.height = px((this.#height = height));
  }

  place({ x, y, width, height }: Rectangle): void {
    if (x !== this.#x) this.element.style.left = px((this.#x = x));
    if (y !== this.#y) this.element.style.top = px((this.#y = y));
    if (width !== this.#width) this.element.style.width = px((this.#width = width));
    if (height !== this.#height) this.element.style.height = px((this.#height = height));
  }
}
