import { NONE, type Token } from '../../model/slots/slots.js';
import type { Stage } from '../../viewport/stage.js';

/** How many lines are remembered from the top one on, and from the cursor's. */
const LINES_KEPT = 4;
/** A row whose neighbour is now further away than this has moved, and the view does not go after it. */
const NEARBY = 50;

/** Remembers a few lines, to tell where the scroll position and the cursor belong once the lines are different. */
export class LastSeen {
  readonly #tokens = new Map<number, Token>();

  constructor(private readonly stage: Stage) {}

  note(): void {
    const { rows, cursor } = this.stage.state;
    this.#tokens.clear();
    for (const start of [this.stage.viewport.anchor.index, cursor.index]) {
      for (let line = start; start >= 0 && line < start + LINES_KEPT; line++) {
        this.#tokens.set(line, rows.tokenOf(rows.slotAt(line)));
      }
    }
  }

  /** Where a line is now or, if its row has gone or moved, where the next is. Without a clue it stays where it was. */
  follow(line: number): number {
    for (let at = line; this.#tokens.has(at + 1); at++) {
      const [index, next] = [this.#indexOf(at), this.#indexOf(at + 1)];
      if (index >= 0 && (next < 0 || (next > index && next - index < NEARBY))) return index;
    }
    return line;
  }

  #indexOf(line: number): number {
    const { rows } = this.stage.state;
    const token = this.#tokens.get(line);
    return rows.indexOf(token === undefined ? NONE : rows.slotOf(token));
  }
}
