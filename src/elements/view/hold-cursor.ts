import type { ViewState } from '../../state/view-state.js';
import type { Stage } from '../../viewport/stage.js';

/** Rows that load are often taller than their placeholders. This keeps them from pushing the cursor out of view. */
export function holdCursorInView({ rows, cursor }: ViewState, stage: Stage): void {
  const { viewport } = stage;
  /** The top line when rows between it and the cursor loaded; -1 if none has loaded since the last frame. */
  let topLine = -1;
  rows.on('row-changed', (slot) => {
    if (!cursor.keyed || viewport.width === 0) return;
    const [start, end] = stage.itemsIn(viewport.anchor.index, viewport.end);
    const index = rows.indexOf(slot);
    if (start <= index && index <= cursor.index && cursor.index < end) topLine = viewport.anchor.index;
  });
  // A row that opens above the cursor is what the user wants to see, however many children it turns out to have.
  rows.on('spliced', ({ inserted, removed }) => inserted > removed && (topLine = -1));
  stage.on('drawn', () => {
    if (topLine === viewport.anchor.index) stage.reveal(cursor.slot);
    topLine = -1;
  });
}
