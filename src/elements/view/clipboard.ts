import { toRecord } from '../../state/delimited-text.js';
import type { ViewElement } from './view-element.js';

/** Copies the selected rows as a table that a spreadsheet pastes. */
export class ClipboardController {
  constructor(private readonly view: ViewElement) {}

  /** Without selected text, browsers differ in where they send these events, but all reach the document. */
  connected(signal: AbortSignal): void {
    const { root, scroller, state } = this.view;
    const copy = (event: Event) => {
      if (root.activeElement !== scroller || state.selection.count === 0 || event.defaultPrevented) return;
      event.preventDefault();
      if (event.type === 'copy')
        (event as ClipboardEvent).clipboardData?.setData('text/plain', this.textOf(state.selection.slots));
    };
    // Safari copies only if the first is cancelled.
    for (const type of ['beforecopy', 'copy']) document.addEventListener(type, copy, { signal });
  }

  /** A line for each row, with a tab between the columns. */
  textOf(slots: readonly number[]): string {
    return this.recordsOf(slots, '\t').join('\n');
  }

  recordsOf(slots: readonly number[], delimiter: ',' | '\t'): string[] {
    const { stage } = this.view;
    const recordOf = (slot: number) =>
      toRecord(
        stage.lanes.map((lane) => stage.textOf(slot, lane)),
        delimiter,
      );
    return slots.filter((slot) => stage.hasCells(slot)).map(recordOf);
  }
}
