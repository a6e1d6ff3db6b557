import { words } from '../../base/words.js';
import type { ViewContext } from '../../elements/view/context.js';
import { afterChange } from '../../model/change-queue.js';
import { NONE } from '../../model/slots/slots.js';
import type { ViewColumn } from '../../state/view-column.js';
import { editingStyles } from './editing.styles.js';
import { EditorHolder } from './editor-holder.js';
import type { Spot } from './spots.js';
import './words.js';

/** An editor over its cell. It stays with its row whatever happens to that, and holds the cursor until it closes. */
export class OpenEditor {
  readonly holder: EditorHolder;
  readonly #cleanUps: (() => void)[];
  #isClosed = false;
  #isTouched = false;

  constructor(
    private readonly context: ViewContext,
    readonly spot: Spot,
    editor: HTMLElement,
    private readonly closed: () => void,
  ) {
    const { stage, state, root, scroller } = context;
    const { column, token } = spot;
    const holder = new EditorHolder(editor, (column as Partial<ViewColumn>).settings?.title || words.value, scroller);
    this.holder = holder;
    this.#cleanUps = [
      column.area.on('remove-editable', () => this.#close()),
      column.area.on('edit-rejected', (_renderer, _editor, message) => holder.showProblem(message)),
      // Close before a hidden column leaves the DOM, while the editor can still hand the focus back.
      stage.on('preparing', () => stage.columns.includes(column) || this.abandon()),
      stage.on('drawn', () => this.#place()),
      state.rows.on('spliced', () => state.rows.slotOf(token) === NONE && afterChange(() => this.abandon())),
      context.holdCursor(() => this.finish() || this.#returnToEditor()),
    ];
    holder.element.addEventListener('input', () => (this.#isTouched = true), { capture: true });
    holder.element.addEventListener('focusout', (event) => {
      // When the window loses the focus, the editor remains its active element.
      const next = (event.relatedTarget as Node | null) ?? root.activeElement;
      if (!holder.element.contains(next)) this.finish();
    });
    context.addStyles(editingStyles);
    stage.pins.set(this, { slot: state.rows.slotOf(token), column });
  }

  /** Commits. Returns false if what the editor holds was refused, and it stays open. */
  finish(): boolean {
    if (!this.#isClosed) this.spot.column.area.stopEditing(false);
    return this.#isClosed;
  }

  cancel(): void {
    if (!this.#isClosed) this.spot.column.area.stopEditing(true);
  }

  /** The cell has left the view. If its row still exists it gets what was typed, and otherwise the user is told. */
  abandon(): void {
    const { target } = this.spot.renderer;
    const isOwnRow = target?.iter && target.model === this.context.state.rows.model;
    if (this.#isClosed || (isOwnRow && this.finish())) return;
    const { value } = this.holder.editor as Partial<HTMLInputElement>;
    this.cancel();
    if (this.#isTouched && value) this.context.notify(words.editLost(value));
  }

  /** The user has tried to leave a refused editor, which may be scrolled far away. */
  #returnToEditor(): false {
    const { stage, state } = this.context;
    stage.reveal(state.rows.slotOf(this.spot.token), this.spot.column);
    this.holder.editor.focus({ preventScroll: true });
    return false;
  }

  #place(): void {
    const { stage, state } = this.context;
    const { token, column, renderer } = this.spot;
    const slot = state.rows.slotOf(token);
    const cell = stage.elementOf(slot, column);
    if (cell) this.holder.placeIn(cell, stage.allocationOf({ slot, column }, renderer), renderer.xpad);
    else queueMicrotask(() => this.abandon());
  }

  #close(): void {
    const { context, holder } = this;
    this.#isClosed = true;
    for (const cleanUp of this.#cleanUps) cleanUp();
    context.stage.pins.delete(this);
    this.closed();
    if (holder.element.contains(context.root.activeElement)) context.focus();
    holder.remove();
    context.requestFrame();
  }
}
