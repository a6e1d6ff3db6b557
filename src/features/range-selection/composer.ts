import { isComposing } from '../../base/platform.js';
import { create, px } from '../../dom/dom.js';
import type { ViewContext } from '../../elements/view/context.js';
import { isOnControl } from '../../elements/view/input.js';
import type { TableStage } from '../../viewport/table/table-stage.js';

/** Korean ends one syllable and begins the next with the same key. A composition is over if none follows within this. */
const PAUSE_MS = 60;

export interface ComposerOwner {
  /** Opens the active cell's editor with this text in it. */
  edit(text: string): void;
  /** The user has gone elsewhere, and the text goes to the active cell without an editor. */
  write(text: string): void;
}

/**
 * Takes text that comes without a plain key: from an input method, dictation or an emoji picker. Those work only while
 * the focus is in something editable, and break off if it moves. So the scroller, which has the focus, is made editable
 * around one small element that holds the caret. That lies over the active cell until the composition is over.
 */
export class Composer {
  readonly #field = create('div', { class: 'composer', 'aria-hidden': 'true' });
  /** What has been composed and is not in an editor yet; `null` while nothing is being composed. */
  #text: string | null = null;
  #timer = 0;

  constructor(
    private readonly context: ViewContext,
    private readonly stage: TableStage,
    private readonly owner: ComposerOwner,
  ) {
    const { scroller } = context;
    const fixOthers = () => {
      // Features may add to the scroller at any time, as that of totals does.
      for (const child of scroller.querySelectorAll<HTMLElement>(':scope > :not(.composer, [contenteditable])')) {
        child.contentEditable = 'false';
      }
    };
    fixOthers();
    context.on('drawn', fixOthers);
    Object.assign(scroller, { contentEditable: 'true', spellcheck: false, autocapitalize: 'off' });
    context.keep(() => {
      this.#reset();
      this.#field.remove();
      for (const element of [scroller, ...scroller.children]) element.removeAttribute('contenteditable');
    });
    // A tap must not raise the keyboard of a phone.
    context.listen(
      scroller,
      'pointerdown',
      ({ pointerType }) => (scroller.inputMode = pointerType === 'touch' ? 'none' : ''),
    );
    context.listen(scroller, 'mouseup', (event) => isOnControl(event) || this.#holdCaret());
    context.listen(scroller, 'mousedown', () => this.#leave(), { capture: true });
    // On the root, this comes before every other handler of keys.
    context.listen(context.root, 'keydown', (event) => this.#keyPressed(event), { capture: true });
    context.listen(scroller, 'beforeinput', (event) => this.#isOwn(event) && this.#insert(event));
    context.listen(scroller, 'input', (event) => this.#isOwn(event) && event.stopPropagation());
    context.listen(scroller, 'compositionstart', (event) => this.#isOwn(event) && this.#begin());
    context.listen(scroller, 'compositionend', (event) => this.#isOwn(event) && this.#end(event.data));
    context.listen(scroller, 'focus', () => this.#holdCaret());
    context.listen(scroller, 'blur', () => this.#leave());
    this.#holdCaret();
  }

  /** False for the events of editors and of controls in cells. */
  #isOwn({ target }: Event): boolean {
    return target === this.context.scroller || this.#field.contains(target as Node);
  }

  #holdCaret(): void {
    const { scroller, root } = this.context;
    if (this.#text !== null || root.activeElement !== scroller) return;
    if (this.#field.parentNode !== scroller) scroller.append(this.#field);
    scroller.ownerDocument.getSelection()?.setBaseAndExtent(this.#field, 0, this.#field, 0);
  }

  #insert(event: InputEvent): void {
    const { scroller, root } = this.context;
    if (event.inputType.includes('Composition')) return;
    event.preventDefault();
    if (event.inputType !== 'insertText' || !event.data || root.activeElement !== scroller) return;
    this.owner.edit(this.#take() + event.data);
  }

  #begin(): void {
    const { stage, context } = this;
    const { slot, focusedColumn } = context.state.cursor;
    clearTimeout(this.#timer);
    this.#text ??= '';
    const column = stage.layout.visible.find((each) => each === focusedColumn);
    stage.reveal(slot, column);
    context.flush();
    const { x, y, width, height } = stage.boundsOf(slot, column);
    Object.assign(this.#field.style, {
      insetInlineStart: px(stage.mirror(x, width)),
      top: px(stage.viewport.headerHeight + stage.viewport.toSheet(y)),
      minWidth: px(width),
      height: px(height),
    });
    this.#field.classList.add('field');
  }

  #end(text: string): void {
    if (this.#text === null) return;
    this.#text += text;
    this.#timer = window.setTimeout(() => this.#handOver(), PAUSE_MS);
  }

  #keyPressed(event: KeyboardEvent): void {
    const { scroller, root } = this.context;
    if (event.target !== scroller) return;
    this.#holdCaret();
    if (this.#text === null || isComposing(event)) return;
    this.#handOver();
    // The key was meant for the editor that has only now opened.
    if (root.activeElement === scroller) return;
    event.stopImmediatePropagation();
    if (!root.activeElement?.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault();
  }

  #handOver(): void {
    const text = this.#take();
    if (text) this.owner.edit(text);
    else this.#holdCaret();
  }

  #leave(): void {
    const text = this.#text === null ? '' : this.#field.textContent;
    this.#reset();
    if (text) this.owner.write(text);
  }

  #take(): string {
    const text = this.#text ?? '';
    this.#reset();
    return text;
  }

  #reset(): void {
    clearTimeout(this.#timer);
    if (this.#text === null) return;
    this.#text = null;
    this.#field.replaceChildren();
    this.#field.classList.remove('field');
    this.#field.style.cssText = '';
  }
}
