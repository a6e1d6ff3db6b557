import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { Popup } from '../../dom/popup.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { Slot } from '../../model/slots/slots.js';
import { followIter } from '../../state/changes/moved-rows.js';
import type { SetValue } from '../../state/changes/operations.js';
import type { FailedValue } from '../../state/changes/pending-values.js';
import type { StageColumn } from '../../state/view-column.js';
import { columnsShownBy } from './columns-shown.js';
import { editingStyles } from './editing.styles.js';
import { boxWithin, createProblem } from './editor-holder.js';
import './words.js';

const styles = css`
  [data-save='pending'] > .node {
    opacity: 0.6;
  }
  [data-save='pending'],
  .cell.cell[data-frozen][data-save='pending'] {
    background-image: linear-gradient(90deg, currentcolor 50%, transparent 0);
    background-position: bottom;
    background-size: 6px 2px;
    background-repeat: repeat-x;
  }
  [data-save='failed'] {
    box-shadow: inset 0 0 0 2px var(--_error);
  }
`;

/** Marks the cells whose values are being saved or could not be, and says why beside the one that matters now. */
export class SaveMarks {
  #marked: HTMLElement[] = [];
  #message: Popup | undefined;
  /** The latest failure. Its message shows wherever the cursor is, since the user has usually gone on to another cell. */
  #latestFailure: FailedValue | undefined;

  constructor(private readonly context: ViewContext) {
    const { changes } = context;
    changes.on('pending-changed', () => context.requestFrame());
    changes.on('failed', () => {
      const failure = changes.pending.failed.at(-1);
      if (failure === this.#latestFailure || !failure) return;
      this.#latestFailure = failure;
      context.flush();
      if (!this.#message?.isOpen) context.notify(failure.message);
    });
    context.on('drawn', () => (this.#marked.length > 0 || !changes.pending.isEmpty) && this.#draw());
    context.bindKey('Escape', () => this.#dismiss(), 10);
  }

  /** The failure of the value that a renderer shows in a row. */
  failureAt(slot: Slot, column: StageColumn, renderers = column.area.cells): FailedValue | undefined {
    const shown = columnsShownBy(column, renderers, this.context.state.rows.model);
    const isHere = ({ value }: FailedValue) =>
      shown.has(value.column) && this.context.slotOfSource(value.model, value.iter) === slot;
    return this.context.changes.pending.failed.find(isHere);
  }

  /** The failure in the cursor's cell, or else the latest. */
  get #current(): FailedValue | undefined {
    const { slot, column } = this.context.state.cursor;
    const { failed } = this.context.changes.pending;
    return (column && this.failureAt(slot, column)) ?? failed.find((each) => each === this.#latestFailure);
  }

  #dismiss(): boolean {
    const failure = this.#current;
    if (!failure) return false;
    this.context.changes.pending.dismiss(failure);
    this.context.requestFrame();
    return true;
  }

  #draw(): void {
    const { context } = this;
    const { stage, state } = context;
    const { waiting, failed } = context.changes.pending;
    for (const cell of this.#marked.splice(0)) {
      cell.part.remove(cell.dataset.save ?? 'pending');
      delete cell.dataset.save;
      cell.ariaInvalid = cell.ariaDescription = null;
    }
    const shownIn = stage.columns.map((column) => columnsShownBy(column, column.area.cells, state.rows.model));
    const drawn = new Map(
      stage.drawnSlots
        .filter((slot) => !state.rows.isGroup(slot))
        .map((slot) => [state.rows.model.sourceOf(state.rows.iterOf(slot)).iter, slot]),
    );
    const cellsOf = ({ model, iter, column }: SetValue) => {
      const slot = drawn.get(followIter(model, iter) ?? iter);
      if (slot === undefined) return [];
      return stage.columns.flatMap((each, at) => (shownIn[at].has(column) && stage.elementOf(slot, each)) || []);
    };
    const mark = (value: SetValue, part: 'pending' | 'failed', description: string) => {
      for (const cell of cellsOf(value)) {
        cell.part.remove('pending');
        cell.part.add((cell.dataset.save = part));
        cell.ariaDescription = description;
        if (part === 'failed') cell.ariaInvalid = 'true';
        this.#marked.push(cell);
      }
    };
    context.addStyles(styles);
    for (const value of waiting) mark(value, 'pending', words.saving);
    for (const { value, message } of failed) mark(value, 'failed', message);
    const current = context.isCursorHeld ? undefined : this.#current;
    this.#showMessage(current?.message, current && cellsOf(current.value).at(0));
  }

  #showMessage(message: string | undefined, cell: HTMLElement | undefined): void {
    const { context } = this;
    if (!message || !cell) {
      this.#message?.close();
      return;
    }
    context.addStyles(editingStyles);
    this.#message ??= new Popup(context.addOverlay(createProblem()));
    if (this.#message.element.textContent !== message) this.#message.element.textContent = message;
    this.#message.open({ anchor: () => boxWithin(cell, context.scroller) });
  }
}
