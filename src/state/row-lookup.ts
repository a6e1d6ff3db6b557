import type { Row } from '../model/columns.js';
import type { RowServer } from '../model/row-server.js';

/** One question to the server of a paged model, for the row with an id. */
export class RowLookup {
  state: 'pending' | 'answered' | 'failed' = 'pending';
  readonly #request = new AbortController();

  /** `done` runs unless it is cancelled, with the row if the server has it. */
  constructor(server: RowServer, column: () => string | undefined, id: string, done: (row?: Row) => void) {
    const { signal } = this.#request;
    const ask = async () => {
      // A page that is on its way may have the row, and brings the columns.
      await server.loadComplete;
      const name = column();
      return name && !signal.aborted ? server.findRow(name, id, signal) : undefined;
    };
    const end = (state: typeof this.state, row?: Row) => {
      this.state = state;
      if (!signal.aborted) done(row);
    };
    ask().then(
      (row) => end('answered', row),
      () => end('failed'),
    );
  }

  cancel(): void {
    this.#request.abort();
  }
}
